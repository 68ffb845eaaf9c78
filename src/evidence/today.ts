import { posix } from "node:path";
import picomatch from "picomatch";
import { functionsAround } from "../facts/around.ts";
import { Code } from "../facts/code.ts";
import { inDialect } from "../facts/dialect.ts";
import { fact } from "../facts/fact.ts";
import { clauseOf, writerFor } from "../facts/writer.ts";
import { declaredIn } from "../history/words.ts";
import { hostOfPath } from "../lang/host.ts";
import { dialectOfSource, languageOf } from "../lang/languages.ts";
import { isAddress } from "../lang/names.ts";
import { roleGlobs } from "../lang/roles.ts";
import { syntaxOf, syntaxOfPath } from "../lang/syntaxes.ts";
import { withCases } from "../learn/harden.ts";
import type { Candidate } from "../rule/candidate.ts";
import { withDocuments } from "../rule/documents.ts";
import { withFolders } from "../rule/glob.ts";
import { escapedGlob } from "../rule/paths.ts";
import { focusOf, wordOf } from "./focus.ts";
import { apisOf } from "./possible.ts";
import type { Reach } from "./relevant.ts";
import { type Hit, Searcher } from "./searcher.ts";
import type { Head } from "./snapshot.ts";

export interface Today {
  candidate: Candidate;
  searcher: Searcher;
  hits: Hit[];
  remarks: string[];
}

/** Today's hits. A rule that is ours to change is first narrowed by those that are none. */
export async function today(given: Candidate, head: Head, reach: Reach): Promise<Today> {
  const search = async (candidate: Candidate, remarks: string[]): Promise<Today> => {
    const searcher = new Searcher(candidate.rule, focusOf(candidate));
    return {
      candidate,
      searcher,
      remarks,
      hits: await (reach === "whole" ? searcher.check(head) : searcher.estimate(head)),
    };
  };
  const first = await search(given.isWritten ? given : forSources(given, head), []);
  const wrappers = given.isFixedInWrapper ? [] : await wrappersAround(first.hits, given, head);
  const names = `\`${wrappers.join("`, `")}\``;
  if (given.isWritten)
    return {
      ...first,
      remarks:
        wrappers.length > 0 ? [`It fires inside ${names}, which it recommends. Exempt that function.`] : [],
    };
  const foreign = [...new Set(first.hits.map(({ path }) => path))].filter((path) => !head.sources.has(path));
  const homes = given.isFixedInWrapper ? [] : homesOfAdvice(first.hits, given, head);
  if (foreign.length + wrappers.length + homes.length === 0) return first;
  const outside = ignoring(first.candidate, [...foreign, ...homes].map(escapedGlob));
  return homes.length > 0
    ? search(outside, [`It leaves out \`${homes.join("`, `")}\`, where what it recommends is written.`])
    : search(
        wrappers.reduce(exempting, outside),
        wrappers.length > 0 ? [`The body of ${names} is exempt, since the rule recommends it.`] : [],
      );
}

/** A module up to this long is about one thing. */
const SMALL_MODULE = 500;

/** The small modules with a hit that declare an advised name, and in which nobody has fixed one. They are the wrapper. */
function homesOfAdvice(hits: readonly Hit[], candidate: Candidate, { sources }: Head): string[] {
  const advised = apisOf(candidate).filter(({ role, module }) => role === "advised" && module !== undefined);
  return [...new Set(hits.map(({ path }) => path))].filter((path) => {
    const syntax = syntaxOfPath(path);
    if (!syntax || candidate.citedFixes?.some((fix) => fix.path === path)) return false;
    return advised.some((api) => {
      const holds = (file: string): boolean =>
        syntax.names.holds({ module: api.module, path: api.name.split(/\.|::/) }, file);
      const isHome = (files: readonly string[]): boolean => {
        const text = files.map((file) => sources.get(file)).join("\n");
        return text.split("\n").length <= SMALL_MODULE && declaredIn(syntax, text).includes(wordOf(api));
      };
      // A package with an address, as in Go, is a folder of files.
      return (
        holds(path) &&
        (isHome([path]) || (isAddress(api.module ?? "") && isHome([...sources.keys()].filter(holds))))
      );
    });
  });
}

