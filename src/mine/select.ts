import type { Grounds } from "../prove/grounds.ts";
import { withDocuments } from "../prove/narrow.ts";
import { type Proved, prove } from "../prove/prove.ts";
import { inLanes } from "../prove/searcher.ts";
import type { Candidate, Rejection } from "../rule/candidate.ts";
import type { KnownRule } from "../rule/known.ts";
import { invalidFixtures } from "../rule/known.ts";
import { firesOn } from "../scan/fires.ts";
import { type Score, scoreOfProof } from "./score.ts";
import type { Prospect } from "./source.ts";

export type Ranked = Proved & Score;

export interface Selection {
  chosen: Ranked[];
  rejected: Rejection[];
  /** Those whose turn did not come. */
  waiting: Rejection[];
  isCutShort: boolean;
}

export interface Request {
  max: number;
  known: readonly KnownRule[];
  deadline: number;
}

/** Below this, a rule is more likely to annoy than to help. */
const LEAST_SCORE = 0.6;

/**
 * Proves the best candidates until `max` have passed. A proof can only lower a prospect's score, so the first ones
 * are the same whatever `max` is.
 */
export async function select(
  candidates: readonly Candidate[],
  prospects: readonly Prospect[],
  grounds: Grounds,
  request: Request,
): Promise<Selection> {
  const { max, known, deadline } = request;
  const selection: Selection = { chosen: [], rejected: [], waiting: [], isCutShort: false };
  const proved: Ranked[] = [];
  const attempt = (candidate: Candidate): Promise<Proved> => {
    grounds.log.progress(`Proving ${candidate.rule.id}`);
    return prove(candidate, grounds, known);
  };
  const record = (result: Proved, { score, facts }: Score): boolean => {
    const { candidate, proof } = result;
    if (proof.accepted) proved.push({ ...result, score, facts });
    else selection.rejected.push({ id: candidate.rule.id, reason: proof.reasons.join(" "), facts });
    return proof.accepted;
  };
  const isLate = (): boolean => {
    selection.isCutShort ||= Date.now() > deadline;
    return selection.isCutShort;
  };
  const settle = (bound: number): void => {
    proved.sort((a, b) => b.score - a.score);
    while (selection.chosen.length < max && proved[0] && proved[0].score >= bound)
      admit(proved.shift(), selection);
  };

  const results = await inLanes(
    candidates,
    async (candidate) => (isLate() ? undefined : attempt(candidate)),
    AT_ONCE,
  );
  for (const result of results)
    if (result) record(result, scoreOfProof(result.candidate, result.proof, grounds.time));

  const queue = prospects.toSorted((a, b) => b.score - a.score);
  const groups = new Set<string>();
  const owners = new Map<string, string>();
  const twinOf = (prospect: Prospect): string | undefined => {
    const places = prospect.places?.() ?? [];
    const taken = places.flatMap((place) => owners.get(place) ?? []);
    return taken.length * 2 > places.length ? taken[0] : undefined;
  };
  const isWorthIt = (prospect: Prospect): boolean =>
    prospect.score >= LEAST_SCORE || prospect.isAskedFor === true;
  const begun = new Map<Prospect, Promise<Proved | Rejection>>();
  const begin = (prospect: Prospect): Promise<Proved | Rejection> => {
    const work =
      begun.get(prospect) ??
      prospect
        .write()
        .then<Proved | Rejection>((written) => ("reason" in written ? written : attempt(written)));
    begun.set(prospect, work);
    return work;
  };
  for (const [index, prospect] of queue.entries()) {
    settle(prospect.score);
    if (groups.has(prospect.group)) continue;
    const { id, facts } = prospect;
    const room = max - selection.chosen.length;
    if (!isWorthIt(prospect) || room === 0 || isLate()) {
      const reason = isWorthIt(prospect)
        ? `It ranks below the first ${max}, so it was not proved.`
        : "The evidence is too thin or too old.";
      selection.waiting.push({ id, facts, reason });
      continue;
    }
    const twin = twinOf(prospect);
    const work = twin ? { id, reason: sameMistake(twin) } : begin(prospect);
    // The next one is begun while this one waits for git and the engine. Its failure is met when its turn comes.
    const next = queue[index + 1];
    if (
      next &&
      room > 1 &&
      isWorthIt(next) &&
      next.group !== prospect.group &&
      !groups.has(next.group) &&
      !twinOf(next)
    )
      begin(next).catch(() => {});
    const result = await work;
    if ("reason" in result) selection.rejected.push({ ...result, facts });
    else if (record(result, confirmed(prospect, result))) {
      groups.add(prospect.group);
      for (const place of prospect.places?.() ?? []) owners.set(place, result.candidate.rule.id);
    }
  }
  await Promise.allSettled(begun.values());
  settle(0);
  selection.waiting.push(
    ...proved.map(({ candidate, facts }) => ({
      id: candidate.rule.id,
      facts,
      reason: `It holds, but ranks below the first ${max}.`,
    })),
  );
  return selection;
}

