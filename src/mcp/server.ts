import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import manifest from "../../package.json" with { type: "json" };
import { codeBlock } from "../adr/write.ts";
import { readConfig } from "../config/config.ts";
import { openSnapshot, type Snapshot } from "../evidence/snapshot.ts";
import type { Cache } from "../files/cache.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import { commitTree, currentTree } from "../git/trees.ts";
import type { Log } from "../log.ts";
import { proposalOf } from "../mine/draft.ts";
import type { Proposal } from "../mine/proposal.ts";
import { candidateIn, filesOf, keepIn, makeFolder } from "../sources/agent/folder.ts";
import { GUIDE } from "../sources/agent/guide.ts";
import { historyTools } from "../sources/agent/history.ts";
import { provingTools } from "../sources/agent/proving.ts";
import { readingTools } from "../sources/agent/reading.ts";

/** Reading a long history for the first time takes longer than a client waits in silence. */
const PROGRESS_SECONDS = 5;

/** Serves the agent's tools on stdio until the client leaves. They follow `HEAD`, and write only to the cache. */
export async function serve(repository: Repository, cache: Cache, log: Log, folder?: string): Promise<void> {
  await resolveCommit(repository, "HEAD");
  if (folder !== undefined) makeFolder(folder);
  const checkout = atHead(repository, async (head) => ({
    repository,
    tree: await commitTree(repository, head),
  }));
  const opened = atHead(
    repository,
    () => openSnapshot(repository, { cache, log }),
    async () => JSON.stringify(await readConfig(await currentTree(repository))),
  );
  // The assistant writes rules and ADRs between calls, and need not commit them.
  const snapshot = async (): Promise<Snapshot> => ({
    ...(await opened()),
    current: await currentTree(repository),
  });
  const tools = [
    ...readingTools(checkout),
    ...historyTools(checkout),
    ...provingTools(snapshot, {
      // What is proved is what `mine --candidates` will read.
      prepare: async (candidate, at) =>
        folder === undefined
          ? candidate
          : {
              ...(await candidateIn(candidate.rule.id, filesOf(candidate), at)),
              citedHits: candidate.citedHits,
            },
      async accepted({ candidate, proved, proof }, at) {
        if (folder === undefined) return adoption(await proposalOf(proved, proof, at));
        keepIn(folder, candidate);
        return `It is kept as ${candidate.rule.id}.yml among the candidates. You need write nothing.`;
      },
    }),
  ];
  const server = new McpServer({ name: "linter-miner", version: manifest.version }, { instructions: GUIDE });
  for (const { name, description, input, run } of tools) {
    const annotations = { readOnlyHint: true, openWorldHint: false };
    server.registerTool(name, { description, inputSchema: input, annotations }, async (given, extra) => {
      const progressToken = extra._meta?.progressToken;
      let progress = 0;
      const timer = setInterval(() => {
        if (progressToken === undefined) return;
        const params = { progressToken, progress: ++progress };
        extra
          .sendNotification({ method: "notifications/progress", params })
          .catch(() => clearInterval(timer));
      }, PROGRESS_SECONDS * 1000);
      const { text, isError = false } = await run(given).finally(() => clearInterval(timer));
      return { content: [{ type: "text", text }], isError };
    });
  }
  await server.connect(new StdioServerTransport());
}

/** Opens something once for each `HEAD` and each value of `settings`. A failure is not kept, so the next call tries again. */
function atHead<Value>(
  repository: Repository,
  open: (head: string) => Promise<Value>,
  settings?: () => Promise<string>,
): () => Promise<Value> {
  let kept: { key: string; value: Promise<Value> } | undefined;
  return async () => {
    const head = await resolveCommit(repository, "HEAD");
    const key = `${head} ${await settings?.()}`;
    if (kept?.key !== key) kept = { key, value: open(head) };
    return kept.value.catch((error: unknown) => {
      kept = undefined;
      throw error;
    });
  };
}

function adoption({ files }: Proposal): string {
  const shown = Object.values(files).map(({ path, content }) => `${path}\n${codeBlock(content, "")}`);
  return ["To adopt the rule, write these files as they are.", ...shown].join("\n\n");
}
