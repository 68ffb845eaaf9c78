import { groupBy } from "../group.ts";
import type { Commit } from "../history/commit.ts";
import { independent } from "../history/occasions.ts";
import { wordsIn } from "../history/words.ts";
import { isSideCode } from "../lang/roles.ts";
import type { Candidate, Place } from "../rule/candidate.ts";

/** What the ranking knows of a candidate. Before the proof, the learner's estimates stand in for the evidence. */
export interface Dossier extends Pick<Candidate, "source" | "nature" | "traits" | "isMinor"> {
  /** One entry for each fixed site. Its statements are known only after the proof. */
  fixed: readonly { commit: Commit; path: string; before?: string; after?: string }[];
  /** How many commits undid a fix. */
  undone: number;
  hits: readonly Place[];
  conforming: number;
  /** How many of the latest changes it would have stopped. */
  stopped: number;
  /** How many guides, reviews and issues speak of it. */
  mentions: number;
  /** A stock rule that is switched off reports the same, or a linter's config names it. */
  isKnownToLinters: boolean;
  /** The rare word that the fixes' subjects share most, with how unlikely that is. */
  sharedWord?: [string, number];
  /** The repository says in so many words what goes wrong. */
  isExplained: boolean;
  /** So little of the repository is in its language that this is most likely tooling. */
  isIncidental?: boolean;
  today: number;
}

/** The dossier, with what several features ask. */
export interface Summary extends Dossier {
  occasions: Commit[];
  /** How many of them made much the same edit. */
  agreeing: number;
  sitesIn(commit: Commit): number;
  live: number;
  lastFix: number;
}

const COMPARED = { occasions: 8, sites: 3 };
const LEAST_LIKENESS = 0.6;

function changedWords({ before = "", after = "" }: Dossier["fixed"][number]): Set<string> {
  const [old, written] = [wordsIn(before), wordsIn(after)];
  return new Set([...old, ...written].filter((word) => old.includes(word) !== written.includes(word)));
}

/** Edits whose statements are not known yet are taken to be alike. */
function areAlike(one: ReadonlySet<string>, other: ReadonlySet<string>): boolean {
  const shared = [...one].filter((word) => other.has(word)).length;
  return shared >= LEAST_LIKENESS * (one.size + other.size - shared);
}

export function summaryOf(dossier: Dossier): Summary {
  const byCommit = groupBy(dossier.fixed, ({ commit }) => commit);
  // Of two commits of one occasion, the smaller says more.
  const occasions = independent([...byCommit.keys()].sort((a, b) => a.size - b.size));
  const edits = occasions
    .slice(0, COMPARED.occasions)
    .map((commit) => (byCommit.get(commit) ?? []).slice(0, COMPARED.sites).map(changedWords));
  const echoesOf = (edit: Set<string>): number =>
    edits.filter((own) => own.some((other) => areAlike(edit, other))).length;
  return {
    ...dossier,
    occasions,
    agreeing: Math.max(0, ...edits.flat().map(echoesOf)),
    sitesIn: (commit) => byCommit.get(commit)?.length ?? 0,
    live: dossier.hits.filter(({ path }) => !isSideCode(path)).length,
    lastFix: Math.max(0, ...[...byCommit.keys()].map(({ time }) => time)),
  };
}
