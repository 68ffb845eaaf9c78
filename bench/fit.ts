import { features } from "../src/rank/features.ts";
import { chanceOf, type Model, sumOf } from "../src/rank/rank.ts";
import type { Sample } from "./ranking.ts";

/** What each outcome is worth. A rule that is true and trivial should still come before one that is wrong. */
const WORTH: Record<string, number> = {
  "MERGE-VALUABLE": 1,
  STOCK: 0.15,
  "MERGE-MEH": 0.25,
  DEAD: 0.05,
  COVERED: 0.05,
  "FALSE-HITS": 0,
  WRONG: 0,
  "borne out": 1,
  idle: 0.15,
  contradicted: 0,
};

/** The future is a proxy, and a reader's label is the thing itself. */
const TRUST = { label: 1, verdict: 0.4 };
const PENALTY = 3;
const STEPS = 4000;

export const valuesOf = ({ values }: Sample): number[] => features.map(({ name }) => values[name] ?? 0);

/** Logistic regression with a penalty on large weights, each kept to its feature's sign. It uses no chance. */
export function fittedOn(samples: readonly Sample[]): Model {
  const rows = samples.flatMap((sample) => {
    const worth = WORTH[sample.labelled?.label ?? sample.verdict ?? ""];
    return worth === undefined
      ? []
      : { values: valuesOf(sample), worth, trust: sample.labelled ? TRUST.label : TRUST.verdict };
  });
  const model: Model = {
    bias: 0,
    recommendFrom: 0,
    weights: Object.fromEntries(features.map(({ name }) => [name, 0])),
  };
  const rate = 0.5 / rows.length;
  for (let step = 0; step < STEPS; step++) {
    const errors = rows.map(({ values, worth, trust }) => trust * (worth - chanceOf(sumOf(model, values))));
    model.bias += rate * errors.reduce((sum, error) => sum + error, 0);
    for (const [index, { name, sign, prior = 0 }] of features.entries()) {
      const weight = model.weights[name] ?? 0;
      const slope = rows.reduce(
        (sum, { values }, row) => sum + (errors[row] ?? 0) * (values[index] ?? 0),
        -PENALTY * (weight - prior),
      );
      const next = weight + rate * slope;
      model.weights[name] = next * sign < 0 ? 0 : next;
    }
  }
  const rounded = (value: number): number => Math.round(value * 100) / 100;
  const weights = Object.fromEntries(
    Object.entries(model.weights).map(([name, weight]) => [name, rounded(weight)]),
  );
  return { bias: rounded(model.bias), recommendFrom: rounded(thresholdOf(model, samples)), weights };
}

/** The share of the recommended proposals that should be valuable. */
const PRECISION = 0.6;

/** The lowest score above which enough of the labelled proposals are valuable. */
function thresholdOf(model: Model, samples: readonly Sample[]): number {
  const scored = samples
    .filter(({ labelled }) => labelled)
    .map((sample) => ({
      score: chanceOf(sumOf(model, valuesOf(sample))),
      isValuable: sample.labelled?.label === "MERGE-VALUABLE",
    }))
    .sort((a, b) => b.score - a.score);
  let valuable = 0;
  const precise = scored.filter(({ isValuable }, index) => {
    valuable += Number(isValuable);
    return valuable >= PRECISION * (index + 1);
  });
  return precise.at(-1)?.score ?? 0.5;
}
