import type { Snapshot } from "../evidence/snapshot.ts";
import type { Change, Commit } from "../history/commit.ts";
import { eachTerm } from "../history/terms.ts";
import type { Candidate } from "../rule/candidate.ts";
import type { Searcher } from "./searcher.ts";

export interface Episode {
  commit: Commit;
  change: Change;
  /** The commit's place in the history. */
  order: number;
  isCited: boolean;
  /** It has an edit that the rule may be about. */
  mayFix?: boolean;
}

/**
 * How many changes are replayed at most: of those that may be fixes, and of the others. A run proves dozens of
 * candidates, and a person asks about one rule.
 */
const BUDGETS = { mined: [16, 20], catalogue: [10, 8], asked: [250, 250] } as const;

/** The changes to replay, oldest first, and how many there are that could concern the rule. */
export function episodesFor(
  candidate: Candidate,
  searcher: Searcher,
  { history }: Snapshot,
): { episodes: Episode[]; relevant: number } {
  const { focus } = searcher;
  const cited = new Set(candidate.citedFixes?.map(({ commit, path }) => `${commit} ${path}`));
  const fixedIn = new Set(candidate.fixedIn);
  const applies = new Map<string, boolean>();
  const concerned: Episode[] = [];
  for (const [order, commit] of history.commits.entries()) {
    for (const change of commit.changes) {
      const isCited = cited.size > 0 && cited.has(`${commit.id} ${change.oldPath ?? change.path}`);
      if (!isCited && !focus.test(change.terms) && !change.edits.some(({ form }) => focus.test(form)))
        continue;
      const isCovered = applies.get(change.path) ?? searcher.scanner.covers(change.path);
      applies.set(change.path, isCovered);
      if (isCovered) concerned.push({ commit, change, order, isCited });
    }
  }

  const editsOf = ({ change }: Episode) =>
    change.edits.filter(({ form, before }) => focus.test(focus.words ? form : `${form} ${before}`));
  const isNamed = (episode: Episode): boolean =>
    episode.isCited || (fixedIn.has(episode.commit.id.slice(0, 10)) && editsOf(episode).length > 0);
  const named = concerned.filter(isNamed);
  const fixes = named.length > 0 ? named : concerned.filter((episode) => editsOf(episode).length > 0);
  // The fixes show how the mistake is spelt, and how its cure is, which often has the same last name.
  const edits = named.flatMap(editsOf);
  const spelt = new Set(edits.map(({ form }) => form));
  const cures = new Set(edits.map(({ into }) => into).filter((into) => !spelt.has(into)));
  const closeness = (episode: Episode): number => {
    let best = editsOf(episode).length > 0 ? 2 : focus.words ? 0 : 1;
    let net = "";
    eachTerm(episode.change.terms, (term, count) => {
      const chain = term.replace(/\($/, "");
      if (count !== 0 && spelt.has(chain)) best = count > 0 ? 4 : Math.max(best, 3);
      else if (count !== 0 && !cures.has(chain)) net += ` ${term}`;
    });
    return best < 2 && focus.test(net) ? 2 : best;
  };
  const isFix = new Set(fixes);
  const others = concerned
    .filter((episode) => !isFix.has(episode))
    .map((episode) => ({ episode, rank: closeness(episode) }));
  const ranked = [4, 3, 2, 1].flatMap((rank) =>
    spread(others.flatMap((other) => (other.rank === rank ? other.episode : []))),
  );

  const [forFixes, forOthers] =
    BUDGETS[candidate.source === "catalogue" ? "catalogue" : focus.words ? "mined" : "asked"];
  const first = spread(fixes).slice(0, forFixes + Math.max(0, forOthers - ranked.length));
  const episodes = [
    ...first.map((episode) => ({ ...episode, mayFix: true })),
    ...ranked.slice(0, forFixes + forOthers - first.length),
  ];
  return { episodes: episodes.sort((a, b) => a.order - b.order), relevant: fixes.length + ranked.length };
}

/** The newest first, and a file of each commit before a second file of any. */
function spread(episodes: readonly Episode[]): Episode[] {
  const counts = new Map<Commit, number>();
  const numbered = episodes.map((episode) => {
    const count = counts.get(episode.commit) ?? 0;
    counts.set(episode.commit, count + 1);
    return { episode, count };
  });
  return numbered
    .sort((a, b) => a.count - b.count || b.episode.order - a.episode.order)
    .map(({ episode }) => episode);
}
