import { focusOf } from "../evidence/focus.ts";
import { knownOf, sameRule } from "../evidence/known.ts";
import type { Snapshot } from "../evidence/snapshot.ts";
import { type Proved, prove } from "../prove/prove.ts";
import { dossierOf } from "../rank/dossier.ts";
import { type Rank, rank, standingOf } from "../rank/rank.ts";
import type { Api, Candidate, Rejection } from "../rule/candidate.ts";
import type { KnownRule } from "../rule/known.ts";
import { byPromise, type Prospect } from "../sources/source.ts";

export interface Ranked extends Proved {
  rank: Rank;
  recommended: boolean;
}

export interface Selection {
  chosen: Ranked[];
  rejected: Rejection[];
  /** Those whose turn did not come. */
  waiting: Rejection[];
  isCutShort: boolean;
}

export interface Wanted {
  max: number;
  known: readonly KnownRule[];
  deadline: number;
  /** The id of a candidate that is proved however low it ranks. */
  id?: string;
  /** Leaves out the whole proof of those that are chosen, for a caller that only studies the ranking. */
  isBrief?: boolean;
}

/** A limit on work: how many of the learner's prospects are tried for each proposal that is wanted. */
const TRIES = { each: 5, more: 30 };

/**
 * Proves the candidates, the likeliest first, until `max` are chosen. A proof can only lower what a prospect was
 * promised, so the first proposals are the same whatever `max` is.
 */
export async function select(
  candidates: readonly Candidate[],
  prospects: readonly Prospect[],
  snapshot: Snapshot,
  { max, known, deadline, id, isBrief }: Wanted,
): Promise<Selection> {
  const selection: Selection = { chosen: [], rejected: [], waiting: [], isCutShort: false };
  const { chosen, rejected, waiting } = selection;
  // Only work that the cache lacked counts against the budget, so that repeated runs come to an end.
  const isLate = (): boolean => {
    selection.isCutShort ||= Date.now() > deadline && snapshot.memo.hasGrown();
    return selection.isCutShort;
  };
  const refuse = (list: Rejection[], { candidate, rank: own }: Ranked, reason: string): void => {
    list.push({ id: candidate.rule.id, reason, facts: own.explain() });
  };

  const holding: (Ranked & Pick<Prospect, "write"> & Partial<Pick<Prospect, "places">>)[] = [];
  const owners = new Map<string, string>();
  /** Why a prospect gives way, where most of its edits are those of another. */
  const claimOn = (places: readonly string[] = []): string | undefined => {
    const taken = places.flatMap((place) => owners.get(place) ?? []);
    return taken.length * 2 > places.length ? sameMistake(taken[0]) : undefined;
  };
  const attempt = async ({
    write,
    promise,
    places,
  }: Pick<Prospect, "write"> & Partial<Prospect>): Promise<void> => {
    const written = await write("likely");
    if ("reason" in written) return void rejected.push(written);
    snapshot.log.progress(`Proving ${written.rule.id}`);
    const proved = await prove(written, snapshot, known, "likely");
    const own = rank(await dossierOf(proved, snapshot), promise);
    const ranked = {
      ...proved,
      rank: own,
      recommended: own.isLikely || written.isAskedFor === true,
      write,
      places,
    };
    if (proved.proof.accepted) holding.push(ranked);
    else refuse(rejected, ranked, proved.proof.reasons.join(" "));
    // What a linter or a known rule covers is no better for being seen from another site.
    if (proved.evidence.stock?.isOn || proved.isKnown)
      for (const place of places?.() ?? []) owners.set(place, written.rule.id);
  };
  const choose = async (next: (typeof holding)[number]): Promise<void> => {
    const rival =
      next.candidate.rule.id === id
        ? undefined
        : (claimOn(next.places?.()) ?? (await rivalOf(next, chosen, snapshot)));
    if (rival) return refuse(rejected, next, rival);
    const written = isBrief ? undefined : await next.write("whole");
    const whole = written && "rule" in written ? await prove(written, snapshot, known) : next;
    if (!whole.proof.accepted) return refuse(rejected, next, whole.proof.reasons.join(" "));
    chosen.push({ ...next, ...whole });
    for (const place of next.places?.() ?? []) owners.set(place, next.candidate.rule.id);
  };
  /** Chooses those that nothing which is still to be proved can outrank. */
  const settle = async (bound: number): Promise<void> => {
    holding.sort((a, b) => precedenceOf(b) - precedenceOf(a));
    for (
      let next = holding[0];
      next && chosen.length < max && precedenceOf(next) >= bound && !isLate();
      next = holding[0]
    ) {
      holding.shift();
      await choose(next);
    }
  };

  for (const candidate of candidates) if (!isLate()) await attempt({ write: async () => candidate });
  const queue = prospects.toSorted(byPromise);
  const attempted = new Set<Prospect>();
  for (const prospect of queue) {
    await settle(standingOf(prospect.promise));
    const hasTurn =
      chosen.length < max && attempted.size < TRIES.more + TRIES.each * chosen.length && !isLate();
    const reason = hasTurn ? claimOn(prospect.places()) : "It ranks too low to have been proved.";
    if (reason) waiting.push({ id: prospect.id, reason });
    else {
      attempted.add(prospect);
      await attempt(prospect);
    }
  }
  await settle(0);

  const isNamed = ({ candidate }: Ranked): boolean => candidate.rule.id === id;
  // Several rungs may share the id, and the proof may refuse the likelier.
  for (const prospect of queue)
    if (prospect.id === id && !attempted.has(prospect) && ![...chosen, ...holding].some(isNamed))
      await attempt(prospect);
  for (const next of holding)
    if (isNamed(next) && !chosen.some(isNamed)) await choose(next);
    else refuse(waiting, next, `It holds, but ranks below the first ${max}.`);
  return selection;
}

