import { wordsOf } from "../evidence/sentences.ts";
import { compiled } from "../facts/site.ts";
import { type Commit, dateOf, SMALL_COMMIT, YEAR } from "../history/commit.ts";
import { saysBug, saysHarm, saysTidying } from "../history/intent.ts";
import { isSideCode } from "../lang/roles.ts";
import { plural } from "../words.ts";
import { type Dossier, type Summary, summaryOf } from "./summary.ts";

export interface Feature {
  name: string;
  /** Which way it may count. A fit on few examples must not turn a known sign around. */
  sign: 1 | -1;
  /** The weight that the fit starts from, where its examples, which all ranked high, say little. */
  prior?: number;
  /** It holds against a rule the number of today's hits, or that a linter knows it. Neither makes the rule wrong. */
  about?: "hits" | "linters";
  /** The value, and what it says in plain words. */
  of(summary: Summary): [value: number, words: string];
}

const MONTH = YEAR / 12;

const log = (count: number): number => Math.log2(1 + count);

function counting(name: string, words: string, test: (commit: Commit, summary: Summary) => boolean): Feature {
  return {
    name,
    sign: 1,
    of(summary) {
      const count = summary.occasions.filter((commit) => test(commit, summary)).length;
      return [log(Math.min(count, 7)), `${words} in ${plural(count, "commit")}`];
    },
  };
}

const flag = (
  name: string,
  sign: Feature["sign"],
  words: string,
  test: (summary: Summary) => boolean,
  prior?: number,
): Feature => ({ name, sign, prior, of: (summary) => [Number(test(summary)), words] });

function hitsAgainstFixes(name: string, applies: (summary: Summary) => boolean): Feature {
  return {
    name,
    sign: -1,
    about: "hits",
    of(summary) {
      const { hits, fixed, traits } = summary;
      const value = traits
        ? log(hits.length / (fixed.length + 1)) + log(hits.length) / 2
        : log(hits.length / 8);
      return [
        applies(summary) ? value : 0,
        `${plural(hits.length, "hit")} today, against ${fixed.length} ever fixed`,
      ];
    },
  };
}

function speaksOfIt({ subject, body, size }: Commit, { traits }: Summary): boolean {
  if (!traits) return false;
  // A plain word may be there by chance, and one that is spelt as code is not.
  const isNamed = traits.names.some((name) => /.[A-Z_]/.test(name) && `${subject} ${body}`.includes(name));
  return (
    isNamed || (size <= SMALL_COMMIT && compiled(`\\b(?:${traits.cue})`).test(wordsOf(subject).join(" ")))
  );
}

const isKnownBug = ({ source, nature, live, fixed, isIncidental }: Summary): boolean =>
  source === "catalogue" && nature === "bug" && fixed.length + live > 0 && !isIncidental;

const percent = (share = 1): string => `${Math.round(100 * share)}%`;

