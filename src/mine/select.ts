import { invalidFixtures } from "../propose/known.ts";
import type { KnownRule, Rejection } from "../propose/proposal.ts";
import type { Candidate } from "../prove/candidate.ts";
import type { Grounds } from "../prove/grounds.ts";
import { withDocuments } from "../prove/narrow.ts";
import { type Proved, prove } from "../prove/prove.ts";
import { firesOn } from "../scan/fires.ts";
import { scoreOfProof } from "./score.ts";
import type { Prospect } from "./source.ts";

export interface Ranked extends Proved {
  score: number;
  facts: string[];
}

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
  const attempt = async (candidate: Candidate, prospect?: Prospect): Promise<boolean> => {
    const { id } = candidate.rule;
    grounds.log.progress(`Proving ${id}`);
    const result = await prove(candidate, grounds, known);
    const ranked = {
      ...result,
      ...(prospect
        ? confirmed(prospect, result)
        : scoreOfProof(result.candidate, result.proof, grounds.time)),
    };
    if (result.proof.accepted) proved.push(ranked);
    else selection.rejected.push({ id, reason: result.proof.reasons.join(" "), facts: ranked.facts });
    return result.proof.accepted;
  };
  const isLate = (): boolean => {
    selection.isCutShort ||= Date.now() > deadline;
    return selection.isCutShort;
  };

  for (const candidate of candidates) if (!isLate()) await attempt(candidate);
  const queue = prospects.toSorted((a, b) => b.score - a.score);
  const groups = new Set<string>();
  const settle = (bound: number): void => {
    proved.sort((a, b) => b.score - a.score);
    while (selection.chosen.length < max && proved[0] && proved[0].score >= bound)
      admit(proved.shift(), selection);
  };
  for (const prospect of queue) {
    settle(prospect.score);
    if (groups.has(prospect.group)) continue;
    const { id, facts } = prospect;
    if (prospect.score < LEAST_SCORE && !prospect.isAskedFor)
      selection.waiting.push({ id, facts, reason: "The evidence is too thin or too old." });
    else if (selection.chosen.length >= max || isLate())
      selection.waiting.push({ id, facts, reason: `It ranks below the first ${max}, so it was not proved.` });
    else {
      const written = await prospect.write();
      if ("reason" in written) selection.rejected.push({ ...written, facts });
      else if (await attempt(written, prospect)) groups.add(prospect.group);
    }
  }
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

/** A prospect's score, as far as the replay bears it out. */
function confirmed({ score, facts }: Prospect, { proof }: Proved): { score: number; facts: string[] } {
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
      reason: `It stands for the same mistake as \`${twin.candidate.rule.id}\`, which ranks higher.`,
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
