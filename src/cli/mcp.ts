import { addCommand, type CommonFlags, type Register } from "./command.ts";

export const mcp: Register = (program, log) => {
  addCommand(
    program,
    "mcp",
    "serve the tools for writing and proving rules to a coding assistant, over stdio",
  ).action(async (flags: CommonFlags) => {
    const { openCache } = await import("../files/cache.ts");
    const { openRepository } = await import("../git/repository.ts");
    const { serve } = await import("../mcp/server.ts");
    const repository = await openRepository(flags.repo);
    await serve(repository, openCache(repository.gitDir, flags, log), log);
  });
};
