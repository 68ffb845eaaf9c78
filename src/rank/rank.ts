import { features, featuresOf } from "./features.ts";
import type { Dossier } from "./summary.ts";
import fitted from "./weights.json" with { type: "json" };

/** A logistic model. `npm run bench -- --only fit` writes its file anew. */
export interface Model {
  bias: number;
  weights: Record<string, number>;
  /** The bot opens what scores at least this. */
  recommendFrom: number;
}

const model: Model = fitted;

export interface Rank {
  /** From 0 to 1: how likely a maintainer is to be glad of it. */
  score: number;
  isLikely: boolean;
  /** The features' values, in their order. */
  values: number[];
  /** Each feature's part, the largest first. */
  explain(): string[];
}

export const sumOf = ({ bias, weights }: Omit<Model, "recommendFrom">, values: readonly number[]): number =>
  features.reduce((sum, { name }, index) => sum + (weights[name] ?? 0) * (values[index] ?? 0), bias);

export const chanceOf = (sum: number): number => 1 / (1 + Math.exp(-sum));

/**
 * The weights are fitted on what the history alone suggests. A guide, two reviews or the agent give a reason that they
 * cannot weigh, so such a rule scores at least enough to be opened, unless it is idle or a linter knows it.
 */
function floorOf({ source, mentions, hits, fixed, stopped, isKnownToLinters }: Dossier): number {
  const isLive = hits.length + fixed.length + stopped > 0;
  const isVouchedFor =
    source === "review" ? mentions > 1 : (source === "docs" || source === "agent") && isLive;
  return isVouchedFor && !isKnownToLinters ? model.recommendFrom : 0;
}

/** How much better than the learner's estimates a proof may turn out. */
const SLACK = 0.4;

/** The most that a candidate is taken to score, before it is proved. */
export const promiseOf = (estimates: Dossier): number =>
  Math.max(
    floorOf(estimates),
    chanceOf(
      sumOf(
        model,
        featuresOf(estimates).map(([value]) => value),
      ) + SLACK,
    ),
  );

export function rank(dossier: Dossier, promise = 1): Rank {
  const own = featuresOf(dossier);
  const values = own.map(([value]) => value);
  const full = chanceOf(sumOf(model, values));
  const score = Math.min(Math.max(full, floorOf(dossier)), promise);
  const signed = (part: number): string => `${part < 0 ? "-" : "+"}${Math.abs(part).toFixed(2)}`;
  const explain = (): string[] => [
    ...own
      .map(([value, words], index) => ({
        part: value * (model.weights[features[index]?.name ?? ""] ?? 0),
        words,
      }))
      .filter(({ part }) => Math.abs(part) >= 0.005)
      .sort((a, b) => Math.abs(b.part) - Math.abs(a.part))
      .map(({ part, words }) => `${signed(part)} ${words}`),
    `${signed(model.bias)} where every candidate starts`,
    `That makes a score of ${full.toFixed(2)}${score < full - 0.005 ? `, or ${score.toFixed(2)} by the edits that the learner saw` : ""}, and the bot opens a proposal from ${model.recommendFrom.toFixed(2)}.`,
    ...(score > full ? [`It is raised to that, since it comes from the ${dossier.source}.`] : []),
  ];
  return { score, isLikely: score >= model.recommendFrom, values, explain };
}
