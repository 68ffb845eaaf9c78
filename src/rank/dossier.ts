import type { Evidence } from "../evidence/evidence.ts";
import { wordOf } from "../evidence/focus.ts";
import { lintersOf, type Measured } from "../evidence/measure.ts";
import type { Snapshot } from "../evidence/snapshot.ts";
import { findWhy } from "../evidence/why.ts";
import { groupBy } from "../group.ts";
import type { Commit } from "../history/commit.ts";
import { independent } from "../history/occasions.ts";
import type { Language } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import { sharedWordsIn } from "../learn/themes.ts";
import type { Dossier } from "./summary.ts";

const counted = new WeakMap<Snapshot, ReturnType<typeof sharedWordsIn>>();

export function sharedWordOf(snapshot: Snapshot, commits: readonly Commit[]): Dossier["sharedWord"] {
  const sharedWords = counted.get(snapshot) ?? sharedWordsIn(snapshot.history.commits);
  counted.set(snapshot, sharedWords);
  return commits.length > 1 ? sharedWords(independent(new Set(commits)))[0] : undefined;
}

/** A language with less of the code than this is that of the scripts, as Python is in many a Java project. */
const LEAST_SHARE = 0.05;

const incidental = new WeakMap<Snapshot, Language[]>();

function incidentalIn(snapshot: Snapshot): Language[] {
  const known = incidental.get(snapshot);
  if (known) return known;
  const lengthOf = (files: readonly [string, string][]): number =>
    files.reduce((sum, [, text]) => sum + text.length, 0);
  const files = [...snapshot.sources];
  const least = LEAST_SHARE * lengthOf(files);
  const languages = [...groupBy(files, ([path]) => syntaxOfPath(path)?.language)].flatMap(
    ([language, own]) => {
      const length = lengthOf(own);
      return language && length > 0 && length < least ? language : [];
    },
  );
  incidental.set(snapshot, languages);
  return languages;
}

/** A comment with which another linter is told to pass over a line. */
const SUPPRESSION = /nolint|nosec|noqa|-disable|-ignore|: ignore|#\[allow|SuppressWarnings/;

export async function dossierOf(
  { candidate, evidence }: Pick<Measured, "candidate" | "evidence">,
  snapshot: Snapshot,
): Promise<Dossier> {
  const { source, nature, traits, isMinor, mentions = [], apis = [] } = candidate;
  const hits = evidence.hits.filter(({ suppressed }) => !suppressed);
  const linters = await lintersOf(snapshot);
  const isSuppressed = ({ path, line }: Evidence["hits"][number]): boolean =>
    SUPPRESSION.test(snapshot.sources.get(path)?.split("\n", line).slice(-2).join("") ?? "");
  const isInConfig =
    traits?.form === "ban" &&
    traits.isSpecific &&
    apis.some((api) => api.role === "banned" && /.[A-Z_]/.test(wordOf(api)) && linters.names(wordOf(api)));
  return {
    ...{ source, nature, traits, isMinor, hits, today: snapshot.time, mentions: mentions.length },
    fixed: evidence.mended,
    isIncidental: incidentalIn(snapshot).includes(languageOf(candidate.rule.documents[0].dialect)),
    undone: evidence.backtest.reversed,
    conforming: traits?.form === "fault" ? traits.conforming : evidence.conforming,
    isExplained: Boolean(await findWhy(candidate, evidence.fixes, snapshot)),
    stopped: evidence.forecast.stopped.length,
    isKnownToLinters:
      evidence.stock !== undefined || isInConfig || (hits.length > 0 && hits.every(isSuppressed)),
    sharedWord: sharedWordOf(
      snapshot,
      evidence.mended.map(({ commit }) => commit),
    ),
  };
}
