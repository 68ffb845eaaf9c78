import { addCommand, type CommonFlags, type Register } from "./command.ts";

export const mcp: Register = (program, log) => {
  addCommand(
    program,
    "mcp",
    "serve the tools for writing and proving rules to a coding assistant, over stdio",
  )
    .option("--candidates <dir>", "keep each accepted rule in this folder, for mine --candidates")
    .action(async (flags: CommonFlags & { candidates?: string }) => {
      const { openCache } = await import("../files/cache.ts");
      const { openRepository } = await import("../git/repository.ts");
      const { serve } = await import("../mcp/server.ts");
      const repository = await openRepository(flags.repo);
      await serve(repository, openCache(repository.gitDir, flags, log), log, flags.candidates);
    });
};
