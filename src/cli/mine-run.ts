import { pathInRepository } from "../check/scope.ts";
import { Failure } from "../failure.ts";
import { openCache } from "../files/cache.ts";
import { writeFiles } from "../files/write.ts";
import { likelySpelling } from "../files/yaml.ts";
import { openRepository, type Repository, resolveCommit } from "../git/repository.ts";
import { assertWorkTree } from "../git/trees.ts";
import type { GitHub } from "../github/client.ts";
import { parseShard } from "../history/shard.ts";
import type { Log } from "../log.ts";
import { type MineOptions, mine, minerFor, readShard } from "../mine/mine.ts";
import type { Mined } from "../mine/miner.ts";
import { knownOf, type Proposal } from "../mine/proposal.ts";
import { dismissalOf } from "../rule/dismissed.ts";
import { plural } from "../words.ts";
import { coloursFor } from "./colours.ts";
import { type CommonFlags, print, printJson } from "./command.ts";
import { explanationText, jsonOfMined, proposalsText } from "./proposals.ts";
import { printable } from "./terminal.ts";

export interface MineFlags extends CommonFlags {
  max?: number;
  json?: boolean;
  write?: boolean;
  openPr?: boolean;
  explain?: string;
  pick?: string;
  dismiss?: string;
  reason?: string;
  focus?: string;
  fromCommit?: string;
  source?: string[];
  github?: boolean;
  model?: string;
  baseUrl?: string;
  ask?: string;
  candidates?: string;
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
    if (flags.json) printJson({ head, partial: unread > 0, proposals: [], rejected: [] });
    return log.info(
      `Shard ${flags.shard}: ${plural(read, "commit")} in the cache${unread > 0 ? `, and ${unread} left for the next run` : ""}.`,
    );
  }
  if (flags.openPr && options.github) return openPr(repository, options.github, options);
  // A bare repository is refused before the work, not after it.
  if (flags.write || flags.dismiss !== undefined) assertWorkTree(repository);

  const mined = await mine(repository, options);
  for (const note of mined.notes ?? []) log.info(note);
  if (mined.partial)
    log.warn("The time budget ran out, so this result is partial. The next run goes on from here.");
  if (flags.explain !== undefined) return explain(mined, flags.explain, flags.json);
  if (flags.dismiss !== undefined) return dismiss(repository, picked(mined, flags.dismiss), flags);
  if (flags.pick !== undefined && !mined.partial) picked(mined, flags.pick);
  const files =
    flags.write && !mined.partial ? mined.proposals.flatMap((proposal) => Object.values(proposal.files)) : [];
  writeFiles(repository.root, files);
  const shown = { written: files.map(({ path }) => path), isPicked: flags.pick !== undefined };
  if (flags.json) printJson(jsonOfMined(mined, head));
  else print(proposalsText(mined, shown, coloursFor("auto")));
}

/** The proposal that a person named, or a failure that says why there is none. */
function picked({ proposals: [proposal], others = [], rejected, partial }: Mined, id: string): Proposal {
  if (proposal) return proposal;
  if (partial) throw new Failure(`The time ran out before "${id}" was found. Run it again.`);
  const rejection = rejected.find((each) => each.id === id);
  if (rejection) throw new Failure(`"${id}" is not proposed. ${rejection.reason}`);
  const meant = /^\d+$/.test(id) ? others[Number(id) - 1] : likelySpelling(id, others);
  throw new Failure(
    `No proposal has the id "${id}". ${meant ? `Did you mean "${meant}"?` : '"mine" lists the ids.'}`,
  );
}

function dismiss({ root }: Repository, proposal: Proposal, { reason = "", json }: MineFlags): void {
  const file = dismissalOf(knownOf(proposal, "refused"), reason.trim());
  writeFiles(root, [file]);
  if (json) printJson({ id: proposal.id, path: file.path });
  else print(`Wrote ${file.path}. Commit it, and the rule is never proposed again.`);
}

async function optionsOf(flags: MineFlags, repository: Repository, log: Log): Promise<MineOptions> {
  const { focus, fromCommit, timeBudget, explain, ask, model, baseUrl } = flags;
  if (model === undefined && (ask ?? baseUrl) !== undefined)
    throw new Failure(
      `${ask === undefined ? "--base-url" : "--ask"} needs a model. Add --model PROVIDER/NAME.`,
    );
  if (flags.dismiss !== undefined && !flags.reason?.trim())
    throw new Failure('--dismiss needs a reason, for the record. Add --reason "TEXT".');
  if (flags.dismiss === undefined && flags.reason !== undefined)
    throw new Failure("--reason goes with --dismiss ID. Name the proposal to dismiss.");
  const options: MineOptions = {
    log,
    cache: openCache(repository.gitDir, flags, log),
    max: flags.max ?? (flags.write && flags.pick === undefined ? 1 : explain === undefined ? 10 : EXPLAINED),
    sources: flags.source,
    model: model === undefined ? undefined : { name: model, baseUrl },
    pick: flags.pick ?? flags.dismiss,
    // A bare repository has no folders to start from.
    focus: focus && !repository.bare ? pathInRepository(repository.root, focus, [flags.repo, "."]) : focus,
    fromCommit,
    timeBudget,
    explain,
    ask,
    candidates: flags.candidates,
  };
  if (!flags.github && !flags.openPr) return options;
  const [{ connect }, { localConnection }] = await Promise.all([
    import("../github/client.ts"),
    import("../github/remote.ts"),
  ]);
  return { ...options, github: connect(await localConnection(process.env, repository), log) };
}

async function openPr(repository: Repository, github: GitHub, options: MineOptions): Promise<void> {
  const [{ runBot }, { disclosureFor, discreetMiner }, { openRun }, { noteLine }, { runUpkeep }] =
    await Promise.all([
      import("../bot/bot.ts"),
      import("../bot/disclosure.ts"),
      import("../bot/open.ts"),
      import("../bot/wanted.ts"),
      import("../upkeep/run.ts"),
    ]);
  const { pick } = options;
  const run = await openRun(github, repository, options);
  const miner = discreetMiner(minerFor(repository, options), disclosureFor(repository, github));
  const { notes, mined } = await runBot(run, miner, {
    pick,
    upkeep: pick ? undefined : runUpkeep,
  });
  print(printable(notes.map(noteLine).join("\n")));
  if (pick !== undefined && mined && !mined.partial && !mined.isWithheld) picked(mined, pick);
}

function explain({ proposals, rejected }: Mined, id: string, isJson = false): void {
  const rank = proposals.findIndex((proposal) => proposal.id === id) + 1;
  const [proposal, rejection] = [proposals[rank - 1], rejected.find((each) => each.id === id)];
  if (!proposal && !rejection) {
    const meant = likelySpelling(
      id,
      [...proposals, ...rejected].map((each) => each.id),
    );
    throw new Failure(
      `No candidate has the id "${id}". ${meant ? `Did you mean "${meant}"?` : '"mine --json" lists the ids.'}`,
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
