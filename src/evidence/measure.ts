import { setImmediate } from "node:timers/promises";
import { parse } from "../engine/engine.ts";
import { importsIn } from "../facts/imports.ts";
import { wordsIn } from "../history/words.ts";
import { dialectOfSource } from "../lang/languages.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import { withCases } from "../learn/harden.ts";
import { type Linters, openLinters } from "../linters/stock.ts";
import { once } from "../once.ts";
import type { Candidate } from "../rule/candidate.ts";
import type { Evidence } from "./evidence.ts";
import { changedDeclarations, missingApis } from "./possible.ts";
import type { Reach } from "./relevant.ts";
import { replay } from "./replay.ts";
import type { Snapshot } from "./snapshot.ts";
import { today } from "./today.ts";
import { conformingSites } from "./twin.ts";
import { stockRemarks } from "./untyped.ts";

export interface Measured {
  /** It may have been narrowed, and have more fixtures. */
  candidate: Candidate;
  evidence: Evidence;
  remarks: string[];
}

const opened = new WeakMap<Snapshot, Promise<Linters>>();

export function lintersOf(snapshot: Snapshot): Promise<Linters> {
  const linters =
    opened.get(snapshot) ?? openLinters(snapshot.tree, snapshot.sourcePaths, snapshot.log, snapshot.sources);
  opened.set(snapshot, linters);
  return linters;
}

/** One candidate's turns in JavaScript and in the engine leave a core idle, which a second fills. */
const AT_ONCE = 2;

const planned = new WeakMap<Snapshot, () => Map<Candidate, Promise<Measured | undefined>>>();

/** Plans what a ranking needs of the candidates. The work starts when the first is asked for, or at `giveWay`. */
export function measureAhead(candidates: readonly Candidate[], snapshot: Snapshot, deadline: number): void {
  const start = (): Map<Candidate, Promise<Measured | undefined>> => {
    const results = new Map<Candidate, Promise<Measured | undefined>>();
    for (const [index, candidate] of candidates.entries()) {
      const turn = Promise.resolve(results.get(candidates[index - AT_ONCE] ?? candidate));
      const result = turn.then(() =>
        Date.now() > deadline ? undefined : measureNow(candidate, snapshot, "likely"),
      );
      // What fails here fails again for whoever asks for it.
      results.set(
        candidate,
        result.catch(() => undefined),
      );
    }
    return results;
  };
  planned.set(snapshot, once(start));
}

/** Long work in JavaScript alone awaits this now and then, so that the engine has planned work for the other cores. */
export function giveWay(snapshot: Snapshot): Promise<void> {
  planned.get(snapshot)?.();
  return setImmediate();
}

/** The same measures for a rule from any source. */
export async function measure(given: Candidate, snapshot: Snapshot, reach: Reach): Promise<Measured> {
  const ahead = reach === "likely" ? await planned.get(snapshot)?.().get(given) : undefined;
  return ahead ?? measureNow(given, snapshot, reach);
}

async function measureNow(given: Candidate, snapshot: Snapshot, reach: Reach): Promise<Measured> {
  const { candidate: narrowed, searcher, hits, remarks } = await today(given, snapshot, reach);
  // Most of the catalogue fires nowhere, and is refused however much conforms.
  const isSilent = reach === "likely" && narrowed.source === "catalogue" && hits.length === 0;
  const replayed = await replay(narrowed, searcher, snapshot, reach, isSilent);
  const lastFix = Math.max(0, ...replayed.mended.map(({ commit }) => commit.time));
  const sites = [
    ...replayed.mended.toReversed(),
    ...hits.map((hit) => ({ ...hit, blob: snapshot.tree.blobs.get(hit.path) ?? "" })),
  ];
  const candidate = await withRealCases(narrowed, sites, snapshot);
  const paths = [...new Set(sites.map(({ path }) => path))].filter((path) => snapshot.sources.has(path));
  // The learner has counted the uses of a replacement, and knows its owner.
  const isCounted = reach === "likely" || candidate.traits?.isSwap;
  const isIdle = isSilent && sites.length === 0;
  const evidence: Evidence = {
    ...replayed,
    hits,
    conforming:
      (isCounted ? candidate.traits?.conforming : undefined) ??
      (isIdle ? 0 : await conformingSites(candidate, hits, snapshot)),
    missing: [
      ...(await missingApis(candidate, snapshot)),
      ...changedDeclarations(candidate, lastFix, snapshot),
    ],
    stock: await (await lintersOf(snapshot)).stockRuleFor(candidate, paths),
  };
  if (reach === "whole") remarks.push(...(await stockRemarks(candidate, hits, snapshot)));
  return { candidate, evidence, remarks };
}

const REAL_CASES = 2;

/** Adds some of the repository's own mistakes, each alone in a file, to the fixtures of a rule that did not come from them. */
async function withRealCases(
  candidate: Candidate,
  sites: readonly { code: string; path: string; blob: string }[],
  { textOf, memo }: Snapshot,
): Promise<Candidate> {
  const { rule, fixtures } = candidate;
  if (fixtures.some(({ invalid }) => invalid.length > 0) && (candidate.isWritten || candidate.citedFixes))
    return candidate;
  const shown = sites.filter(({ code }) => code !== "").slice(0, REAL_CASES);
  if (shown.length === 0) return candidate;
  const key = ["real cases", rule, fixtures, shown.map(({ code, blob }) => [code, blob])];
  const more = await memo.recall(key, async () => {
    const cases: string[] = [];
    for (const { code, path, blob } of shown) {
      const [syntax, dialect] = [syntaxOfPath(path), dialectOfSource(path)];
      if (!syntax || !dialect) continue;
      const words = wordsIn(code);
      const imports = importsIn(parse(dialect, (await textOf(blob, path)) ?? ""), path).filter(({ local }) =>
        words.includes(local),
      );
      const body = /[;}]$/.test(code) ? code : code + syntax.terminator;
      cases.push(syntax.sample({ imports: [...new Set(imports.map(syntax.names.print))], body }));
    }
    return withCases(rule, fixtures, "invalid", cases);
  });
  return { ...candidate, fixtures: more };
}
