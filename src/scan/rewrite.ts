import { findAll, type Node } from "../engine/engine.ts";
import { INPUT, transformText } from "../engine/transform.ts";
import { Failure } from "../failure.ts";
import { indentAt } from "../files/lines.ts";
import type { Matcher, Relation } from "../lang/query.ts";
import type { FixConfig, FixTemplate, RuleDocument } from "../rule/rule.ts";
import { type Rewrite, rewriteOf, sourceOf, withSource } from "../rule/transform.ts";
import { disjoint, type Fix, holds, replaceIn, spanOf } from "./replacement.ts";
import { fill, moved, type Value, type Values, variablesIn } from "./template.ts";

const MAX_REWRITE_DEPTH = 100;

/** A node that a rule document, or one of its rewriters, matched. */
export interface Match {
  node: Node;
  /** The text of the whole file. */
  source: string;
  document: RuleDocument;
  matcher: Matcher;
  /** For a rewriter's match: the rule's own match, whose variables it sees, and how deep it is in rewrites. */
  within?: { match: Match; depth: number };
}

/** The part of a matcher that the engine can run. It knows no rewriters, so with any we do all transforms. */
export function runnable(document: RuleDocument, matcher: Matcher = document): Matcher {
  if (!document.rewriters) return matcher;
  return {
    rule: matcher.rule,
    constraints: matcher.constraints,
    utils: { ...document.utils, ...matcher.utils },
  };
}

export function messageFor(match: Match): string {
  return fill(match.document.message, valuesOf(match), match.source, "").text;
}

export function fixConfigs(fix: FixTemplate | undefined): FixConfig[] {
  return typeof fix === "string" ? [{ template: fix }] : [fix ?? []].flat();
}

export function replacementFor(match: Match, fix: FixTemplate | undefined): Fix | undefined {
  const [config] = fixConfigs(fix);
  if (!config) return undefined;
  const { node, source } = match;
  const first = config.expandStart && sibling(match, node.prevAll(), config.expandStart);
  const last = config.expandEnd && sibling(match, node.nextAll(), config.expandEnd);
  const span = spanOf(first ?? node, last ?? node);
  const filled = fill(config.template, valuesOf(match), source, indentAt(source, node.range().start.index));
  const dropped = unusedVariables(match.matcher, config.template)
    .flatMap((name) => node.getMatch(name) ?? node.getMultipleMatches(name))
    .map((each) => spanOf(each))
    .filter((each) => holds(span, each) && !holds(each, span))
    .filter((each) => !filled.captures.some(({ origin }) => holds(origin, each) || holds(each, origin)));
  return { ...span, ...filled, dropped };
}

const unused = new WeakMap<Matcher, string[]>();

/** The variables that may stand for any code, and that neither the template nor a transform reads. */
function unusedVariables(matcher: Matcher, template: string): string[] {
  const { rule, utils, constraints = {}, transform } = matcher;
  const read = variablesIn([template, transform]);
  const names =
    unused.get(matcher) ??
    [...new Set(variablesIn([rule, utils]))].filter((name) => !read.includes(name) && !(name in constraints));
  unused.set(matcher, names);
  return names;
}

function sibling(match: Match, nearestFirst: Node[], relation: Relation): Node | undefined {
  const { stopBy = "neighbor", field: _, ...rule } = relation;
  const { utils } = runnable(match.document, match.matcher);
  const fits = (node: Node, query: Relation): boolean =>
    findAll(node, { rule: query, utils })[0]?.id() === node.id();
  for (const node of nearestFirst) {
    if (fits(node, rule)) return node;
    if (stopBy === "neighbor" || (stopBy !== "end" && fits(node, stopBy))) break;
  }
  return undefined;
}

function valuesOf(match: Match): Values {
  const { node, document, matcher, within } = match;
  return (name, isList) => {
    const transform = matcher.transform?.[name];
    if (transform)
      return document.rewriters ? transformed(match, transform) : (node.getTransformed(name) ?? "");
    const nodes = isList ? node.getMultipleMatches(name) : [node.getMatch(name) ?? []].flat();
    return nodes.length === 0 && within ? valuesOf(within.match)(name, isList) : nodes;
  };
}

function transformed(match: Match, transform: unknown): string {
  const variable = sourceOf(transform);
  const value = valuesOf(match)(variable.replace(/^\$+/, ""), variable.startsWith("$$$"));
  const rewrite = rewriteOf(transform);
  if (rewrite) return typeof value === "string" ? "" : rewritten(match, value, rewrite);
  return transformText(match.document.dialect, withSource(transform, INPUT), textOf(value, match.source));
}

const textOf = (value: Value, source: string): string =>
  typeof value === "string" ? value : moved(value, source, "");

function rewritten(outer: Match, nodes: readonly Node[], { rewriters, joinBy }: Rewrite): string {
  const { document, source } = outer;
  const within = { match: outer.within?.match ?? outer, depth: (outer.within?.depth ?? 0) + 1 };
  if (within.depth > MAX_REWRITE_DEPTH) {
    throw new Failure(
      `The rewriters of ${document.id} call each other more than ${MAX_REWRITE_DEPTH} levels deep. ` +
        "Let each rewrite only a part of what it matched.",
    );
  }
  const matches = rewriters
    .flatMap((id) => document.rewriters?.find((rewriter) => rewriter.id === id) ?? [])
    .flatMap((matcher) =>
      nodes
        .flatMap((root) => findAll(root, runnable(document, matcher)))
        .map((node) => ({ node, source, document, matcher, within })),
    )
    .filter((match) => agreesWith(within.match, match));
  // Only the outermost are worked out: the work on nested ones would be thrown away, level upon level.
  const outermost = disjoint(matches.map((match) => ({ ...spanOf(match.node), text: "", match })));
  const replacements = disjoint(
    outermost.flatMap(({ match }) => replacementFor(match, match.matcher.fix) ?? []),
  );
  const start = nodes[0]?.range().start.index ?? 0;
  const end = nodes.at(-1)?.range().end.index ?? 0;
  const text =
    joinBy === undefined
      ? replaceIn(source.slice(0, end), replacements).slice(start)
      : replacements.map((replacement) => replacement.text).join(joinBy);
  return text.replaceAll(`\n${indentAt(source, start)}`, "\n");
}

/** A variable that the rule has bound means the same code in its rewriters. */
function agreesWith(outer: Match, { node, matcher }: Match): boolean {
  return variablesIn(matcher.rule).every((name) => {
    const [bound, own] = [outer.node.getMatch(name), node.getMatch(name)];
    return !bound || !own || bound.text() === own.text();
  });
}
