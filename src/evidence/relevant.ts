import { type Change, type Commit, SMALL_COMMIT } from "../history/commit.ts";
import { onceEach } from "../once.ts";
import type { Candidate } from "../rule/candidate.ts";
import type { Searcher } from "./searcher.ts";
import type { Snapshot } from "./snapshot.ts";

export interface Episode {
  commit: Commit;
  change: Change;
  isCited: boolean;
}

/**
 * How much of the history is replayed. A ranking needs only the changes that may be fixes or undo them, and the
 * latest ones. What a maintainer reads needs the whole.
 */
export type Reach = "likely" | "whole";

/** Limits on work. The newest changes are taken. */
const MOST = { edited: 16, recent: 30, whole: 4000 };

/** Past this many changes, it pays to ask whether their files ever had the words around a match. */
const MANY = 30;

const everWritten = new WeakMap<Snapshot, (path: string) => string>();

/** Every word that a file has ever had, under any of its names. */
function wordsByPath(snapshot: Snapshot): (path: string) => string {
  const known = everWritten.get(snapshot);
  if (known) return known;
  const lists = new Map<string, string[]>();
  for (const { changes } of snapshot.history.commits)
    for (const { path, oldPath, words } of changes) {
      const list = lists.get(path) ?? [];
      lists.set(path, list);
      list.push(words, ...((oldPath && lists.get(oldPath)) || []).slice(0, 5000));
    }
  const wordsOf = onceEach((path: string) => [...new Set(lists.get(path)?.join(" ").split(" "))].join(" "));
  everWritten.set(snapshot, wordsOf);
  return wordsOf;
}

/** The changes that could make or mend a finding, oldest first. Only those that `isWanted` or that are named are looked at. */
export function relevantEpisodes(
  { citedFixes, fixedIn = [] }: Candidate,
  searcher: Searcher,
  snapshot: Snapshot,
  isWanted: (commit: Commit, change: Change) => boolean = () => true,
): Episode[] {
  const { focus } = searcher;
  const cited = new Set(citedFixes?.map(({ commit, path }) => `${commit} ${path}`));
  const named = new Set(
    [...(citedFixes?.map(({ commit }) => commit) ?? []), ...fixedIn].map((id) => id.slice(0, 10)),
  );
  const episodes: Episode[] = [];
  for (const commit of snapshot.history.commits) {
    const isNamed = named.size > 0 && named.has(commit.id.slice(0, 10));
    for (const change of commit.changes) {
      if (!isNamed && !isWanted(commit, change)) continue;
      const isCited = isNamed && cited.has(`${commit.id} ${change.oldPath ?? change.path}`);
      // A person who names a commit knows better than its words.
      const isAsked = isNamed && !citedFixes && commit.changes.length <= 20;
      if ((isCited || isAsked || focus.hasMatch(change.words)) && searcher.covers(change.path))
        episodes.push({ commit, change, isCited });
    }
  }
  if (episodes.length < MANY) return episodes;
  const ever = wordsByPath(snapshot);
  const possible = new Set(
    [...new Set(episodes.map(({ change }) => change.path))].filter((path) => focus.hasAll(ever(path))),
  );
  return episodes.filter(({ change, isCited }) => isCited || possible.has(change.path));
}

/** Whether the change edited a site that may be the rule's. */
export const mayFix = ({ commit, change }: Episode, { focus }: Searcher): boolean =>
  commit.size <= SMALL_COMMIT &&
  change.edits.some(({ anchor, replacement, facts }) =>
    focus.hasMatch(`${anchor.name} ${replacement?.name} ${facts}`),
  );

/** Those of the relevant changes that are replayed. `recent` holds the ids of the latest commits. */
export function withinReach(
  episodes: readonly Episode[],
  reach: Reach,
  recent: ReadonlySet<string>,
  searcher: Searcher,
): Episode[] {
  const newest = (most: number, isWanted: (episode: Episode) => boolean): Episode[] =>
    episodes.filter(isWanted).slice(-most);
  const taken = new Set(
    reach === "whole"
      ? [...newest(MOST.whole, () => true), ...newest(MOST.whole, ({ isCited }) => isCited)]
      : [
          ...newest(MOST.edited, ({ isCited }) => isCited),
          ...newest(MOST.edited, (episode) => mayFix(episode, searcher)),
          ...newest(MOST.recent, ({ commit }) => recent.has(commit.id)),
        ],
  );
  return episodes.filter((episode) => taken.has(episode));
}
