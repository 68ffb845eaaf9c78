import { groupBy } from "../../group.ts";
import type { Commit } from "../../history/commit.ts";
import { independent, saysBug } from "../../history/occasions.ts";
import { nameOf } from "../../shape/form.ts";
import type { Mistake, Witness } from "../../shape/shape.ts";
import { agreesWith, commitCount } from "../../shape/witnesses.ts";
import type { Entry } from "./ledger.ts";
import type { Sites } from "./today.ts";

/** What tokens alone tell of a mistake, or of several of one kin. */
export interface Tally {
  /** Fixing commits that are independent of each other, and how many of them say that something broke. */
  fixes: number;
  bugFixes: number;
  /** Those that were made for this very edit: see `isDeliberate`. */
  deliberate: number;
  /** Those that fixed several sites in several files. */
  sweeps: number;
  authors: number;
  sites: number;
  /** Commits that went the other way after the first fix. */
  undone: number;
  undoneSites: number;
  /** Those of them that came after the last fix. */
  undoneSince: number;
  /** The share of the fixing commits that wrote what the rule advises. */
  unanimity: number;
  /** The share of the fixes that kept the arguments as they were. */
  dropIns: number;
  hits: number;
  conforming: number;
  /** When it was first fixed, and when it was last fixed or made. */
  firstFix: number;
  lastFix: number;
  lastSeen: number;
  /** Only where the mistake is a term. */
  flow?: {
    /** Sites that were removed in any way since the first fix. */
    removed: number;
    /** Commits that wrote it anew after the first fix. */
    cameBack: number;
    /** Sites that were written, and fixed, since the third fix from the end. */
    recentlyMade: number;
    recentlyFixed: number;
    /** Sites that were written in the new form from the start, since the first fix. */
    madeRight?: number;
  };
}

export interface Evidence {
  sites: ReadonlyMap<Mistake, Sites>;
  ledger: ReadonlyMap<string, Entry[]>;
  /** Commits that closed a bug report. */
  incidents: ReadonlySet<string>;
}

const entriesOf = ({ terms = [] }: Mistake, ledger: Evidence["ledger"]): Entry[] =>
  terms.flatMap((term) => ledger.get(term) ?? []);

/** The changes that lose the old form and gain its cure in a rewrite too large to be an edit. */
function tradesOf(mistake: Mistake, ledger: Evidence["ledger"]): Entry[] {
  const keyOf = (commit: Commit, path: string): string => `${commit.id} ${path}`;
  const losses = mistake.cure ? entriesOf(mistake, ledger).filter(({ count }) => count < 0) : [];
  if (losses.length <= mistake.witnesses.length / 4 || mistake.witnesses.length < 2) return [];
  const seen = new Set(mistake.witnesses.map(({ commit, change }) => keyOf(commit, change.path)));
  const gains = new Set(
    ledger
      .get(mistake.cure ?? "")
      ?.filter(({ count }) => count > 0)
      .map(({ commit, path }) => keyOf(commit, path)),
  );
  return losses.filter(
    ({ commit, path }) => gains.has(keyOf(commit, path)) && !seen.has(keyOf(commit, path)),
  );
}

/** Whether the edit is what a commit is about: its subject names it, or it is much of what the commit changed. */
function isDeliberate({ subject, changes }: Commit, own: readonly Witness[]): boolean {
  const names = own
    .slice(0, 20)
    .flatMap(({ edit }) => [edit.form, edit.into])
    .map(nameOf);
  const words = new Set(subject.toLowerCase().match(/[\w$]+/g));
  // A short lower-case name may be there as an ordinary word.
  const isNamed = names.some(
    (name) => words.has(name.toLowerCase()) && (name.length > 6 || /.[A-Z_]/.test(name)),
  );
  const isQuoted = own
    .slice(0, 20)
    .some(({ edit }) =>
      [edit.form, edit.into].some((form) => form.length > 4 && /\.|::/.test(form) && subject.includes(form)),
    );
  const runs = changes.reduce((sum, change) => sum + change.runs.length, 0);
  return isNamed || isQuoted || (own.length > 0 && own.length * 3 >= runs);
}

