import type { Snapshot } from "../src/evidence/snapshot.ts";
import { ANY_MEMBER, anchorKey } from "../src/facts/anchor.ts";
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
  return prospects.map(({ hypothesis, estimates }) => {
    const dossier = estimates();
    return {
      values: namedValues(featuresOf(dossier).map(([value]) => value)),
      recurs: recurs(sequelOf(hypothesis), dossier.hits.length),
    };
  });
}

/** What the commits after some point did at the sites that a hypothesis speaks of. */
export interface Sequel {
  /** The edits that met its demand. */
  again: PlacedEdit[];
  undone: PlacedEdit[];
}

/** Holds hypotheses against the edits that `now` has and `then` had not. It runs no rule, so it can judge thousands. */
export async function sequelsIn(now: Snapshot, then: Snapshot): Promise<(hypothesis: Hypothesis) => Sequel> {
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

/** The team made the same fix again, more often than it undid one, and not just at a few of very many hits. */
export function recurs({ again, undone }: Sequel, hits: number): boolean {
  const occasions = (edits: readonly PlacedEdit[]): number =>
    independent(new Set(edits.map(({ commit }) => commit))).length;
  return occasions(again) > 2 * occasions(undone) && again.length * 5 >= hits;
}
