import type { Candidate } from "../rule/candidate.ts";
import { plural } from "../words.ts";
import type { Replay } from "./replay.ts";

/** So few hits say nothing of what the team wants. */
const FEW_HITS = 3;
const FEW_BUGS = 10;

/** Why the team does not seem to want the rule, if it does not. `conforming` is absent where it cannot be counted. */
export function disagreement(
  candidate: Candidate,
  replayed: Replay,
  hits: number,
  conforming: number | undefined,
): string | undefined {
  const { backtest, timeline, fixes } = replayed;
  const last = timeline.findLast(({ kind }) => kind === "fixed" || kind === "reversed");
  const undone = timeline.reduce((sum, { kind, sites }) => sum + (kind === "reversed" ? sites : 0), 0);
  if (backtest.reversed * (last?.kind === "reversed" ? 5 : 3) > fixes.length && undone * 5 > backtest.fixed) {
    return `The edit goes both ways: ${plural(fixes.length, "commit")} made it, and ${backtest.reversed} undid it.`;
  }
  const advises = candidate.apis?.some(({ role }) => role === "advised");
  if (advises && conforming === 0 && candidate.source === "history" && !candidate.isWritten)
    return "Today's code has no use of what the fixes wrote, so the advice is out of date.";
  // Where only a part of the history was replayed, the source has counted the rest.
  const fixed = Math.max(
    backtest.fixed,
    backtest.fixed > 0 ? (candidate.citedFixes?.length ?? 0) - replayed.misses.length : 0,
  );
  const isKnownBug = candidate.source === "catalogue" && candidate.nature === "bug";
  const obeying = Math.max(conforming ?? 0, fixed);
  if (hits <= obeying / (isKnownBug ? 1 : 2) || (isKnownBug && hits <= FEW_BUGS)) return undefined;
  if (hits <= FEW_HITS && (conforming === undefined || hits <= obeying)) return undefined;
  if (isMoving(replayed) && hits <= fixed * (fixed >= 5 ? 15 : 1)) return undefined;
  const right =
    conforming === undefined
      ? `${plural(fixed, "site")} ever fixed`
      : `${plural(conforming, "conforming site")}`;
  return `Today's code does not mostly obey it: ${plural(hits, "hit")} against ${right}, and it is not being moved that way.`;
}

/** Whether the latest commits take the mistake out far more than they put it in. */
function isMoving({ timeline, occasions, backtest }: Replay): boolean {
  const fixing = timeline.flatMap(({ kind }, index) => (kind === "fixed" ? index : []));
  const recent = timeline.slice(fixing.at(-2) ?? 0);
  const sites = (...kinds: string[]): number =>
    recent.reduce((sum, { kind, sites }) => sum + (kinds.includes(kind) ? sites : 0), 0);
  return (
    occasions >= 2 && backtest.reversed * 10 <= occasions && sites("fixed") >= sites("came-back", "reversed")
  );
}