export function tallyOf(
  family: readonly Mistake[],
  { sites, ledger, incidents }: Evidence,
  isInScope: (path: string) => boolean = () => true,
): Tally {
  const witnesses = family
    .flatMap((mistake) => mistake.witnesses)
    .filter(({ change }) => isInScope(change.path));
  const traded = family.flatMap((mistake) => tradesOf(mistake, ledger)).filter(({ path }) => isInScope(path));
  const commits = [...new Set([...witnesses, ...traded].map(({ commit }) => commit))].sort(
    (a, b) => a.time - b.time,
  );
  const fixes = independent(commits);
  const [firstFix = 0, lastFix = 0] = [commits[0]?.time, commits.at(-1)?.time];
  const undone = family
    .flatMap((mistake) => mistake.undone)
    .filter(({ commit, change }) => commit.time >= firstFix && isInScope(change.path));
  const agreeing = family.flatMap(({ into, witnesses: own }) =>
    own.filter((witness) => agreesWith(into, witness) && isInScope(witness.change.path)),
  );
  const count = (standing: keyof Sites, members: readonly Mistake[]): number =>
    members.reduce((sum, mistake) => sum + (sites.get(mistake)?.[standing].filter(isInScope).length ?? 0), 0);
  const byCommit = groupBy(agreeing, ({ commit }) => commit.id);
  const tally: Tally = {
    fixes: fixes.length,
    bugFixes: fixes.filter(
      (commit) =>
        incidents.has(commit.id) || (saysBug(commit) && isDeliberate(commit, byCommit.get(commit.id) ?? [])),
    ).length,
    deliberate: independent(commits.filter((commit) => isDeliberate(commit, byCommit.get(commit.id) ?? [])))
      .length,
    sweeps: [...byCommit.values()].filter(
      (own) => own.length >= 3 && new Set(own.map(({ change }) => change)).size >= 2,
    ).length,
    authors: new Set(fixes.map(({ author }) => author)).size,
    sites: witnesses.length + traded.length,
    undone: independent(new Set(undone.map(({ commit }) => commit))).length,
    undoneSites: undone.length,
    undoneSince: family[0]?.shape.isOmission
      ? 0
      : commitCount(undone.filter(({ commit }) => commit.time > lastFix)),
    dropIns: agreeing.filter(({ edit }) => edit.traits.includes("template:$*")).length / witnesses.length,
    unanimity:
      (commitCount([...agreeing, ...traded]) / commits.length +
        (agreeing.length + traded.length) / (witnesses.length + traded.length)) /
      2,
    hits: count("hit", family),
    conforming: count("conforming", [
      ...new Map(
        family.map((mistake) => [mistake.shape.isOmission ? mistake : mistake.into, mistake]),
      ).values(),
    ]),
    firstFix,
    lastFix,
    lastSeen: lastFix,
  };
  if (family.some(({ terms }) => terms === undefined)) return tally;

  const net = new Map<Commit, number>();
  for (const { commit, path, count: change } of family.flatMap((mistake) => entriesOf(mistake, ledger)))
    if (isInScope(path)) net.set(commit, (net.get(commit) ?? 0) + change);
  const since = (time: number, sign: 1 | -1): [Commit, number][] =>
    [...net].filter(([commit, change]) => commit.time >= time && change * sign > 0);
  const total = (entries: [Commit, number][]): number =>
    entries.reduce((sum, [, change]) => sum + Math.abs(change), 0);
  const gained = (cure: string): number =>
    (ledger.get(cure) ?? []).reduce(
      (sum, { commit, count }) => sum + (commit.time >= firstFix ? count : 0),
      0,
    );
  const recent = fixes.at(-3)?.time ?? firstFix;
  const back = since(firstFix + 1, 1).map(([commit]) => commit);
  return {
    ...tally,
    lastSeen: back.reduce((last, { time }) => Math.max(last, time), lastFix),
    flow: {
      removed: total(since(firstFix, -1)),
      cameBack: independent(back).length,

      madeRight: family[0]?.cure ? gained(family[0].cure) - agreeing.length - traded.length : undefined,
      recentlyMade: total(since(recent, 1)),
      recentlyFixed: [...witnesses, ...traded].filter(({ commit }) => commit.time >= recent).length,
    },
  };
}
