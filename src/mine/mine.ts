import { readFixCommits } from "../evidence/accounts.ts";
import { repositoryRules } from "../evidence/known.ts";
import { openSnapshot, type Snapshot } from "../evidence/snapshot.ts";
import { lastName } from "../facts/anchor.ts";
import { Failure } from "../failure.ts";
import type { Cache } from "../files/cache.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import { readHistory } from "../history/read.ts";
import type { Shard } from "../history/shard.ts";
import type { Log } from "../log.ts";
import { spendOf } from "../model/budget.ts";
import { assertModelChoice } from "../model/choice.ts";
import { prove } from "../prove/prove.ts";
import type { Rejection } from "../rule/candidate.ts";
import { renamed } from "../rule/draft.ts";
import type { KnownRule } from "../rule/known.ts";
import { parseFixtures, parseRule } from "../rule/read.ts";
import { candidateOf } from "../rule/written.ts";
import { runBudget } from "../sources/agent/run-budget.ts";
import type { Suggested } from "../sources/source.ts";
import { proposalOf } from "./draft.ts";
import type { Mined, Miner } from "./miner.ts";
import type { Consult, Consulted } from "./opinion/consult.ts";
import type { Proposal } from "./proposal.ts";
import { type Selection, select } from "./select.ts";
import { type Asking, suggestions } from "./suggestions.ts";
import { skippedNote, summaryOf, unparsedNote } from "./summary.ts";

export interface MineOptions extends Asking {
  log: Log;
  cache: Cache;
  max?: number;
  /** The id of the only proposal that is wanted, however low it ranks. */
  pick?: string;
  /** In seconds. */
  timeBudget?: number;

  known?: readonly KnownRule[];
  takenAdrPaths?: readonly string[];
}

const deadlineOf = ({ timeBudget }: Pick<MineOptions, "timeBudget">): number =>
  timeBudget === undefined ? Number.POSITIVE_INFINITY : Date.now() + timeBudget * 1000;

export async function mine(repository: Repository, options: MineOptions): Promise<Mined> {
  const { max = 10, known = [], takenAdrPaths = [] } = options;
  return minerFor(repository, options).mine({ max, known: [...known], takenAdrPaths: [...takenAdrPaths] });
}

/** Reads the history and asks the sources once, however often it is asked to mine. */
export function minerFor(repository: Repository, options: MineOptions): Miner {
  if (options.model) assertModelChoice(options.model);
  const deadline = deadlineOf(options);
  let opened: Promise<Snapshot> | undefined;
  let asked: Promise<Required<Suggested>> | undefined;
  let consult: Consult | undefined;
  const open = (): Promise<Snapshot> => {
    opened ??= openSnapshot(repository, { ...options, deadline });
    return opened;
  };
  return {
    async mine({ max, known: given, takenAdrPaths }) {
      const snapshot = await open();
      const known = [...(await repositoryRules(snapshot)), ...given];
      asked ??= suggestions(snapshot, options, deadline);
      const suggested = await asked;
      // Without the whole history nothing is opened, so proving a little of it is worth the time that it takes.
      const selectSome = (count: number): Promise<Selection> =>
        select(suggested.candidates, suggested.prospects, snapshot, {
          max: count,
          id: options.pick ?? options.explain,
          known,
          deadline: deadline + GRACE,
        });
      if (options.model && snapshot.config.agent.secondOpinion) {
        const { openConsult } = await import("./opinion/consult.ts");
        consult ??= openConsult(options.model, snapshot, deadline, options.pick);
      }
      const selection: Consulted = await (consult?.(selectSome, max) ?? selectSome(max));
      // Read together, the fixes of all proposals cost one git command.
      await readFixCommits(
        selection.chosen.flatMap(({ proof }) => proof.fixes),
        snapshot,
      );
      const [proposals, others]: [Proposal[], string[]] = [[], []];
      for (const { candidate, proof, rank, recommended, opinion } of selection.chosen) {
        const isTaken = [...known, ...proposals].some(({ id }) => id === candidate.rule.id);
        const own = isTaken
          ? renamed(
              candidate,
              freeId(candidate.rule.id, [
                ...known,
                ...proposals,
                ...selection.chosen.map((each) => each.candidate.rule),
              ]),
            )
          : candidate;
        if (options.pick !== undefined && options.pick !== own.rule.id) {
          others.push(own.rule.id);
          continue;
        }
        const taken = [...takenAdrPaths, ...proposals.map(({ files }) => files.adr.path)];
        proposals.push({
          ...(await proposalOf(own, proof, snapshot, { takenAdrPaths: taken })),
          recommended,
          opinion,
          facts: rank.explain(),
        });
      }
      const [best] = proposals;
      const notes = [
        ...skippedNote(snapshot),
        ...unparsedNote(snapshot),
        ...suggested.notes,
        ...(selection.notes ?? []),
      ];
      if (best && options.model) {
        proposals[0] = await (await import("./reword.ts")).rewordAdr(options.model, best, snapshot);
        notes.push(`With the wording of the ADR, the model spent ${spendOf(runBudget(snapshot))}.`);
      }
      snapshot.memo.save();
      options.log.progress("");
      const partial = snapshot.history.unread > 0 || selection.isCutShort;
      const rejected = distinct(
        [...selection.rejected, ...(options.explain ? selection.waiting : []), ...suggested.rejected],
        proposals,
      );
      return {
        partial,
        proposals,
        others,
        rejected,
        themes: suggested.themes.slice(0, SHOWN_THEMES).map((theme) => {
          const advises = ({ candidate }: Proposal): boolean =>
            candidate.apis?.some(
              ({ role, name }) => role === "advised" && lastName(name) === lastName(theme.remedy),
            ) ?? false;
          return { ...theme, rule: proposals.find(advises)?.id ?? null };
        }),
        summary: summaryOf(snapshot, proposals, rejected, partial),
        notes,
      };
    },

    hasReadAll: async () => (await open()).history.unread === 0,

    async reprove({ rule: text, tests, adrPath }) {
      const snapshot = await open();
      const rule = parseRule(text, "the rule");
      const { candidate, proof } = await prove(
        candidateOf(rule, parseFixtures(tests, "the fixtures")),
        snapshot,
      );
      snapshot.memo.save();
      return proof.accepted
        ? proposalOf(candidate, proof, snapshot, { adrPath })
        : { id: rule.id, reason: proof.reasons.join(" ") };
    },
  };
}

const GRACE = 5000;
const SHOWN_THEMES = 10;

function freeId(id: string, known: readonly { id: string }[]): string {
  for (let number = 2; ; number++)
    if (!known.some((rule) => rule.id === `${id}-${number}`)) return `${id}-${number}`;
}

/** One rejection for each id that is no proposal's. */
function distinct(rejected: readonly Rejection[], proposals: readonly Proposal[]): Rejection[] {
  const seen = new Set(proposals.map(({ id }) => id));
  return rejected.filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** Reads one share of the history into the cache. */
export async function readShard(
  repository: Repository,
  shard: Shard,
  options: Pick<MineOptions, "log" | "cache" | "timeBudget">,
): Promise<{ read: number; unread: number }> {
  if (!options.cache.enabled)
    throw new Failure("A shard is read into the cache, so it cannot go with --no-cache.");
  const head = await resolveCommit(repository, "HEAD");
  const { commits, unread } = await readHistory(repository, head, {
    ...options,
    shard,
    deadline: deadlineOf(options),
  });
  return { read: commits.length, unread };
}
