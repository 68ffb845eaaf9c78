import type { Mistake } from "../../shape/shape.ts";
import { plural } from "../../words.ts";
import { YEAR } from "../score.ts";
import type { Tally } from "./tally.ts";

/** Mistakes that would share one rule. */
export interface Family {
  members: [Mistake, ...Mistake[]];
  tally: Tally;
  /** The folders that the rule leaves out. */
  ignored: string[];
  isUnderWay?: boolean;
}

/** Why today's code or the history speaks against the mistake, however often it was fixed. */
export function objectionTo(
  { shape, trait, subject, advised, into, cure }: Mistake,
  tally: Tally,
): string | undefined {
  const { fixes, undone, hits, conforming, sites, flow, unanimity } = tally;
  if (subject === "gone") return "A finished rename: the old name no longer exists.";
  if (advised === "gone") return "What the fixes wrote no longer exists, so the advice would be wrong.";
  if (tally.undoneSince >= Math.min(2, fixes - 1) && tally.undoneSince > 0)
    return `The direction has changed: ${plural(tally.undoneSince, "commit")} went the other way after the last fix.`;
  if (unanimity < 0.25 || into === "") return "The fixes do not agree on what to write instead.";
  if (undone * 3 > fixes && tally.undoneSites * 5 > sites)
    return `The edit goes both ways: ${plural(fixes, "commit")} made it, and ${undone} undid it.`;
  const dominates = `The old form is too common today: about ${plural(hits, "site")}, against ${shape.isOmission ? `${conforming} with the fixed form` : `${sites} ever fixed`}.`;
  if (shape.isOmission) {
    if (conforming === 0) return "Today's code has no site with the fixed form.";
    return hits > conforming / (shape.leastRatio ?? 5) ? dominates : undefined;
  }
  const isMoving =
    fixes >= 4 && sites >= 15 && flow !== undefined && flow.recentlyFixed >= 2 * flow.recentlyMade;
  const isOutnumbered = subject === "library" && cure !== undefined && !trait && conforming >= 3 * hits;
  const isPursued = fixes >= 4 && tally.deliberate > 0 && undone === 0 && !trait;
  if (
    hits >
    sites *
      (isOutnumbered || (isPursued && fixes >= 8 && conforming >= hits)
        ? 3
        : isMoving
          ? cure
            ? 2
            : 1.3
          : isPursued
            ? 1.3
            : trait
              ? 0.5
              : 0.7)
  )
    return dominates;
  if (flow && sites < flow.removed * (isOutnumbered ? 0.08 : 0.2) && hits > 0)
    return `Most removals of the old form were no fixes: ${sites} of ${flow.removed}.`;
  return undefined;
}

/** Whether the latest fixes all go one way and new code follows them, though much of the old form is left. */
export function isUnderWay(
  { subject, advised, into }: Mistake,
  { fixes, sites, hits, undone, unanimity, flow }: Tally,
): boolean {
  if (
    !flow ||
    subject === "gone" ||
    advised === "gone" ||
    into === "" ||
    fixes < 2 ||
    undone > 0 ||
    unanimity < 0.4
  )
    return false;
  return (
    sites >= 5 &&
    hits <= sites * (flow.madeRight === undefined ? Math.min(Math.max(2, sites / 5), 15) : 15) &&
    flow.recentlyMade <= flow.recentlyFixed &&
    (flow.madeRight ?? 2) >= 2
  );
}

/** Why there is too little to go on. */
export function shortfallOf(
  { shape, trait }: Mistake,
  { fixes, flow, conforming, sites }: Tally,
): string | undefined {
  if (fixes < 2 && !(flow && flow.cameBack > 0 && sites >= 3))
    return "It was fixed on one occasion alone, and never came back.";
  if (trait && !shape.isOmission && fixes < 3 && sites < 5)
    return "Two fixes are too few for a rule that holds only in a special case.";
  return shape.isOmission && conforming < 2 ? "Today's code has too few sites to show a habit." : undefined;
}

export const isBug = ({ shape, into }: Mistake, { fixes, bugFixes }: Tally): boolean =>
  (shape.isBug === true && into !== "=") || (bugFixes >= 2 && bugFixes >= fixes * 0.6);

/** Several commits, not long ago, were made for this very edit, all wrote the same, and none was undone. */
export function isClear({ deliberate, dropIns, unanimity, undone, lastSeen }: Tally, today: number): boolean {
  // Two rewrites can agree by chance.
  const fewest = dropIns >= 0.5 ? 2 : 3;
  return deliberate >= fewest && unanimity >= 0.9 && undone === 0 && today - lastSeen < 2 * YEAR;
}
