import { dateOf } from "../../history/commit.ts";
import { isMethod, nameOf } from "../../shape/form.ts";
import type { Mistake } from "../../shape/shape.ts";
import { swap } from "../../shape/swap.ts";
import { plural } from "../../words.ts";
import { type Factor, productOf, recency, type Score, support } from "../score.ts";
import { type Family, isBug } from "./weigh.ts";

/** The higher, the sooner a maintainer would write this rule. */
export function scoreOf(family: Family, today: number): Score {
  return productOf([...evidenceOf(family, today), ...kindOf(family), ...choiceOf(family)]);
}

/** What the history and today's code say. */
function evidenceOf({ members: [mistake], tally, isUnderWay }: Family, today: number): Factor[] {
  const { fixes, authors, sites, undone, hits, conforming, flow, unanimity, deliberate } = tally;
  const { shape, trait, subject, form, into, cure } = mistake;
  const obeying = shape.isOmission
    ? conforming
    : Math.max(sites, cure && !trait ? Math.min(conforming / 3, 3 * sites) : 0);
  const isNamesake =
    subject === "library" &&
    mistake.terms?.every((term) => term.endsWith("(")) === true &&
    nameOf(form) === nameOf(into) &&
    !/^(?:new|from|default)$/.test(nameOf(form));
  // Nobody makes these in passing: an added statement, a library's call exchanged for its namesake or with its
  // arguments untouched, or a piece of syntax swept away.
  const isSelfEvident =
    (isNamesake && !isMethod(into)) ||
    (shape.isBug && !shape.trust && into !== "=") ||
    ((subject === "library" || mistake.advised === "library") && tally.dropIns >= 0.8 && !isMethod(form)) ||
    (subject === undefined && tally.sweeps > 0 && unanimity >= 0.8);
  const factors: Factor[] = [
    [
      support({ fixes, authors, sites, cameBack: flow?.cameBack ?? 0 }),
      `fixed on ${plural(fixes, "occasion")} by ${plural(authors, "author")} at ${plural(sites, "site")}${flow ? `, and written anew in ${plural(flow.cameBack, "commit")}` : ""}`,
    ],
    [
      Math.max(((obeying + 1) / (obeying + 1 + hits)) ** (shape.isOmission ? 2 : 1.3), isUnderWay ? 0.5 : 0),
      `about ${plural(hits, "hit")} today, and ${conforming} with the fixed form${isUnderWay ? "; the change is under way" : ""}`,
    ],
    [
      1 -
        1.5 *
          Math.min(undone / fixes, (1.5 * tally.undoneSites) / sites, 0.6) *
          (hits * 20 < conforming ? 0.4 : 1),
      `undone in ${plural(undone, "commit")}`,
    ],
    [0.1 + 0.9 * unanimity, `${Math.round(unanimity * 100)}% of the fixes wrote what it advises`],
    [
      Math.max([0.55, 0.85, 1.1][deliberate] ?? 1.2, isSelfEvident ? 0.9 : 0),
      `${plural(deliberate, "commit")} made for this very edit`,
    ],
    [recency(today - tally.lastSeen), `last fixed or made on ${dateOf(tally.lastSeen)}`],
  ];
  if (flow && !isUnderWay) {
    const share = Math.min(1, sites / Math.max(flow.removed, 1));
    factors.push([0.3 + 0.7 * Math.sqrt(share), `${Math.round(share * 100)}% of its removals were fixes`]);
  }
  if (!shape.isOmission && !isUnderWay && hits > 10 && hits > sites * 0.5)
    factors.push([hits > 120 && hits > sites ? 0.45 : 0.7, "much of the old form is left"]);
  // A site that needed something else says little of the next site. A sweep says that the form itself is unwanted.
  if (!shape.isBug)
    factors.push(
      tally.sweeps > 0
        ? [1.15, "swept from several files at once"]
        : [
            shape === swap && !trait && !isNamesake && sites < 5 ? 0.45 : 0.7,
            "only ever fixed where it stood",
          ],
    );
  return factors;
}

/** What kind of rule it would be. */
function kindOf({ members: [mistake], tally, ignored }: Family): Factor[] {
  const { shape, trait, subject, advised, form, into, terms } = mistake;
  const isRetired = advised === "library" && !isMethod(into) && !isMethod(form);
  const isReplaced =
    advised !== undefined && !trait && tally.dropIns < 0.3 && terms?.some((term) => term.endsWith("("));
  const [name, newName] = [nameOf(form).toLowerCase(), nameOf(into).toLowerCase()];
  const factors: (Factor | false | undefined)[] = [
    isBug(mistake, tally) && [shape.isBug ? 1.7 : 1.3, "a bug"],
    shape.trust !== undefined && [shape.trust, `edits of the shape "${shape.name}" are often no mistakes`],
    subject === "own" &&
      !shape.isBug && [
        isRetired ? 0.9 : advised === "own" ? 0.35 : 0.55,
        "a name of the repository's own, which it can change or remove instead",
      ],
    isMethod(form) && !shape.isBug && !trait && [0.7, "a method, whose name other types may share"],
    isReplaced &&
      isMethod(into) &&
      !name.includes(newName) && [0.7, "the fixes rewrote the call, and did not just exchange it"],
    isType(mistake) && [0.6, "a type's name, which often changes with the design"],
    into === "=" && [0.45, "a result is often taken up because new code needs it"],
    shape.isOmission && tally.authors < 2 && tally.sites < 3 && [0.6, "one person's edit, made twice"],
    trait?.startsWith("arity") && [0.85, "holds only for one number of arguments"],
    ignored.length > 0 && [0.75, "holds only in some folders"],
  ];
  return factors.filter((factor) => Array.isArray(factor));
}

/** Two names that both work seldom mean quite the same, so each use that is left may be somebody's choice. */
function choiceOf({ members: [mistake], tally, isUnderWay }: Family): Factor[] {
  const { hits, fixes, sweeps, conforming } = tally;
  if (mistake.shape !== swap || hits === 0 || (isUnderWay && !isType(mistake))) return [];
  const isPursued = fixes >= 8 && sweeps >= 3 && conforming >= 3 * hits;
  const doubt = (1 + hits / 1.5) ** (mistake.trait && !mistake.trait.startsWith("arity") ? -0.3 : -0.6);
  return [[Math.max(doubt, isPursued ? 0.45 : 0), "the uses that are left may be deliberate"]];
}

const isType = ({ terms }: Mistake): boolean =>
  terms?.every((term) => /(?:^|\W)[A-Z]\w*[a-z]\w*$/.test(term)) ?? false;
