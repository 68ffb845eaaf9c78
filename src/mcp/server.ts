import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { z } from "zod";
import manifest from "../../package.json" with { type: "json" };
import { readConfig } from "../config/config.ts";
import { openSnapshot, type Snapshot } from "../evidence/snapshot.ts";
import type { Cache } from "../files/cache.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import { commitTree, currentTree } from "../git/trees.ts";
import type { GitHub } from "../github/client.ts";
import type { Log } from "../log.ts";
import { mine } from "../mine/mine.ts";
import { makeFolder } from "../sources/agent/folder.ts";
import { GUIDE, RULE_WRITING } from "../sources/agent/guide.ts";
import { historyTools } from "../sources/agent/history.ts";
import { fixesTool } from "../sources/agent/listing.ts";
import { provingTools } from "../sources/agent/proving.ts";
import { readingTools } from "../sources/agent/reading.ts";
import { hostFor, withdrawingTool } from "./adoption.ts";
import { proposalsTool } from "./proposals.ts";
import { type Session, taskTool } from "./tasks.ts";

/** Reading a long history for the first time takes longer than a client waits in silence. */
const PROGRESS_SECONDS = 5;

/** Some clients cut long instructions, so the rest of the guide comes with the prompt or the first task. */
const INSTRUCTIONS = `These tools turn the bugs that this repository has fixed into proved lint rules. Call next_task for a bug to work on, read a rule's hits with try_rule, and hand it in with prove_rule.\n\n${RULE_WRITING}`;

export interface ServerOptions {
  cache: Cache;
  log: Log;
  github?: GitHub;
  /** The folder in which accepted rules are kept. */
  candidates?: string;
}

/** Serves the agent's tools on stdio until the client leaves. They follow `HEAD`, and write only the cache and the candidates. */
export async function serve(
  repository: Repository,
  { cache, log, github, candidates }: ServerOptions,
): Promise<void> {
  await resolveCommit(repository, "HEAD");
  if (candidates !== undefined) makeFolder(candidates);
  const checkout = atHead(repository, async (head) => ({
    repository,
    tree: await commitTree(repository, head),
  }));
  const config = async (): Promise<string> => JSON.stringify(await readConfig(await currentTree(repository)));
  const opened = atHead(repository, () => openSnapshot(repository, { cache, log }), config);
  // The assistant writes rules and ADRs between calls, and need not commit them. Much is remembered by the snapshot's
  // identity, so it stays the same object.
  const snapshot = async (): Promise<Snapshot> =>
    Object.assign(await opened(), { current: await currentTree(repository) });
  const mined = atHead(
    repository,
    () => opened().then(() => mine(repository, { cache, log, github })),
    config,
  );
  const session: Session = { isBriefed: false, tasksTaken: 0 };
  const tools = [
    taskTool(snapshot, session, github),
    fixesTool(snapshot),
    proposalsTool(mined, snapshot),
    ...readingTools(checkout),
    ...historyTools(checkout),
    ...provingTools(snapshot, hostFor(session, candidates)),
    ...(candidates === undefined ? [] : [withdrawingTool(candidates)]),
  ];
  const server = new McpServer(
    { name: "linter-miner", version: manifest.version },
    { instructions: INSTRUCTIONS },
  );
  server.registerPrompt(
    "find_rules",
    {
      description: "Find lint rules for the bugs that this repository keeps fixing",
      argsSchema: {
        tasks: z
          .string()
          .regex(/^[1-9]\d{0,2}$/, "give a number of tasks, such as 10")
          .optional(),
      },
    },
    ({ tasks = "10" }) => {
      session.isBriefed = true;
      const text = `${GUIDE}\n\nWork with the tools of linter-miner. Call next_task, work on what it gives, and call it again, for ${tasks} tasks. Then say which rules were accepted, and which of their hits you take for live bugs.`;
      return { messages: [{ role: "user", content: { type: "text", text } }] };
    },
  );
  for (const { name, description, input, run } of tools) {
    const writes = candidates !== undefined && /^(prove|withdraw)_/.test(name);
    const annotations = { readOnlyHint: !writes, openWorldHint: false };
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
