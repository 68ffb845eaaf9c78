import { dateOf } from "../../history/commit.ts";
import { isMethod } from "../../shape/form.ts";
import type { Mistake } from "../../shape/shape.ts";
import { plural } from "../../words.ts";
import { productOf, recency, type Score, support } from "../score.ts";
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
          ? 2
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
    sites >= 5 && hits <= sites * 15 && flow.recentlyMade <= flow.recentlyFixed && (flow.madeRight ?? 2) >= 2
  );
}

/** Why there is too little to go on. */
export function shortfallOf(
  { shape, trait }: Mistake,
  { fixes, flow, conforming, sites }: Tally,
): string | undefined {
  if (fixes < 2 && !(flow && flow.cameBack > 0 && sites >= 3))
    return "It was fixed on one occasion alone, and never came back.";
  if (trait && !shape.isOmission && fixes < 3)
    return "Two fixes are too few for a rule that holds only in a special case.";
  return shape.isOmission && conforming < 2 ? "Today's code has too few sites to show a habit." : undefined;
}

export const isBug = ({ shape }: Mistake, { fixes, bugFixes }: Tally): boolean =>
  shape.isBug === true || (bugFixes >= 2 && bugFixes >= fixes * 0.6);

/** The higher, the sooner a maintainer would write this rule. Each factor comes with a line that explains it. */
export function scoreOf({ members: [mistake], tally, ignored, isUnderWay }: Family, today: number): Score {
  const { fixes, authors, sites, undone, hits, conforming, flow, unanimity } = tally;
  const { shape, trait } = mistake;
  const obeying = shape.isOmission
    ? conforming
    : Math.max(sites, mistake.cure && !trait ? Math.min(conforming / 2, 5 * sites) : 0);
  // Nobody makes these in passing: an added statement, or a library's call exchanged with its arguments untouched.
  const isSelfEvident =
    (shape.isBug && !shape.trust && mistake.into !== "=") ||
    (mistake.subject === "library" && tally.dropIns >= 0.8 && !isMethod(mistake.form));
  const factors: [number, string][] = [
    [
      support({ fixes, authors, sites, cameBack: flow?.cameBack ?? 0 }),
      `${plural(fixes, "independent fix")} by ${plural(authors, "author")} at ${plural(sites, "site")}${flow ? `; written anew in ${plural(flow.cameBack, "commit")}` : ""}`.replace(
        "fixs",
        "fixes",
      ),
    ],
    [
      Math.max((obeying / (obeying + hits + 0.5)) ** (shape.isOmission ? 2 : 1), isUnderWay ? 0.5 : 0),
      `about ${plural(hits, "hit")} today, and ${conforming} with the fixed form`,
    ],
    [
      1 - 1.5 * Math.min(undone / fixes, (1.5 * tally.undoneSites) / sites, 0.6),
      `undone in ${plural(undone, "commit")}`,
    ],
    [0.1 + 0.9 * unanimity, `${Math.round(unanimity * 100)}% of the fixes wrote what it advises`],
    [
      Math.max([0.5, 0.85, 1.1][tally.deliberate] ?? 1.25, isSelfEvident ? 0.9 : 0),
      `${plural(tally.deliberate, "commit")} made for this very edit`,
    ],
    [recency(today - tally.lastSeen), `last fixed or made on ${dateOf(tally.lastSeen)}`],
  ];
  if (flow) {
    const share = Math.min(1, sites / Math.max(flow.removed, 1));
    factors.push([0.3 + 0.7 * Math.sqrt(share), `${Math.round(share * 100)}% of its removals were fixes`]);
  }
  if (isBug(mistake, tally)) factors.push([1.4, "a bug"]);
  if (trait && !shape.isOmission) factors.push([0.85, "holds only in a special case"]);
  if (shape.trust) factors.push([shape.trust, `edits of the shape "${shape.name}" are often no mistakes`]);
  if (mistake.subject === "own" && !shape.isBug)
    factors.push([
      mistake.advised === "library" && !isMethod(mistake.into) && !isMethod(mistake.form) ? 0.9 : 0.55,
      "a name of the repository's own, which it can change or remove instead",
    ]);
  if (isMethod(mistake.form) && !shape.isBug && !trait)
    factors.push([0.75, "a method, whose name other types may share"]);
  if (mistake.terms?.every((term) => /^[A-Z]\w*$/.test(term)))
    factors.push([0.7, "a type's name, which often changes with the design"]);
  if (mistake.into === "=") factors.push([0.5, "a result is often taken up because new code needs it"]);
  if (ignored.length > 0) factors.push([0.75, "holds only in some folders"]);
  return productOf(factors);
}
