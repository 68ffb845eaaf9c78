import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { openRun } from "../bot/open.ts";
import { roomIn } from "../bot/wanted.ts";
import { Failure } from "../failure.ts";
import type { Repository } from "../git/repository.ts";
import { type MineOptions, mine } from "../mine/mine.ts";
import { makeFolder } from "../sources/agent/folder.ts";
import type { Job } from "./runner.ts";

/** The bot proposes one rule at a time, so the others wait in the folder. Each costs a proof in every run. */
const KEPT_CANDIDATES = 20;

/**
 * Readies the MCP server for a coding assistant in a later step, and returns a sentence on how that went.
 * The output `mcp-config` stays empty where the assistant's work would be wasted.
 */
export async function prepareAssistant(
  job: Job,
  repository: Repository,
  { log, cache, timeBudget, github }: MineOptions,
): Promise<string> {
  const folder = resolve(job.input("candidates"));
  makeFolder(folder);
  dropOldest(folder);
  if (github && !job.flag("dry-run")) {
    const run = await openRun(github, repository, { log, cache, dryRun: true });
    if (roomIn(run) === 0)
      return "The assistant is not started: `bot.maxPending` leaves no room for a proposal.";
  }
  // With a cold cache, the first tool would take longer than an assistant waits.
  const { partial } = await mine(repository, { log, cache, timeBudget, github });
  job.output("partial", partial);
  if (partial) return "The assistant is not started: the time ran out. The next run goes on from here.";

  const cacheDir = job.input("cache-dir");
  const args = [
    join(dirname(process.argv[1] ?? ""), "cli.js"),
    ...["mcp", "--repo", repository.root, "--candidates", folder],
    // The server takes its token from the assistant's environment, so none is written to the file.
    ...(github ? ["--github"] : []),
    ...(cacheDir ? ["--cache-dir", resolve(cacheDir)] : []),
  ];
  // The runner's own Node, since the job may have no other.
  const config = { mcpServers: { "linter-miner": { command: process.execPath, args } } };
  const path = join(
    mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "linter-miner-mcp-")),
    "config.json",
  );
  writeFileSync(path, `${JSON.stringify(config, null, 2)}\n`);
  job.output("mcp-config", path);
  return "The MCP server is ready for the assistant.";
}

/** Fails on inputs that cannot go with `assistant`, before the history is fetched. */
export function assertAssistantInputs(job: Job): void {
  if (!job.input("candidates"))
    throw new Failure(
      'The input "assistant" needs a folder for the accepted rules. Set the input "candidates".',
    );
  const stray = ["shard", "model", "focus", "from-commit", "pick"].find((name) => job.input(name));
  if (stray)
    throw new Failure(`The input "${stray}" cannot go with "assistant". Give it to the job that proposes.`);
}

function dropOldest(folder: string): void {
  const names = readdirSync(folder);
  const rules = names
    .filter((name) => name.endsWith(".yml") && names.includes(name.replace(/\.yml$/, "-test.yml")))
    .map((name) => ({ id: name.slice(0, -".yml".length), time: statSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { id } of rules.slice(KEPT_CANDIDATES))
    for (const name of [`${id}.yml`, `${id}-test.yml`]) rmSync(join(folder, name), { force: true });
}
