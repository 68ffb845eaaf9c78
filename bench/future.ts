import { execFileSync } from "node:child_process";
import { focusOf } from "../src/evidence/focus.ts";
import { outcomeOf } from "../src/evidence/outcome.ts";
import { relevantEpisodes } from "../src/evidence/relevant.ts";
import { Searcher } from "../src/evidence/searcher.ts";
import type { Snapshot } from "../src/evidence/snapshot.ts";
import { YEAR } from "../src/history/commit.ts";
import { inLanes } from "../src/lanes.ts";
import type { Ranked } from "../src/mine/select.ts";
import type { Candidate } from "../src/rule/candidate.ts";
import type { Corpus, Pin } from "./clones.ts";
import { proposalsAt, snapshotAt } from "./mining.ts";

export type Verdict = "borne out" | "contradicted" | "idle";

/** How many proposals of each repository are held against its future. */
const JUDGED = 8;

/** The commit that was the latest three years before a snapshot's. Empty for a younger repository. */
export function pastOf({ time, repository }: Snapshot): string {
  const args = ["rev-list", "--first-parent", "-1", `--before=${time - 3 * YEAR}`, "HEAD"];
  return execFileSync("git", args, { cwd: repository.root, encoding: "utf8" }).trim();
}

/** Mines a repository as it was three years before the pin, and holds each proposal against the commits since. */
export async function futureOf(corpus: Corpus, pin: Pin): Promise<(Ranked & { verdict: Verdict })[]> {
  const now = await snapshotAt(corpus, pin);
  const commit = pastOf(now);
  if (!commit) return [];
  const { chosen, snapshot } = await proposalsAt(corpus, { repo: pin.repo, commit }, JUDGED, {
    isBrief: true,
  });
  const past = new Set(snapshot.history.commits.map(({ id }) => id));
  return inLanes(
    chosen,
    async (each) => ({ ...each, verdict: await verdictOn(each.candidate, past, now) }),
    1,
  );
}

/** A finding is mended when a commit ends it and keeps or edits its line, and left when it is new and never mended. */
async function verdictOn(candidate: Candidate, past: ReadonlySet<string>, now: Snapshot): Promise<Verdict> {
  const searcher = new Searcher(candidate.rule, focusOf(candidate));
  const episodes = relevantEpisodes({ ...candidate, citedFixes: [] }, searcher, now).filter(
    ({ commit }) => !past.has(commit.id),
  );
  const outcomes = await inLanes(episodes, ({ change }) => outcomeOf(change, { searcher }, now));
  const left: string[] = [];
  const take = (list: string[], fingerprint: string): boolean =>
    list.includes(fingerprint) && list.splice(list.indexOf(fingerprint), 1).length > 0;
  let mended = 0;
  for (const commit of new Set(episodes.map((episode) => episode.commit))) {
    const own = outcomes.flatMap((outcome, index) => (episodes[index]?.commit === commit && outcome) || []);
    const deleted = own.flatMap((outcome) => outcome.deleted);
    for (const { fingerprint } of own.flatMap(({ fixed }) => fixed)) {
      mended++;
      take(left, fingerprint);
    }
    // Code that only moved was not written.
    for (const { fingerprint } of own.flatMap(({ made }) => made))
      if (!take(deleted, fingerprint)) left.push(fingerprint);
  }
  if (mended > 0 && left.length <= mended) return "borne out";
  return left.length >= 3 && left.length > mended ? "contradicted" : "idle";
}
