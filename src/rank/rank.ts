import { type Feature, features, featuresOf } from "./features.ts";
import type { Dossier } from "./summary.ts";
import fitted from "./weights.json" with { type: "json" };

/** A logistic model over the features. */
export interface Model {
  bias: number;
  weights: Record<string, number>;
}

/** `npm run bench -- --only fit` writes its file anew. */
export interface Ranking extends Model {
  /** The bot opens what scores at least this. */
  recommendFrom: number;
  /** Whether the team will make the same fix again. */
  again: Model;
}

const model: Ranking = fitted;

/** What is expected of a candidate. All chances are from 0 to 1. */
export interface Outlook {
  /** That a maintainer is glad of it. */
  score: number;
  /** The same, if nobody minded how many hits it has. */
  merit: number;
  /** The same as the score, if none of the repository's linters knew it. */
  worth: number;
  /** That the team makes the same fix again within three years. */
  again: number;
}

export interface Rank extends Outlook {
  isLikely: boolean;
  /** The features' values, in their order. */
  values: number[];
  /** Each feature's part, the largest first. */
  explain(): string[];
}

export const sumOf = ({ bias, weights }: Model, values: readonly number[]): number =>
  features.reduce((sum, { name }, index) => sum + (weights[name] ?? 0) * (values[index] ?? 0), bias);

export const chanceOf = (sum: number): number => 1 / (1 + Math.exp(-sum));

/**
 * Orders candidates, from 0 to 2. The recommended come first. A person who reads on past them looks for what the team
 * keeps fixing, so that counts most among the others. It has weighed the hits, which are not held against a rule twice.
 * One that was nearly recommended keeps a place, even if nothing is left to fix, or a stock rule would do.
 */
export const standingOf = ({ score, merit, worth, again }: Outlook): number =>
  score >= model.recommendFrom
    ? 1 + score
    : Math.max(again ** 0.8 * merit ** 0.2, 2 * Math.min(worth, model.recommendFrom) ** 2);

const sumWithout = (about: Feature["about"], values: readonly number[]): number =>
  sumOf(
    model,
    values.map((value, index) => (features[index]?.about === about ? 0 : value)),
  );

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

/**
 * The siblings of a fix are mostly mended within weeks or never, which a fit on three years cannot see. So the latest
 * fix has a head start, and each before it a smaller one.
 */
const HEAD_START = { latest: 1.6, fading: 0.8 };

function againOf({ traits }: Dossier, values: readonly number[]): number {
  const later = traits?.laterIncidents ?? Number.POSITIVE_INFINITY;
  return chanceOf(sumOf(model.again, values) + HEAD_START.latest * HEAD_START.fading ** later);
}

/** How much better than the learner's estimates a proof may turn out. */
const SLACK = 0.4;

/** The most that is expected of a candidate, before it is proved. */
export function promiseOf(estimates: Dossier): Outlook {
  const values = featuresOf(estimates).map(([value]) => value);
  const score = Math.max(floorOf(estimates), chanceOf(sumOf(model, values) + SLACK));
  return {
    score,
    merit: chanceOf(sumWithout("hits", values) + SLACK),
    worth: score,
    again: againOf(estimates, values),
  };
}

export function rank(dossier: Dossier, promise?: Outlook): Rank {
  const own = featuresOf(dossier);
  const values = own.map(([value]) => value);
  const full = chanceOf(sumOf(model, values));
  const earned = Math.min(Math.max(full, floorOf(dossier)), promise?.score ?? 1);
  // However good the rule, a line in the linter's config is less to keep.
  const score = dossier.isKnownToLinters ? Math.min(earned, model.recommendFrom - 0.01) : earned;
  const merit = Math.min(chanceOf(sumWithout("hits", values)), promise?.merit ?? 1);
  const worth = Math.min(chanceOf(sumWithout("linters", values)), promise?.worth ?? 1);
  // Its weights are fitted on the learner's estimates.
  const again = promise?.again ?? againOf(dossier, values);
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
    `That makes a score of ${full.toFixed(2)}${earned < full - 0.005 ? `, or ${earned.toFixed(2)} by the edits that the learner saw` : ""}, and the bot opens a proposal from ${model.recommendFrom.toFixed(2)}.`,
    ...(score < earned ? ["It is kept below that, since one of the repository's linters knows it."] : []),
    ...(score > full ? [`It is raised to that, since it comes from the ${dossier.source}.`] : []),
    ...(score < model.recommendFrom
      ? [
          `Below that, the order also counts the chance that the same fix is made again, which is ${again.toFixed(2)}.`,
        ]
      : []),
  ];
  return { score, merit, worth, again, isLikely: score >= model.recommendFrom, values, explain };
}
