import { posix } from "node:path";
import picomatch from "picomatch";
import type { Snapshot } from "../evidence/snapshot.ts";
import { anywhere, named, ofKinds } from "../lang/clauses.ts";
import { hostOfPath } from "../lang/host.ts";
import { languageOf } from "../lang/languages.ts";
import { roleGlobs } from "../lang/roles.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Candidate, Place } from "../rule/candidate.ts";
import { withFolders } from "../rule/glob.ts";
import type { Rule, RuleDocument } from "../rule/rule.ts";
import { withCases } from "./harden.ts";
import { apisOf } from "./possible.ts";

export function withDocuments(
  candidate: Candidate,
  change: (document: RuleDocument) => RuleDocument,
): Candidate {
  const [first, ...others] = candidate.rule.documents;
  const rule: Rule = { ...candidate.rule, documents: [change(first), ...others.map(change)] };
  return { ...candidate, rule };
}

export const ignoring = (candidate: Candidate, globs: readonly string[]): Candidate =>
  withDocuments(candidate, (document) => ({
    ...document,
    ignores: [...new Set([...(document.ignores ?? []), ...globs])],
  }));

/** A path as a glob that matches it alone. */
export const literalGlob = (path: string): string =>
  path.replace(/[*?[\]{}!]/g, (sign) => (sign === "]" || sign === "!" ? "?" : `[${sign}]`));

const usedGlobs = new WeakMap<Snapshot, Map<string, string[]>>();

/** Keeps a rule to production code. Of the globs for the rest, it gets those for tests and those that match something. */
export function forSources(candidate: Candidate, snapshot: Snapshot): Candidate {
  const language = languageOf(candidate.rule.documents[0].dialect);
  const known = usedGlobs.get(snapshot) ?? new Map<string, string[]>();
  const paths = known.has(language.id)
    ? []
    : [...snapshot.tree.blobs.keys()].filter((path) => syntaxOfPath(path)?.language === language);
  const isUsed = (glob: string): boolean => {
    const matches = picomatch(glob, { dot: true });
    return language.testGlobs.indexOf(glob) === 0 || paths.some((path) => matches(path));
  };
  const ignored = withFolders(snapshot.config.mine.ignore);
  const globs = known.get(language.id) ?? [
    ...roleGlobs(language).flatMap(([, each]) => each.filter(isUsed)),
    // A rule for scripts would also run on those in pages, which are mostly a tool's work.
    ...new Set(
      [...snapshot.tree.blobs.keys()]
        .filter((path) => hostOfPath(path)?.guests.includes(language.dialects[0].name))
        .map((path) => `**/*${posix.extname(path)}`),
    ),
    ...ignored,
  ];
  usedGlobs.set(snapshot, known.set(language.id, globs));
  return ignoring(candidate, globs);
}

/** The names of the advised functions that today's hits stand in. The body of a wrapper is no violation. */
export function wrappersAround(
  hits: readonly Place[],
  candidate: Candidate,
  { sources }: Snapshot,
): string[] {
  const advised = apisOf(candidate)
    .filter(({ role }) => role === "advised")
    .map(({ name }) => name.replace(/.*[.:]/, ""));
  const around =
    advised.length === 0
      ? []
      : hits.flatMap(({ path, line }) => functionsAround(syntaxOfPath(path), sources.get(path) ?? "", line));
  return advised.filter((name) => around.includes(name));
}

function functionsAround(syntax: Syntax | undefined, text: string, line: number): string[] {
  const names: string[] = [];
  let indent = Number.POSITIVE_INFINITY;
  for (const each of text.split("\n", line).reverse()) {
    const own = each.search(/[^\s)]/) < 0 || /^\s*\)/.test(each) ? -1 : each.search(/\S/);
    if (own < 0 || own >= indent) continue;
    indent = own;
    if (syntax?.functionHead.test(each))
      names.push(...[...each.matchAll(syntax.declaration)].map((match) => match.findLast(Boolean) ?? ""));
  }
  return names;
}

const IN_WRAPPER = "is-in-the-advised-function";

export function outside(candidate: Candidate, wrappers: readonly string[], syntax: Syntax): Candidate {
  const name = { field: "name", ...named(...wrappers) };
  const clause = {
    inside: anywhere({
      ...ofKinds(syntax.kinds.function),
      all: [{ any: [{ has: name }, { inside: { has: name } }] }],
    }),
  };
  const narrowed = withDocuments(candidate, (document) => {
    const { rule } = document;
    const not = { matches: IN_WRAPPER };
    return {
      ...document,
      rule: rule.not ? { all: [rule, { not }] } : { ...rule, not },
      utils: { ...document.utils, [IN_WRAPPER]: clause },
    };
  });
  const cases =
    candidate.fixtures[0]?.invalid.slice(0, 1).map((code) => code.replace(/ f\(/, ` ${wrappers[0]}(`)) ?? [];
  return { ...narrowed, fixtures: withCases(narrowed.rule, candidate.fixtures, "valid", cases) };
}

const DEEPEST_FOLDER = 3;

/**
 * The folders where the old form is at home: it is used there far more often than it was fixed. Nothing if they are
 * most of the code or have most of the fixes, since any edit looks like a rule when enough is left out.
 */
export function homeFolders(
  hits: readonly string[],
  fixes: readonly string[],
  all: readonly string[],
): string[] | undefined {
  const under = (folder: string, paths: readonly string[]): string[] =>
    paths.filter((path) => path.startsWith(folder));
  const homesIn = (parent: string, depth: number): string[] => {
    const children = new Set(
      under(parent, hits).flatMap((path) => /^[^/]+\//.exec(path.slice(parent.length)) ?? []),
    );
    return [...children].sort().flatMap((child) => {
      const folder = parent + child;
      const [used, fixed] = [under(folder, hits).length, under(folder, fixes).length];
      if (used > 1 && used > 3 * fixed && fixed * 3 <= fixes.length) return folder;
      return depth < DEEPEST_FOLDER ? homesIn(folder, depth + 1) : [];
    });
  };
  const folders = homesIn("", 1);
  const left = (paths: readonly string[]): number =>
    paths.filter((path) => !folders.some((folder) => path.startsWith(folder))).length / paths.length;
  return folders.length > 0 && folders.length <= 10 && left(all) >= 1 / 3 && left(fixes) > 0.5
    ? folders
    : undefined;
}