/** What a person asked for outranks whatever was mined. A model that read the hits knows a mistake's scope best. */
const precedenceOf = ({ candidate, rank: own }: Ranked): number =>
  standingOf(own) + (candidate.isAskedFor ? 4 : Number(candidate.source === "agent" && own.isLikely));

const sameMistake = (id = ""): string => `It stands for the same mistake as \`${id}\`, which ranks higher.`;

/** Why a proved candidate gives way to one of those that rank higher, if it does. */
async function rivalOf(
  next: Proved,
  chosen: readonly Ranked[],
  { memo }: Snapshot,
): Promise<string | undefined> {
  const { candidate } = next;
  const places = ({ evidence }: Proved): string[] =>
    evidence.mended.map(({ commit, path, line }) => `${commit.id} ${path} ${line}`);
  const own = places(next);
  for (const other of chosen) {
    const { rule, fixtures } = other.candidate;
    if (contradicts(other.candidate, candidate) || contradicts(candidate, other.candidate))
      return `It contradicts \`${rule.id}\`, which ranks higher: one advises what the other bans.`;
    const theirs = new Set(places(other));
    if (own.filter((place) => theirs.has(place)).length * 2 > own.length) return sameMistake(rule.id);
    if (!mayReport(other.candidate, candidate)) continue;
    const key = [
      "same",
      ...[other.candidate, candidate].map((each) => [
        each.rule.documents[0].rule,
        each.rule.documents[0].utils,
        each.fixtures,
      ]),
    ];
    if (await memo.recall(key, () => sameRule(candidate, [knownOf(rule, fixtures, "pending")]) !== undefined))
      return sameMistake(rule.id);
  }
  return undefined;
}

/** Whether the other's mistakes have the words of the rule, which is quicker to see than whether it fires on them. */
function mayReport(candidate: Candidate, { fixtures }: Candidate): boolean {
  const { hasMatch } = focusOf(candidate);
  return fixtures.some(({ invalid }) => invalid.some((code) => hasMatch(code)));
}

function contradicts({ apis: own = [] }: Candidate, { apis: other = [], traits }: Candidate): boolean {
  const isBanned = (api: Api): boolean =>
    other.some(({ role, name, module }) => role === "banned" && name === api.name && module === api.module);
  return (
    traits?.form === "ban" &&
    traits.chance === 0 &&
    own.some((api) => api.role === "advised" && isBanned(api))
  );
}
