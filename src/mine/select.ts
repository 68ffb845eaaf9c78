import type { Snapshot } from "../evidence/snapshot.ts";
import { inLanes } from "../prove/lanes.ts";
import { type Proved, prove } from "../prove/prove.ts";
import type { Candidate, Rejection } from "../rule/candidate.ts";
import type { KnownRule } from "../rule/known.ts";
import { type Score, scoreOfProof } from "../sources/score.ts";
import type { Prospect } from "../sources/source.ts";
import { admit, sameMistake } from "./admit.ts";
import { confirmed } from "./confirm.ts";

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
const THIN = "The evidence is too thin or too old.";

const isWorthIt = ({ score, isAskedFor, isClear }: Prospect): boolean =>
  score >= (isClear ? LEAST_SCORE / 4 : LEAST_SCORE) || isAskedFor === true;

/**
 * Proves the best candidates until `max` have passed. A proof can only lower a prospect's score, so the first ones
 * are the same whatever `max` is.
 */
export async function select(
  candidates: readonly Candidate[],
  prospects: readonly Prospect[],
  snapshot: Snapshot,
  request: Request,
): Promise<Selection> {
  const { max, known, deadline } = request;
  const selection: Selection = { chosen: [], rejected: [], waiting: [], isCutShort: false };
  const proved: Ranked[] = [];
  const attempt = (candidate: Candidate): Promise<Proved> => {
    snapshot.log.progress(`Proving ${candidate.rule.id}`);
    return prove(candidate, snapshot, known);
  };
  const record = (result: Proved, { score, facts }: Score, prospect?: Prospect): boolean => {
    const { candidate, proof } = result;
    const holds = proof.accepted && (!prospect || isWorthIt({ ...prospect, score }));
    if (holds) proved.push({ ...result, score, facts });
    else selection.rejected.push({ id: candidate.rule.id, reason: proof.reasons.join(" ") || THIN, facts });
    return holds;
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
    if (result) record(result, scoreOfProof(result.candidate, result.proof, snapshot.time));

  const queue = prospects.toSorted((a, b) => b.score - a.score);
  const groups = new Set<string>();
  const owners = new Map<string, string>();
  const twinOf = (prospect: Prospect): string | undefined => {
    const places = prospect.places?.() ?? [];
    const taken = places.flatMap((place) => owners.get(place) ?? []);
    return taken.length * 2 > places.length ? taken[0] : undefined;
  };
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
      const reason = isWorthIt(prospect) ? `It ranks below the first ${max}, so it was not proved.` : THIN;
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
    else if (record(result, confirmed(prospect, result), prospect)) {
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
