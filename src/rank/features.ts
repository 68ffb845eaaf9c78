import { wordsOf } from "../evidence/sentences.ts";
import { compiled } from "../facts/site.ts";
import { groupBy } from "../group.ts";
import { type Commit, dateOf, SMALL_COMMIT, YEAR } from "../history/commit.ts";
import { closesReport, saysBug, saysHarm, saysTidying } from "../history/intent.ts";
import { independent } from "../history/occasions.ts";
import { wordsIn } from "../history/words.ts";
import { isSideCode } from "../lang/roles.ts";
import type { Candidate, Place } from "../rule/candidate.ts";
import { plural } from "../words.ts";

/** What the ranking knows of a candidate. Before the proof, the learner's estimates stand in for the evidence. */
export interface Dossier extends Pick<Candidate, "source" | "nature" | "traits"> {
  /** One entry for each fixed site. */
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
  today: number;
}

/** The dossier, with what several features ask. */
interface Summary extends Dossier {
  occasions: Commit[];
  sitesIn(commit: Commit): number;
  live: number;
  lastFix: number;
}

export interface Feature {
  name: string;
  /** Which way it may count. A fit on few examples must not turn a known sign around. */
  sign: 1 | -1 | 0;
  /** Its weight for want of examples, where the benchmark has hardly any. */
  prior?: number;
  /** The value, and what it says in plain words. */
  of(summary: Summary): [value: number, words: string];
}

const log = (count: number): number => Math.log2(1 + count);

function counting(name: string, words: string, test: (commit: Commit, summary: Summary) => boolean): Feature {
  return {
    name,
    sign: 1,
    of(summary) {
      const count = summary.occasions.filter((commit) => test(commit, summary)).length;
      return [log(Math.min(count, 7)), `${count} of the fixes ${words}`];
    },
  };
}

function share(
  name: string,
  sign: Feature["sign"],
  words: string,
  test: (commit: Commit, summary: Summary) => boolean,
): Feature {
  return {
    name,
    sign,
    of(summary) {
      const { occasions } = summary;
      const count = occasions.filter((commit) => test(commit, summary)).length;
      return [count / Math.max(occasions.length, 1), `${count} of ${occasions.length} fixes ${words}`];
    },
  };
}

const flag = (
  name: string,
  sign: Feature["sign"],
  words: string,
  test: (summary: Summary) => boolean,
): Feature => ({
  name,
  sign,
  of: (summary) => [Number(test(summary)), words],
});

const isSmall = ({ size }: Commit): boolean => size <= SMALL_COMMIT;

/** Whether the fixed sites are much of what the commit changed. */
const isFocused = (commit: Commit, { sitesIn }: Summary): boolean => commit.size <= 6 + 5 * sitesIn(commit);

function namesIt({ subject, body }: Commit, { traits }: Summary): boolean {
  const message = `${subject} ${body}`;
  // A plain word may be there by chance, and one that is spelt as code is not.
  return (traits?.names ?? []).some((name) =>
    /.[A-Z_]/.test(name) ? message.includes(name) : new RegExp(`\\b${name}`, "i").test(subject),
  );
}

const speaksOfIt = ({ subject }: Commit, { traits }: Summary): boolean =>
  traits !== undefined && compiled(`\\b(?:${traits.cue})`).test(wordsOf(subject).join(" "));

