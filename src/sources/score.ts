import type { Proof } from "../prove/proof.ts";
import type { Candidate } from "../rule/candidate.ts";
import { plural } from "../words.ts";

export const YEAR = 365 * 86_400;

export interface Score {
  score: number;
  /** Its factors, a line each. */
  facts: string[];
}

/** A number, and why it is what it is. */
export type Factor = [number, string];

export const productOf = (factors: readonly Factor[]): Score => ({
  score: factors.reduce((product, [factor]) => product * factor, 1),
  facts: factors.map(([factor, why]) => `×${factor.toFixed(2)} ${why}`),
});

/** How much the history says. Each further fix adds less than the one before. */
export function support({
  fixes,
  authors,
  sites,
  cameBack,
}: Record<"fixes" | "authors" | "sites" | "cameBack", number>): number {
  const log = (count: number): number => Math.log2(Math.max(count, 1));
  return (
    log(1 + fixes) + 0.5 * log(authors) + 0.3 * log(sites) + 0.4 * log(1 + Math.min(cameBack, 2 * fixes))
  );
}

/** A mistake that nobody has made for years is worth less, but never nothing. */
export const recency = (seconds: number): number =>
  0.1 + 0.9 * 2 ** -((Math.max(seconds, 0) / (5 * YEAR)) ** 2);

/** The score of a candidate that its source did not weigh, on the scale of those from history. */
export function scoreOfProof({ nature, mentions = [] }: Candidate, proof: Proof, today: number): Score {
  const { fixes, authors, backtest, hits, conforming, timeline } = proof;
  const last = timeline.at(-1)?.date;
  const obeying = Math.max(conforming, backtest.fixed, 3);
  const factors: Factor[] = [
    [
      1 +
        0.6 * support({ fixes: fixes.length, authors, sites: backtest.fixed, cameBack: backtest.cameBack }) +
        Math.min(mentions.length, 2),
      `fixed in ${plural(fixes.length, "commit")}, and asked for in ${plural(mentions.length, "place")}`,
    ],
    [
      obeying / (obeying + hits.length),
      `${plural(hits.length, "hit")} today, and ${conforming} with the fixed form`,
    ],
    [
      last && hits.length === 0 ? recency(today - Date.parse(last) / 1000) : 1,
      last ? `last seen on ${last}` : "never seen in the history",
    ],
    [nature === "bug" ? 1.4 : 1, `a ${nature}`],
  ];
  return productOf(factors);
}