const ignoring = (candidate: Candidate, globs: readonly string[]): Candidate =>
  withDocuments(candidate, (document) => ({
    ...document,
    ignores: [...new Set([...(document.ignores ?? []), ...globs])],
  }));

const usedGlobs = new WeakMap<Head["tree"], Map<string, string[]>>();

/** Keeps a rule to production code. Of the globs for the rest, it gets the first for tests and those that are needed. */
function forSources(candidate: Candidate, { tree, config }: Head): Candidate {
  const language = languageOf(candidate.rule.documents[0].dialect);
  const known = usedGlobs.get(tree) ?? new Map<string, string[]>();
  usedGlobs.set(tree, known);
  if (!known.has(language.id)) {
    const all = [...tree.blobs.keys()];
    let paths = all.filter((path) => syntaxOfPath(path)?.language === language);
    const isNeeded = (glob: string): boolean => {
      const [matches, count] = [picomatch(glob, { dot: true }), paths.length];
      paths = paths.filter((path) => !matches(path));
      return language.testGlobs[0] === glob || paths.length < count;
    };
    // A rule for scripts would also run on those in pages, which are mostly a tool's work.
    const pages = all.filter((path) => hostOfPath(path)?.guests.includes(language.dialects[0].name));
    known.set(language.id, [
      ...roleGlobs(language).flatMap(([, globs]) => globs.filter(isNeeded)),
      ...new Set(pages.map((path) => `**/*${posix.extname(path)}`)),
      ...withFolders(config.mine.ignore),
    ]);
  }
  return ignoring(candidate, known.get(language.id) ?? []);
}

/** The names of the advised functions that today's hits stand in. The body of a wrapper is no violation. */
async function wrappersAround(
  hits: readonly Hit[],
  candidate: Candidate,
  { sources, tree, memo }: Head,
): Promise<string[]> {
  const advised = apisOf(candidate)
    .filter(({ role }) => role === "advised")
    .map(wordOf);
  const around: string[] = [];
  for (const { path, line } of hits.slice(0, 100)) {
    const [syntax, dialect, text = ""] = [syntaxOfPath(path), dialectOfSource(path), sources.get(path)];
    const above = text.split("\n", line).slice(-200).join("\n");
    if (!syntax || !dialect || !advised.some((name) => above.includes(name))) continue;
    const names = await memo.recall(["functions", tree.blobs.get(path), path, line], () =>
      new Code(syntax, dialect, path, text).sitesOn(line, line).flatMap(functionsAround),
    );
    around.push(...names);
  }
  return advised.filter((name) => around.includes(name));
}

function exempting(candidate: Candidate, wrapper: string): Candidate {
  const syntax = syntaxOf(languageOf(candidate.rule.documents[0].dialect));
  if (!syntax) return candidate;
  const clause = clauseOf(writerFor(syntax, { type: "call", name: wrapper }), fact("function", wrapper));
  const name = `is-inside-${wrapper}`;
  const narrowed = withDocuments(candidate, (document) => ({
    ...document,
    rule: { ...document.rule, all: [...(document.rule.all ?? []), { not: { matches: name } }] },
    utils: { ...document.utils, [name]: inDialect(document.dialect, clause) },
  }));
  // A real case may have been taken from the wrapper, and otherwise one is put into it.
  const all = candidate.fixtures.flatMap(({ invalid }) => invalid);
  const emptied = candidate.fixtures.map((own) => ({ ...own, invalid: [] }));
  const renamed = all
    .slice(0, 1)
    .map((code) => code.replace(/(\b(?:func?|function|def|fn|void) )[\w$]+\(/, `$1${wrapper}(`));
  return {
    ...narrowed,
    fixtures: withCases(narrowed.rule, withCases(narrowed.rule, emptied, "invalid", all), "valid", renamed),
  };
}