export const features: readonly Feature[] = [
  {
    name: "occasions",
    sign: 1,
    of: ({ occasions: { length } }) => [log(Math.min(length, 15)), `fixed on ${plural(length, "occasion")}`],
  },
  counting(
    "bugFixes",
    "are small and say that something broke",
    (commit) => isSmall(commit) && saysBug(commit),
  ),
  counting(
    "harm",
    "name a harm, such as a crash or a leak",
    (commit) => isSmall(commit) && saysHarm(commit) && !saysTidying(commit),
  ),
  counting(
    "reported",
    "close a report or add a test",
    (commit) => isSmall(commit) && saysBug(commit) && (closesReport(commit) || commit.hasTest === true),
  ),
  counting("focused", "changed little else", isFocused),
  counting("named", "name it in their message", namesIt),
  counting(
    "spoken",
    "speak of it in their subject",
    (commit, summary) => isSmall(commit) && speaksOfIt(commit, summary),
  ),
  counting(
    "clear",
    "are bug fixes that changed little else",
    (commit, summary) => saysBug(commit) && isFocused(commit, summary),
  ),
  {
    name: "span",
    sign: 1,
    of({ occasions }) {
      const times = occasions.map(({ time }) => time);
      const months = times.length > 1 ? (12 * (Math.max(...times) - Math.min(...times))) / YEAR : 0;
      return [log(Math.min(months, 15)) / 2, `fixed again after ${plural(Math.round(months), "month")}`];
    },
  },
  {
    name: "habit",
    sign: 1,
    of({ conforming, fixed, traits }) {
      const more = Math.max(conforming - fixed.length, 0);
      return [
        traits?.form === "ban" ? 0 : log(Math.min(more, 15)) / 2,
        `${plural(more, "site")} conformed without a fix`,
      ];
    },
  },
  {
    name: "outnumbered",
    sign: -1,
    of: ({ hits, fixed }) => [
      log(hits.length / (fixed.length + 1)),
      `${plural(hits.length, "hit")} against ${fixed.length} ever fixed`,
    ],
  },
  {
    name: "seen",
    sign: 0,
    of({ hits, fixed }) {
      const count = hits.filter((hit) => fixed.some(({ path }) => path === hit.path)).length;
      return [count / Math.max(hits.length, 1), `${count} of the hits are in files that the fixes changed`];
    },
  },
  flag(
    "plumbing",
    -1,
    "an argument of the repository's own function, which often only follows a new feature",
    ({ traits }) => traits?.isOwn === true && ["given", "option"].includes(traits.kind ?? ""),
  ),
  { name: "ofAnchor", sign: 1, of: ({ traits }) => [Math.log2(traits?.shares[0] ?? 0.5) / 2, ""] },
  { name: "ofChange", sign: 1, of: ({ traits }) => [Math.log2(traits?.shares[1] ?? 0.5) / 3, ""] },
  { name: "unlike", sign: -1, of: ({ traits }) => [2 * (1 - (traits?.likeness ?? 1)), ""] },
  { name: "conds", sign: 0, of: ({ traits }) => [traits?.conditions ?? 0, ""] },
  { name: "changedFacts", sign: -1, of: ({ traits }) => [log(traits?.changedFacts ?? 2) / 2, ""] },
  { name: "population", sign: 0, of: ({ conforming }) => [log(Math.min(conforming, 31)) / 2, ""] },
  { name: "noHits", sign: 0, of: ({ live }) => [Number(live === 0), ""] },
  { name: "twice", sign: 1, of: ({ occasions }) => [Number(occasions.length > 1), ""] },
  {
    name: "rest",
    sign: -1,
    of: ({ fixed }) => {
      const added = fixed
        .flatMap(({ before, after }) =>
          after === undefined
            ? []
            : [new Set(wordsIn(after).filter((w) => !wordsIn(before ?? "").includes(w))).size],
        )
        .sort((a, b) => a - b);
      return [log(added[added.length >> 1] ?? 2) / 2, ""];
    },
  },
  {
    name: "alike",
    sign: 1,
    of: ({ fixed, occasions }) => {
      const sets = occasions.slice(0, 6).map((c) =>
        fixed
          .filter((x) => x.commit === c && x.after !== undefined)
          .slice(0, 3)
          .map(({ before = "", after = "" }) => {
            const [a, b] = [wordsIn(before), wordsIn(after)];
            return new Set([...a.filter((w) => !b.includes(w)), ...b.filter((w) => !a.includes(w))]);
          }),
      );
      let best = 0;
      sets.forEach((one, i) => {
        for (const other of sets.slice(i + 1))
          for (const a of one)
            for (const b of other)
              best = Math.max(
                best,
                [...a].filter((w) => b.has(w)).length / (new Set([...a, ...b]).size || 1),
              );
      });
      return [2 * (fixed.every(({ after }) => after === undefined) && occasions.length > 1 ? 0.7 : best), ""];
    },
  },
  flag("wrapper", 1, "", ({ traits }) => traits?.swap === "wrapper"),
  flag("namesake", 1, "", ({ traits }) => traits?.swap === "namesake"),
  flag("sibling", -1, "", ({ traits }) => traits?.swap === "sibling"),
  flag("kOption", 0, "", ({ traits }) => traits?.kind === "option"),
  flag("kGiven", 0, "", ({ traits }) => traits?.kind === "given"),
  flag("kHandled", 0, "", ({ traits }) => ["handled", "handling"].includes(traits?.kind ?? "")),
  flag("unused", 0, "", ({ traits }) => traits?.form === "ban" && traits.uses === 0),
  flag("bare", 0, "", ({ traits }) => traits?.form === "ban" && !traits.remedy),
  {
    name: "agreeing",
    sign: 1,
    of: ({ fixed, occasions }) => {
      const sets = occasions.slice(0, 8).map((c) =>
        fixed
          .filter((x) => x.commit === c && x.after !== undefined)
          .slice(0, 3)
          .map(({ before = "", after = "" }) => {
            const [a, b] = [wordsIn(before), wordsIn(after)];
            return new Set([...a.filter((w) => !b.includes(w)), ...b.filter((w) => !a.includes(w))]);
          }),
      );
      const like = (a: Set<string>, b: Set<string>) =>
        [...a].filter((w) => b.has(w)).length / (new Set([...a, ...b]).size || 1) >= 0.6;
      const best = Math.max(
        1,
        ...sets.flat().map((a) => sets.filter((o) => o.some((b) => like(a, b))).length),
      );
      return [
        Math.log2(
          fixed.every(({ after }) => after === undefined) ? Math.min(Math.max(occasions.length, 1), 8) : best,
        ),
        "",
      ];
    },
  },
  { name: "sites", sign: 1, of: ({ fixed }) => [log(Math.min(fixed.length, 15)) / 2, ""] },
  {
    name: "authors",
    sign: 1,
    of: ({ occasions }) => [log(Math.min(new Set(occasions.map((c) => c.author)).size, 4)), ""],
  },
  flag("ownAnchor", 0, "own anchor", ({ traits }) => traits?.isOwn === true),
  flag("kGuard", 0, "guard", ({ traits }) => ["guarded", "tested"].includes(traits?.kind ?? "")),
  flag("kNear", 0, "near", ({ traits }) =>
    ["before", "after", "checked", "mentions"].includes(traits?.kind ?? ""),
  ),
  flag("kWrap", 0, "wrap", ({ traits }) => ["through", "passed", "chained"].includes(traits?.kind ?? "")),
  flag("kArg", 0, "arg", ({ traits }) => ["given", "option"].includes(traits?.kind ?? "")),
  flag("kFlow", 0, "flow", ({ traits }) =>
    ["handled", "held", "exits", "used", "inside", "caught", "handling"].includes(traits?.kind ?? ""),
  ),
  flag("kFault", 0, "fault", ({ traits }) => traits?.form === "fault"),
  flag(
    "kOwnBan",
    0,
    "ownban",
    ({ traits }) => traits?.form === "ban" && traits.remedy === "own" && !traits.isOwn,
  ),
  share(
    "inPassing",
    -1,
    "were made in passing, in a large commit",
    (commit, summary) => !isSmall(commit) && !isFocused(commit, summary) && !namesIt(commit, summary),
  ),
  share(
    "tidying",
    -1,
    "follow a linter, a deprecation or an upgrade, or only tidy",
    (commit) => saysTidying(commit) || commit.hasManifest === true,
  ),
  share("sweeps", 0, "swept it from several places at once", (commit, { sitesIn }) => sitesIn(commit) >= 3),
  {
    name: "spread",
    sign: 1,
    of({ fixed }) {
      const files = new Set(fixed.map(({ path }) => path.replace(/.*\//, ""))).size;
      return [log(Math.min(Math.max(files - 1, 0), 7)), `fixed in ${plural(files, "file")}`];
    },
  },
  {
    name: "sharedWord",
    sign: 1,
    of: ({ sharedWord: [word, surprise] = ["", 0] }) => [
      Math.min(surprise / 6, 1.5),
      `the fixes' subjects share the word "${word}"`,
    ],
  },
  {
    name: "theme",
    sign: 1,
    of: ({ traits }) => [
      log(Math.min(traits?.themeMonths ?? 0, 15)) / 2,
      `bug fixes of ${traits?.themeMonths} months added the same remedy`,
    ],
  },
  {
    name: "age",
    sign: -1,
    of: ({ today, lastFix }) => [
      lastFix ? Math.min((today - lastFix) / YEAR, 10) / 5 : 0,
      `last fixed on ${dateOf(lastFix)}`,
    ],
  },
  {
    name: "undone",
    sign: -1,
    of: ({ undone, occasions }) => [
      Math.min((2 * undone) / (occasions.length + 1), 1.5),
      `undone in ${plural(undone, "commit")}`,
    ],
  },
  {
    name: "unclear",
    sign: -1,
    of: ({ traits }) => [
      2 * (1 - (traits?.clarity ?? 1) * (traits?.unanimity ?? 1)),
      "such an edit is often made for other reasons, or the fixes differ",
    ],
  },
  {
    name: "chance",
    sign: -1,
    of: ({ traits }) => [2 * (traits?.chance ?? 0), "its conditions may be accidents of the fixed sites"],
  },
  {
    name: "generic",
    sign: -1,
    of: ({ traits }) => [
      Number(traits?.isSpecific === false),
      `its anchor has many meanings, and ${plural(traits?.uses ?? 0, "site")}`,
    ],
  },
  {
    name: "common",
    sign: -1,
    of: ({ traits, fixed }) => [
      log((traits?.uses ?? 0) / (fixed.length + 1) / 4) / 3,
      "its anchor is used far more often than it was fixed",
    ],
  },
  flag("explained", 1, "the repository says what goes wrong", ({ isExplained }) => isExplained),
  flag("omission", 0, "the fixes add a safeguard", ({ traits }) => traits?.form === "omission"),
  flag(
    "ownRemedy",
    1,
    "it advises a function of the repository's own",
    ({ traits }) => traits?.remedy === "own",
  ),
  flag("standing", 1, "it still stands in a few places", ({ live }) => live > 0 && live <= 8),
  { name: "hits", sign: -1, of: ({ hits }) => [log(hits.length) / 2, `${plural(hits.length, "hit")} today`] },
  {
    name: "conformity",
    sign: 1,
    of: ({ hits, conforming }) => [
      conforming / (conforming + hits.length + 2),
      `${conforming} of ${conforming + hits.length} sites conform`,
    ],
  },
  {
    name: "stopped",
    sign: 0,
    of: ({ stopped }) => [
      log(Math.min(stopped, 7)),
      `it would have stopped ${stopped} of the latest changes`,
    ],
  },
  flag(
    "finished",
    -1,
    "a finished migration: nobody has written the old form lately",
    (summary) => summary.traits?.form === "ban" && summary.live === 0 && summary.stopped === 0,
  ),
  flag(
    "sideCode",
    -1,
    "it was fixed only in scripts, examples or benchmarks",
    ({ fixed }) => fixed.length > 0 && fixed.every(({ path }) => isSideCode(path)),
  ),
  flag("stock", -1, "one of the repository's linters knows it", ({ isKnownToLinters }) => isKnownToLinters),
  flag(
    "knownBug",
    0,
    "it is a known bug, from the catalogue",
    ({ source, nature }) => source === "catalogue" && nature === "bug",
  ),
  {
    name: "mentions",
    sign: 1,
    prior: 2,
    of: ({ mentions }) => [log(Math.min(mentions, 3)), `asked for in ${plural(mentions, "place")}`],
  },
];

export function featuresOf(dossier: Dossier): [value: number, words: string][] {
  const byCommit = groupBy(dossier.fixed, ({ commit }) => commit);
  const summary: Summary = {
    ...dossier,
    // Of two commits of one occasion, the smaller says more.
    occasions: independent([...byCommit.keys()].sort((a, b) => a.size - b.size)),
    sitesIn: (commit) => byCommit.get(commit)?.length ?? 0,
    live: dossier.hits.filter(({ path }) => !isSideCode(path)).length,
    lastFix: Math.max(0, ...[...byCommit.keys()].map(({ time }) => time)),
  };
  return features.map((feature) => feature.of(summary));
}
