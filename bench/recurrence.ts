import type { Snapshot } from "../src/evidence/snapshot.ts";
import { ANY_MEMBER, type Anchor, anchorKey } from "../src/facts/anchor.ts";
import { groupBy } from "../src/group.ts";
import type { PlacedEdit } from "../src/history/commit.ts";
import { independent } from "../src/history/occasions.ts";
import { editIndexOf, undoingsOf } from "../src/learn/edit-index.ts";
import type { Hypothesis } from "../src/learn/hypothesis.ts";
import { demandKey, demandsOf, editsOfCommits } from "../src/learn/mistakes.ts";
import { suggestions } from "../src/mine/suggestions.ts";
import { featuresOf } from "../src/rank/features.ts";
import { editsInPassing } from "../src/sources/history/passing.ts";
import type { Corpus, Pin } from "./clones.ts";
import { pastOf } from "./future.ts";
import { namedValues, snapshotAt } from "./mining.ts";

/** The features of a prospect of three years ago, and whether the team has made its fix again since. */
export interface Forecast {
  values: Record<string, number>;
  recurs: boolean;
}

/** Every prospect that the learner had three years before the pin. */
export async function forecastsOf(corpus: Corpus, pin: Pin): Promise<Forecast[]> {
  const now = await snapshotAt(corpus, pin);
  const commit = pastOf(now);
  if (!commit) return [];
  const then = await snapshotAt(corpus, { repo: pin.repo, commit });
  const { prospects } = await suggestions(then, { sources: ["history"] }, Number.POSITIVE_INFINITY);
  const sequelOf = await sequelsIn(now, then);
  const [before, after] = [usesIn(then), usesIn(now)];
  return prospects.map(({ hypothesis, estimates }) => {
    const dossier = estimates();
    const { anchors, demand } = hypothesis;
    const { again, undone } = sequelOf(hypothesis);
    const left = demand.form === "ban" ? after(anchors[0]) / Math.max(before(anchors[0]), 1) : 1;
    // Any common name goes at some sites, so a plain ban counts only where its name did not spread.
    const isIdle = demand.form === "ban" && !demand.replacement && left > 1;
    // Only a sample of a large sweep is read, so it shows in what is left of the name.
    const isWidely = left <= 0.5 || (again.length * 5 >= dossier.hits.length && !isIdle);
    return {
      values: namedValues(featuresOf(dossier).map(([value]) => value)),
      recurs: occasionsOf(again) > 2 * occasionsOf(undone) && isWidely,
    };
  });
}

const occasionsOf = (edits: readonly PlacedEdit[]): number =>
  independent(new Set(edits.map(({ commit }) => commit))).length;

/** How often the last two parts of an anchor's name stand in the code. */
function usesIn({ sources }: Snapshot): (anchor: Anchor) => number {
  const counts = new Map<string, number>();
  for (const text of sources.values())
    for (const chain of text.match(/[\w$]+(?:(?:\.|::)[\w$]+)*/g) ?? []) {
      const words = chain.split(/\.|::/);
      const pairs = words.slice(1).map((word, index) => `${words[index]} ${word}`);
      for (const key of [...words, ...pairs]) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  return ({ name }) =>
    counts.get((name.replace(/^new /, "").match(/[\w$]+/g) ?? []).slice(-2).join(" ")) ?? 0;
}

/** What the commits after some point did at the sites that a hypothesis speaks of. */
interface Sequel {
  /** The edits that met its demand. */
  again: PlacedEdit[];
  undone: PlacedEdit[];
}

/** Holds hypotheses against the edits that `now` has and `then` had not. It runs no rule, so it can judge thousands. */
async function sequelsIn(now: Snapshot, then: Snapshot): Promise<(hypothesis: Hypothesis) => Sequel> {
  const past = new Set(then.history.commits.map(({ id }) => id));
  const later = editsOfCommits(
    now.history.commits.filter(({ id }) => !past.has(id)),
    await editsInPassing(now),
  );
  const index = editIndexOf(later);
  const byOwner = groupBy(later, ({ edit }) => edit.anchor.name.replace(/[\w$]+$/, ANY_MEMBER));
  return (hypothesis) => {
    const { anchors, demand, conditions, folder = "", edits } = hypothesis;
    const known = new Set(edits.map(({ commit }) => commit.subject));
    const meets = ({ edit }: PlacedEdit): boolean =>
      demand.form === "ban"
        ? edit.isGone === true &&
          (!demand.replacement || anchors.length > 1 || edit.replacement?.name === demand.replacement.name)
        : demandsOf(edit).some((each) => demandKey(each.demand) === demandKey(demand));
    const again = anchors
      .flatMap((anchor) => index.from.get(anchorKey(anchor)) ?? byOwner.get(anchor.name) ?? [])
      .filter(
        ({ edit, change, commit }) =>
          !known.has(commit.subject) &&
          change.path.startsWith(folder) &&
          conditions.every((one) => edit.facts.includes(one)),
      )
      .filter(meets);
    return { again, undone: undoingsOf(hypothesis, index) };
  };
}
