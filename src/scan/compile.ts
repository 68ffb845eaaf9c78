import { compileProblem } from "../engine/engine.ts";
import { Failure } from "../failure.ts";
import { spellingHint } from "../files/yaml.ts";
import { languageOf, languages } from "../lang/languages.ts";
import type { Matcher, Query } from "../lang/query.ts";
import { typings } from "../lang/typings.ts";
import type { FixTemplate, Rule, RuleDocument } from "../rule/rule.ts";
import { rewriteOf, sourceOf } from "../rule/transform.ts";
import { filterProblem, filtersOf } from "../rule/where.ts";
import { fixConfigs, runnable } from "./rewrite.ts";
import { variablesIn } from "./template.ts";

/** Why stock ast-grep would refuse the document, if it would. */
export function documentProblem(document: RuleDocument): string | undefined {
  if (document.analysis) return undefined;
  const parts = [document, ...(document.rewriters ?? [])];
  return (
    parts.map((part) => partProblem(document, part)).find(Boolean) ??
    (namesKinds(document.rule, document)
      ? undefined
      : 'it does not say what kind of node it matches. Add a "kind" or a "pattern" to "rule".') ??
    undefinedIn("labels", Object.keys(document.labels ?? {}), capturedBy(document)) ??
    filterProblem(document) ??
    typingProblem(document)
  );
}

export function assertCompiles(rule: Rule): void {
  for (const document of rule.documents) {
    const problem = documentProblem(document);
    if (problem) throw new Failure(`${rule.path ?? rule.id}: the rule ${document.id} cannot run: ${problem}`);
  }
}

function typingProblem(document: RuleDocument): string | undefined {
  const filters = filtersOf(document);
  if (filters.length === 0) return undefined;
  const { id, title } = languageOf(document.dialect);
  const typed = languages.filter((language) => language.id in typings).map((language) => language.title);
  if (!typings[id])
    return `"metadata.where" needs types, and those of ${title} are not read. It works in ${typed.join(", ")}.`;
  return typings[id].promises.length === 0 && filters.some(({ qualities }) => qualities.includes("async"))
    ? `"metadata.where" asks for an async function, and ${title} has none.`
    : undefined;
}

function partProblem(document: RuleDocument, part: Matcher & { fix?: FixTemplate }): string | undefined {
  const matcher = runnable(document, part);
  const transforms = Object.entries(part.transform ?? {});
  // The engine knows no rewriters, but it can check the order of the transforms if a rewrite poses as another.
  const transform = Object.fromEntries(
    transforms.map(([name, value]) => [
      name,
      rewriteOf(value) ? { substring: { source: sourceOf(value) } } : value,
    ]),
  );
  const fixes = fixConfigs(part.fix);
  const expansions = fixes
    .flatMap(({ expandStart, expandEnd }) => [expandStart ?? [], expandEnd ?? []].flat())
    .map((relation) => ({ rule: { follows: relation }, utils: matcher.utils }));
  const own =
    part === document ? { ...matcher, transform } : withOuterVariables(matcher, transform, document);
  const defined = [document, part].flatMap((each) => [
    ...capturedBy(each),
    ...Object.keys(each.transform ?? {}),
  ]);
  return (
    [own, ...expansions].map((each) => compileProblem(document.dialect, each)).find(Boolean) ??
    undefinedIn("fix", variablesIn(fixes.map(({ template }) => template)), defined) ??
    undefinedIn(
      "transform",
      transforms.flatMap(([, value]) => rewriteOf(value)?.rewriters ?? []),
      document.rewriters?.map(({ id }) => id) ?? [],
    )
  );
}

/** A rewriter's transforms may read the rule's variables, so the engine must see those defined. */
function withOuterVariables(
  matcher: Matcher,
  transform: Matcher["transform"],
  document: RuleDocument,
): Matcher {
  const outer = [...capturedBy(document), ...Object.keys(document.transform ?? {})];
  const patterns = outer.filter((name) => !transform?.[name]).map((name) => ({ pattern: `$${name}` }));
  return { ...matcher, rule: { all: [matcher.rule, ...patterns] }, transform };
}

function undefinedIn(key: string, used: readonly string[], defined: readonly string[]): string | undefined {
  const name = used.find((candidate) => !defined.includes(candidate));
  if (name === undefined) return undefined;
  const hint = defined.length > 0 ? spellingHint(name, [...new Set(defined)]) : "Define it or take it out.";
  return `"${key}" uses ${name}, which is not defined. ${hint}`;
}

const capturedBy = ({ rule, utils, constraints }: Matcher): string[] =>
  variablesIn([rule, utils, constraints]);

/** ast-grep picks the rules for a node by its kind, and refuses a rule that could match any. */
function namesKinds(query: Query, document: RuleDocument): boolean {
  const { pattern, kind, nthChild, all, any, matches } = query;
  const check = (part: Query | undefined): boolean => part !== undefined && namesKinds(part, document);
  const isBare = (code: string): boolean => /^\s*\$+[A-Z_0-9]*\s*$/.test(code);
  return (
    kind !== undefined ||
    (typeof pattern === "string" && !isBare(pattern)) ||
    (typeof pattern === "object" && (pattern.selector !== undefined || !isBare(pattern.context))) ||
    (typeof nthChild === "object" && check(nthChild.ofRule)) ||
    (all?.some(check) ?? false) ||
    (any?.every(check) ?? false) ||
    (matches !== undefined && check(document.utils?.[matches]))
  );
}
