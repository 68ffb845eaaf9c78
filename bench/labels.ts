import type { Snapshot } from "../src/evidence/snapshot.ts";
import { findWhy } from "../src/evidence/why.ts";
import type { Ranked } from "../src/mine/select.ts";
import type { Pin } from "./clones.ts";
import { readCorpus } from "./mining.ts";

export interface Labelled {
  label: "MERGE-VALUABLE" | "MERGE-MEH" | "COVERED" | "STOCK" | "DEAD" | "FALSE-HITS" | "WRONG";
  reason: string;
  /** Whether its `why` says what goes wrong. */
  why?: boolean;
}

/** A label belongs to what a rule says, so a rule that says something else needs a new one. */
export const labelOf = ({ repo }: Pin, { candidate }: Ranked): Labelled | undefined =>
  readCorpus<{ proposals: Record<string, Record<string, Labelled>> }>("labels").proposals[repo]?.[
    candidate.title
  ];

/** What a reader is given of one proposal: neither its rank nor its score. */
export async function packetOf({ candidate, proof }: Ranked, snapshot: Snapshot): Promise<string> {
  const { fixes, hits, conforming, backtest } = proof;
  const signed = (sign: string, code: string): string =>
    code
      .split("\n")
      .slice(0, 9)
      .map((line) => `    ${sign} ${line}`)
      .join("\n");
  const around = (path: string, line: number): string =>
    signed(
      "|",
      snapshot.sources
        .get(path)
        ?.split("\n")
        .slice(Math.max(line - 3, 0), line + 3)
        .join("\n") ?? "",
    );
  const stride = Math.ceil(hits.length / 5);
  return [
    `### ${candidate.title}`,
    ...(candidate.traits?.isPitfall ? [`Problem: ${candidate.problem}`] : []),
    `Why: ${(await findWhy(candidate, fixes, snapshot))?.text ?? "(none)"}`,
    `Fixed at ${backtest.fixed} sites in ${fixes.length} commits. Today: ${hits.length} hits, ${conforming} conforming.`,
    ...fixes
      .slice(0, 3)
      .map(
        ({ commit, date, subject, path, before, after }) =>
          `- fix ${commit.slice(0, 10)} ${date} ${subject} (${path})\n${signed("-", before)}\n${signed("+", after)}`,
      ),
    ...hits
      .filter((_, index) => index % stride === 0)
      .map(({ path, line }) => `- hit ${path}:${line}\n${around(path, line)}`),
  ].join("\n");
}
