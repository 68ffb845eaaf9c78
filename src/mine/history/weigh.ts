import { dateOf } from "../../history/commit.ts";
import { isMethod } from "../../shape/form.ts";
import type { Mistake } from "../../shape/shape.ts";
import { plural } from "../../words.ts";
import { recency, support } from "../score.ts";
import type { Tally } from "./tally.ts";

/** Why today's code or the history speaks against the mistake, however often it was fixed. */
export function objectionTo({ shape, trait, subject, into }: Mistake, tally: Tally): string | undefined {
  const { fixes, undone, hits, conforming, sites, flow, unanimity } = tally;
  if (subject === "gone") return "A finished rename: the old name no longer exists.";
  if (unanimity < 0.25 || into === "") return "The fixes do not agree on what to write instead.";
  if (undone * 3 > fixes)
    return `The edit goes both ways: ${plural(fixes, "commit")} made it, and ${undone} undid it.`;
  const dominates = `The old form is too common today: about ${plural(hits, "site")}, against ${shape.isOmission ? `${conforming} with the fixed form` : `${sites} ever fixed`}.`;
  if (shape.isOmission) {
    if (conforming === 0) return "Today's code has no site with the fixed form.";
    return hits > conforming / (shape.isBug ? 2.5 : 4) ? dominates : undefined;
  }
  const isMoving = fixes >= 4 && flow !== undefined && flow.recentlyFixed >= 2 * flow.recentlyMade;
  if (hits > sites * (isMoving ? 2 : trait ? 0.5 : 0.7)) return dominates;
  if (flow && sites < flow.removed * 0.2 && hits > 0)
    return `Most removals of the old form were no fixes: ${sites} of ${flow.removed}.`;
  return undefined;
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
export function scoreOf(
  mistake: Mistake,
  tally: Tally,
  today: number,
  isScoped: boolean,
): { score: number; facts: string[] } {
  const { fixes, authors, sites, undone, hits, conforming, flow, unanimity } = tally;
  const { shape, trait } = mistake;
  const obeying = shape.isOmission ? conforming : sites;
  const factors: [number, string][] = [
    [
      support({ fixes, authors, sites, cameBack: flow?.cameBack ?? 0 }),
      `${plural(fixes, "independent fix")} by ${plural(authors, "author")} at ${plural(sites, "site")}${flow ? `; written anew in ${plural(flow.cameBack, "commit")}` : ""}`.replace(
        "fixs",
        "fixes",
      ),
    ],
    [
      (obeying / (obeying + hits + 0.5)) ** (shape.isOmission ? 2 : 1),
      `about ${plural(hits, "hit")} today, and ${conforming} with the fixed form`,
    ],
    [1 - (1.5 * undone) / fixes, `undone in ${plural(undone, "commit")}`],
    [0.1 + 0.9 * unanimity, `${Math.round(unanimity * 100)}% of the fixes wrote what it advises`],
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
    factors.push([0.6, "a name of the repository's own, which it can change or remove instead"]);
  if (isMethod(mistake.form) && !shape.isBug && !trait)
    factors.push([0.75, "a method, whose name other types may share"]);
  if (mistake.terms?.every((term) => /^[A-Z]\w*$/.test(term)))
    factors.push([0.7, "a type's name, which often changes with the design"]);
  if (mistake.into === "=") factors.push([0.5, "a result is often taken up because new code needs it"]);
  if (isScoped) factors.push([0.75, "holds only in some folders"]);
  return {
    score: factors.reduce((product, [factor]) => product * factor, 1),
    facts: factors.map(([factor, why]) => `×${factor.toFixed(2)} ${why}`),
  };
}