const AT_ONCE = 3;

const sameMistake = (id = ""): string => `It stands for the same mistake as \`${id}\`, which ranks higher.`;

/** A prospect's score, as far as the replay bears it out. */
function confirmed({ score, facts }: Prospect, { proof }: Proved): Score {
  const { misses, fixes, backtest } = proof;
  const share = (backtest.fixed + 1) / (backtest.fixed + misses.length + 1);
  return {
    score: score * Math.sqrt(share),
    facts: [
      ...facts,
      `×${Math.sqrt(share).toFixed(2)} the replay confirms ${fixes.length} of its commits, and misses ${misses.length} edits`,
    ],
  };
}

/** Takes a proved candidate, unless a better one already stands for the same mistake. */
function admit(next: Ranked | undefined, { chosen, rejected }: Selection): void {
  if (!next) return;
  const { candidate, proof, facts } = next;
  const { id } = candidate.rule;
  const own = invalidFixtures(candidate.rule, candidate.fixtures);
  const places = ({ fixes }: Proved["proof"]): string[] =>
    fixes.map(({ commit, path, line }) => `${commit} ${path} ${line}`);
  const twin = chosen.find((other) => {
    const theirs = new Set(places(other.proof));
    const shared = places(proof).filter((place) => theirs.has(place)).length;
    if (shared > 0 && shared * 2 >= proof.fixes.length) return true;
    // Rules from history that share no edit are different rules.
    if (
      (candidate.citedFixes && other.candidate.citedFixes) ||
      candidate.rule.documents[0].dialect !== other.candidate.rule.documents[0].dialect
    )
      return false;
    return (
      firesOn(other.candidate.rule, own) &&
      firesOn(candidate.rule, invalidFixtures(other.candidate.rule, other.candidate.fixtures))
    );
  });
  const rival = chosen.find(
    (other) => contradicts(other.candidate, candidate) || contradicts(candidate, other.candidate),
  );
  if (rival)
    rejected.push({
      id,
      facts,
      reason: `It contradicts \`${rival.candidate.rule.id}\`, which ranks higher: one advises what the other bans.`,
    });
  else if (twin)
    rejected.push({
      id,
      facts,
      reason: sameMistake(twin.candidate.rule.id),
    });
  else
    chosen.push(
      chosen.some((other) => other.candidate.rule.id === id)
        ? { ...next, candidate: renamed(candidate, `${id}-${chosen.length + 1}`) }
        : next,
    );
}

const contradicts = ({ apis: own = [] }: Candidate, { apis: other = [] }: Candidate): boolean =>
  other.some(({ role }) => role === "advised") &&
  own.some(
    (api) =>
      api.role === "advised" &&
      other.some(({ role, name, module }) => role === "banned" && name === api.name && module === api.module),
  );

export function renamed(candidate: Candidate, id: string): Candidate {
  const rename = (old: string): string => id + old.slice(candidate.rule.id.length);
  const { rule } = withDocuments(candidate, (document) => ({ ...document, id: rename(document.id) }));
  return {
    ...candidate,
    rule: { ...rule, id },
    fixtures: candidate.fixtures.map((one) => ({ ...one, id: rename(one.id) })),
  };
}
