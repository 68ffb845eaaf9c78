import { addCommand, type CommonFlags, type Register } from "./command.ts";

interface McpFlags extends CommonFlags {
  candidates?: string;
  github?: boolean;
}

export const mcp: Register = (program, log) => {
  addCommand(
    program,
    "mcp",
    "serve the tools for writing and proving rules to a coding assistant, over stdio",
  )
    .option("--candidates <dir>", "keep each accepted rule in this folder, for mine --candidates")
    .option(
      "--github",
      "also give tasks from reviews, issues and discussions, with the token in GITHUB_TOKEN",
    )
    .action(async (flags: McpFlags) => {
      const { openCache } = await import("../files/cache.ts");
      const { openRepository } = await import("../git/repository.ts");
      const { connect } = await import("../github/client.ts");
      const { localConnection } = await import("../github/remote.ts");
      const { serve } = await import("../mcp/server.ts");
      const repository = await openRepository(flags.repo);
      const github = flags.github ? connect(await localConnection(process.env, repository), log) : undefined;
      const cache = openCache(repository.gitDir, flags, log);
      await serve(repository, { cache, log, github, candidates: flags.candidates });
    });
};