/** Whether the fixes were made for it, and are of one mistake. */
const ofTheFixes: readonly Feature[] = [
  {
    name: "agreeing",
    sign: 1,
    of: ({ agreeing }) => [Math.log2(agreeing || 1), `${agreeing} independent fixes wrote the same`],
  },
  {
    name: "differing",
    sign: -1,
    of: ({ agreeing, occasions, traits }) => [
      traits ? log(occasions.length - agreeing) : 0,
      `${occasions.length - agreeing} of the fixes wrote something else`,
    ],
  },
  counting(
    "bugFixes",
    "something broke, and little else changed,",
    (commit, { sitesIn }) => saysBug(commit) && commit.size <= 6 + 5 * sitesIn(commit),
  ),
  {
    name: "sites",
    sign: 1,
    of: ({ fixed }) => [log(Math.min(fixed.length, 63)) / 2, `fixed at ${plural(fixed.length, "site")}`],
  },
  {
    name: "purpose",
    sign: 1,
    of({ occasions, sitesIn }) {
      const share = Math.max(
        0,
        ...occasions.map((commit) => Math.min(1, (3 * sitesIn(commit)) / (commit.size + 1))),
      );
      return [share, `it is about ${percent(share)} of what one of the commits did`];
    },
  },
  counting("harm", "a harm, such as a crash or a leak, is named", saysHarm),
  counting("spoken", "the message speaks of it", speaksOfIt),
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
    name: "spread",
    sign: 1,
    of({ fixed }) {
      const files = new Set(fixed.map(({ path }) => path.replace(/.*\//, ""))).size;
      return [log(Math.min(Math.max(files - 1, 0), 7)), `fixed in ${plural(files, "file")}`];
    },
  },
  flag("explained", 1, "the repository says what goes wrong", ({ isExplained }) => isExplained, 0.3),
  {
    name: "tidying",
    sign: -1,
    of({ occasions }) {
      const count = occasions.filter((commit) => saysTidying(commit) || commit.hasManifest).length;
      return [
        count / Math.max(occasions.length, 1),
        `${count} of ${occasions.length} fixes follow a linter, a deprecation or an upgrade, or only tidy`,
      ];
    },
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
    name: "fresh",
    sign: 1,
    of: ({ today, lastFix }) => [
      lastFix ? MONTH / (MONTH + Math.max(today - lastFix, 0)) : 0,
      `it was being fixed as lately as ${dateOf(lastFix)}`,
    ],
  },
  {
    name: "undone",
    sign: -1,
    prior: -0.5,
    of: ({ undone, occasions }) => [
      Math.min((2 * undone) / (occasions.length + 1), 1.5),
      `undone in ${plural(undone, "commit")}`,
    ],
  },
  flag(
    "sideCode",
    -1,
    "it was fixed only in scripts, examples or benchmarks, or in a language that the product is not written in",
    ({ fixed, isIncidental }) =>
      fixed.length > 0 && (isIncidental || fixed.every(({ path }) => isSideCode(path))),
    -1,
  ),
];

/** Whether the learner may have taken a coincidence for a rule. */
const ofTheRule: readonly Feature[] = [
  {
    name: "unclear",
    sign: -1,
    of: ({ traits }) => [
      traits ? 2 * (1 - traits.clarity * traits.unanimity) + Number(traits.isCommonplace) : 0,
      "such an edit is often made for other reasons, or the fixes differ",
    ],
  },
  {
    name: "chance",
    sign: -1,
    prior: -0.5,
    of: ({ traits }) => [2 * (traits?.chance ?? 0), "its conditions may be accidents of the fixed sites"],
  },

  flag(
    "ban",
    -1,
    "it bans a name, which may have other uses than those that were fixed",
    ({ traits }) => traits?.form === "ban",
  ),
  flag(
    "family",
    1,
    "several members of one owner were fixed alike",
    ({ traits }) => traits?.isFamily === true,
  ),
  flag("generic", -1, "its anchor has many meanings", ({ traits }) => traits?.isSpecific === false),
  flag(
    "ownAnchor",
    -1,
    "its anchor is the repository's own, whose calls change with its features",
    ({ traits }) => traits?.isOwn === true,
  ),
  flag(
    "wrapper",
    1,
    "it advises the repository's own wrapper of what it bans",
    ({ traits }) => traits?.swap === "wrapper",
    0.5,
  ),
  flag(
    "pitfall",
    1,
    "the fixes are the known cure of a known pitfall",
    ({ traits }) => traits?.isPitfall === true,
    1,
  ),
  flag(
    "sibling",
    -1,
    "it swaps two functions of one owner, each of which has its use",
    ({ traits }) => traits?.swap === "sibling",
  ),
];

/** Whether today's code, and those who keep it, want the rule. */
const ofToday: readonly Feature[] = [
  {
    name: "habit",
    sign: 1,
    of({ conforming, fixed, traits }) {
      const more = traits && traits.form !== "ban" ? Math.max(conforming - fixed.length, 0) : 0;
      return [log(Math.min(more, 15)) / 2, `${plural(more, "site")} conformed without a fix`];
    },
  },
  {
    name: "conformity",
    sign: 1,
    of: ({ hits, conforming }) => [
      conforming / (conforming + hits.length + 2),
      `${conforming} of ${conforming + hits.length} sites conform`,
    ],
  },
  flag("stands", 1, "it still stands in the code", ({ live }) => live > 0),
  hitsAgainstFixes("outnumbered", ({ traits }) => traits?.form !== "ban"),
  // A team that is leaving a name may have most of the way before it, so a ban's hits have a weight of their own.
  hitsAgainstFixes("widespread", ({ traits }) => traits?.form === "ban"),
  {
    name: "confined",
    sign: -1,
    of({ traits }) {
      const files = traits?.files;
      return [
        files === undefined ? 0 : 2 / Math.max(files, 1),
        `it applies in only ${plural(files ?? 0, "file")}`,
      ];
    },
  },
  {
    name: "stopped",
    sign: 1,
    of: ({ stopped }) => [
      log(Math.min(stopped, 3)),
      `it would have stopped ${stopped} of the latest changes`,
    ],
  },
  flag(
    "finished",
    -1,
    "a finished migration: today's code has no use of the old name",
    ({ traits, stopped }) => traits?.form === "ban" && traits.uses === 0 && stopped === 0,
  ),
  {
    ...flag(
      "stock",
      -1,
      "one of the repository's linters knows it",
      ({ isKnownToLinters }) => isKnownToLinters,
      -3,
    ),
    about: "linters",
  },
  flag(
    "knownBug",
    1,
    "a known bug from the catalogue, which stands in the code or was fixed in it",
    isKnownBug,
  ),
  flag("minor", -1, "its only harm is a poorer message", ({ isMinor }) => isMinor === true, -1),
  {
    name: "repeated",
    sign: 1,
    prior: 1,
    of(summary) {
      const sites = summary.live + summary.fixed.length;
      return [
        isKnownBug(summary) ? Math.log2(Math.min(sites, 4)) : 0,
        `the known bug was made at ${plural(sites, "site")}, so it takes a rule and not just a fix`,
      ];
    },
  },
  flag(
    "harmless",
    -1,
    "the catalogue knows it, but it is no bug, or stands only in scripts and examples",
    (summary) => summary.source === "catalogue" && !isKnownBug(summary),
    -1,
  ),
  {
    name: "mentions",
    sign: 1,
    prior: 1,
    of: ({ mentions }) => [log(Math.min(mentions, 3)), `asked for in ${plural(mentions, "place")}`],
  },
];

export const features: readonly Feature[] = [...ofTheFixes, ...ofTheRule, ...ofToday];

export function featuresOf(dossier: Dossier): [value: number, words: string][] {
  const summary = summaryOf(dossier);
  return features.map((feature) => feature.of(summary));
}
