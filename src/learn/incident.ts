import { isNamed } from "../facts/anchor.ts";
import { type Fact, partsOf } from "../facts/fact.ts";
import { isCommonplace } from "../facts/kinds.ts";
import { namesOf } from "./hypothesis.ts";
import type { Rung } from "./ladder.ts";

const isOfKind = (one: Fact, kinds: readonly string[]): boolean => kinds.includes(partsOf(one).kind);

/** These tell where a site happens to stand or how it is spelt, and seldom why it is wrong. */
const CIRCUMSTANCES = ["function", "inside", "under", "count", "sort", "mentions"];

function isNamedInMessage(rung: Rung): boolean {
  const message = rung.edits.map(({ commit }) => `${commit.subject} ${commit.body}`.toLowerCase()).at(-1);
  return namesOf(rung).some((name) => message?.includes(name.toLowerCase()));
}

/** What makes a reading likelier to be the bug that was fixed. `docs/benchmark.md` says how the factors were fitted. */
const SIGNS: readonly [factor: number, holds: (rung: Rung) => boolean][] = [
  [1.25, isNamedInMessage],
  // A ladder prefers rungs with hits, but most bugs stand nowhere else.
  [2.4, ({ hits }) => hits.length === 0],
  [1.3, ({ anchors }) => isNamed(anchors[0])],
  [1.65, ({ demand }) => demand.form === "ban" && demand.replacement !== undefined],
  [0.7, ({ demand }) => demand.form !== "ban" && isCommonplace(demand.fact)],
  [0.63, ({ demand }) => demand.form === "omission" && isOfKind(demand.fact, ["passed", "through"])],
  [0.53, ({ conditions }) => conditions.some((one) => isOfKind(one, CIRCUMSTANCES))],
  [0.72, ({ edits }) => edits.some(({ edit }) => edit.isEcho)],
];

const HABIT = { most: 15, power: 0.42 };

/** A best reading with less merit than this is hardly ever the bug. */
export const DOUBTFUL_MERIT = 0.62;

/** Compares the readings of one commit. */
export function incidentMerit(rung: Rung): number {
  const conforming = rung.demand.form === "ban" ? 0 : Math.min(rung.conforming, HABIT.most);
  return SIGNS.reduce(
    (merit, [factor, holds]) => (holds(rung) ? merit * factor : merit),
    rung.merit * (1 + conforming) ** HABIT.power,
  );
}
