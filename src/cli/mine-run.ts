import { Failure } from "../failure.ts";
import { openCache } from "../files/cache.ts";
import { writeFiles } from "../files/write.ts";
import { spellingHint } from "../files/yaml.ts";
import { openRepository, type Repository, resolveCommit } from "../git/repository.ts";
import { workTree } from "../git/trees.ts";
import type { GitHub } from "../github/client.ts";
import { parseShard } from "../history/shard.ts";
import type { Log } from "../log.ts";
import { type MineOptions, mine, minerFor, readShard } from "../mine/mine.ts";
import type { Mined } from "../mine/miner.ts";
import { plural } from "../words.ts";
import { coloursFor } from "./colours.ts";
import { type CommonFlags, print, printJson } from "./command.ts";
import { explanationText, jsonOfProposal, proposalsText } from "./proposals.ts";
import { printable } from "./terminal.ts";

export interface MineFlags extends CommonFlags {
  max?: number;
  json?: boolean;
  write?: boolean;
  openPr?: boolean;
  explain?: string;
  focus?: string;
  fromCommit?: string;
  source?: string[];
  github?: boolean;
  model?: string;
  baseUrl?: string;
  ask?: string;
  timeBudget?: number;
  shard?: string;
}

/** An explanation looks further down the list than a run does. */
const EXPLAINED = 30;

export async function runMine(flags: MineFlags, log: Log): Promise<void> {
  const repository = await openRepository(flags.repo);
  const head = await resolveCommit(repository, "HEAD");
  const options = await optionsOf(flags, repository, log);
  if (flags.shard !== undefined) {
    const { read, unread } = await readShard(repository, parseShard(flags.shard), options);
    if (flags.json) printJson({ head, ...(unread > 0 && { partial: true }), proposals: [], rejected: [] });
    return log.info(
      `Shard ${flags.shard}: ${plural(read, "commit")} in the cache${unread > 0 ? `, and ${unread} left for the next run` : ""}.`,
    );
  }
  if (flags.openPr && options.github) return openPr(repository, options.github, options);
  // A bare repository is refused before the work, not after it.
  if (flags.write) workTree(repository);

  const mined = await mine(repository, options);
  for (const note of mined.notes ?? []) log.info(note);
  if (mined.partial)
    log.warn("The time budget ran out, so this result is partial. The next run goes on from here.");
  if (flags.explain !== undefined) return explain(mined, flags.explain, flags.json);
  const files =
    flags.write && !mined.partial ? mined.proposals.flatMap((proposal) => Object.values(proposal.files)) : [];
  writeFiles(repository.root, files);
  if (flags.json) {
    const rejected = mined.rejected.map(({ id, reason }) => ({ id, reason }));
    printJson({
      head,
      ...(mined.partial && { partial: true }),
      proposals: mined.proposals.map((proposal) => jsonOfProposal(proposal, head)),
      rejected,
    });
  } else
    print(
      proposalsText(
        mined,
        files.map(({ path }) => path),
        coloursFor("auto"),
      ),
    );
}

async function optionsOf(flags: MineFlags, repository: Repository, log: Log): Promise<MineOptions> {
  const { focus, fromCommit, timeBudget, explain, ask, model, baseUrl } = flags;
  if (model === undefined && (ask ?? baseUrl) !== undefined)
    throw new Failure(
      `${ask === undefined ? "--base-url" : "--ask"} needs a model. Add --model PROVIDER/NAME.`,
    );
  const options: MineOptions = {
    log,
    cache: openCache(repository.gitDir, flags, log),
    max: flags.max ?? (flags.write ? 1 : explain === undefined ? 10 : EXPLAINED),
    sources: flags.source,
    model: model === undefined ? undefined : { name: model, baseUrl },
    focus,
    fromCommit,
    timeBudget,
    explain,
    ask,
  };
  if (!flags.github && !flags.openPr) return options;
  const [{ connect }, { localConnection }] = await Promise.all([
    import("../github/client.ts"),
    import("../github/remote.ts"),
  ]);
  return { ...options, github: connect(await localConnection(process.env, repository), log) };
}

async function openPr(repository: Repository, github: GitHub, options: MineOptions): Promise<void> {
  const [{ runBot }, { openRun }, { noteLine }, { runUpkeep }] = await Promise.all([
    import("../bot/bot.ts"),
    import("../bot/open.ts"),
    import("../bot/wanted.ts"),
    import("../upkeep/run.ts"),
  ]);
  const { pick } = options;
  const run = await openRun(github, repository, options);
  const { notes } = await runBot(run, minerFor(repository, options), {
    pick,
    upkeep: pick ? undefined : runUpkeep,
  });
  print(printable(notes.map(noteLine).join("\n")));
}

function explain({ proposals, rejected }: Mined, id: string, isJson = false): void {
  const rank = proposals.findIndex((proposal) => proposal.id === id) + 1;
  const [proposal, rejection] = [proposals[rank - 1], rejected.find((each) => each.id === id)];
  if (!proposal && !rejection) {
    const ids = [...proposals, ...rejected].map((each) => each.id);
    const hint = ids.length > 0 ? spellingHint(id, ids) : "";
    throw new Failure(
      `No candidate has the id "${id}". ${hint.startsWith("Did") ? hint : '"mine --json" lists the ids.'}`,
    );
  }
  if (isJson)
    printJson({
      id,
      rank: rank || null,
      reason: rejection?.reason ?? null,
      facts: (proposal ?? rejection)?.facts ?? [],
    });
  else print(explanationText(rank, proposal, rejection, coloursFor("auto")));
}
