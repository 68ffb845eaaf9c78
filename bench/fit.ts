import { type Feature, features } from "../src/rank/features.ts";
import { chanceOf, type Model, type Ranking, sumOf } from "../src/rank/rank.ts";
import type { Sample } from "./ranking.ts";
import type { Forecast } from "./recurrence.ts";

/** What each outcome is worth. A rule that is true and trivial should still come before one that is wrong. */
const WORTH: Record<string, number> = {
  "MERGE-VALUABLE": 1,
  STOCK: 0.1,
  "MERGE-MEH": 0.2,
  DEAD: 0.05,
  COVERED: 0.05,
  "FALSE-HITS": 0,
  WRONG: 0,
};

const PENALTY = 3;
const ROUNDS = 300;

export const valuesOf = ({ values }: Pick<Sample, "values">): number[] =>
  features.map(({ name }) => values[name] ?? 0);

interface Row {
  values: number[];
  worth: number;
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** Logistic regression, one weight at a time, with a penalty on straying from the prior. It uses no chance. */
function regression(
  rows: readonly Row[],
  boundsOf: (feature: Feature) => Partial<Pick<Feature, "sign" | "prior">>,
): Model {
  const columns = [
    { values: rows.map(() => 1), weight: 0, penalty: 0, sign: 0, prior: 0 },
    ...features.map((feature, index) => {
      const { sign = 0, prior = 0 } = boundsOf(feature);
      return {
        values: rows.map(({ values }) => values[index] ?? 0),
        weight: 0,
        penalty: PENALTY,
        sign,
        prior,
      };
    }),
  ];
  const sums = new Float64Array(rows.length);
  for (let round = 0; round < ROUNDS; round++)
    for (const column of columns) {
      let [slope, curve] = [-column.penalty * (column.weight - column.prior), column.penalty];
      rows.forEach(({ worth }, row) => {
        const [chance, value] = [chanceOf(sums[row] ?? 0), column.values[row] ?? 0];
        slope += (worth - chance) * value;
        curve += chance * (1 - chance) * value * value;
      });
      const next = column.weight + Math.max(-1, Math.min(1, slope / curve));
      const step = (next * column.sign < 0 ? 0 : next) - column.weight;
      column.weight += step;
      for (const [row, value] of column.values.entries()) sums[row] = (sums[row] ?? 0) + step * value;
    }
  const [bias = 0, ...weights] = columns.map(({ weight }) => rounded(weight));
  return {
    bias,
    weights: Object.fromEntries(features.map(({ name }, index) => [name, weights[index] ?? 0])),
  };
}

/** Whether a maintainer is glad of a proposal. With so few examples, each weight is kept to its feature's sign. */
export const gladnessOf = (samples: readonly Sample[]): Model =>
  regression(
    samples.flatMap((sample) => {
      const worth = WORTH[sample.labelled?.label ?? ""];
      return worth === undefined ? [] : { values: valuesOf(sample), worth };
    }),
    (feature) => feature,
  );

export function fittedOn(all: readonly Sample[], forecasts: readonly Forecast[]): Ranking {
  // A catalogue entry is bound to be right about the repositories that it was drawn from.
  const samples = all.filter(({ wasInView }) => !wasInView);
  const { bias, weights } = gladnessOf(samples);
  const again = regression(
    forecasts.map((each) => ({ values: valuesOf(each), worth: Number(each.recurs) })),
    () => ({}),
  );
  return { bias, recommendFrom: thresholdOf({ bias, weights }, samples), weights, again };
}

/** The share of the recommended proposals that should be valuable. */
const PRECISION = 0.5;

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
  // Rounding up would leave out the very proposal that set it.
  return Math.floor(100 * (precise.at(-1)?.score ?? 0.5)) / 100;
}
