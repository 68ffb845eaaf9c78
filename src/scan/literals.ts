import { hasSyntaxError, type Node, parse } from "../engine/engine.ts";
import type { Dialect } from "../lang/language.ts";
import type { Matcher, Pattern, Query } from "../lang/query.ts";
import type { Metadata } from "../rule/rule.ts";
import { type Need, needOf } from "./regex-words.ts";
import { allowingAliases, targetsOf } from "./resolve-targets.ts";

type Test = (source: string) => boolean;

const holds =
  (word: string): Test =>
  (source) =>
    source.includes(word);
const every =
  (tests: Test[]): Test =>
  (source) =>
    tests.every((test) => test(source));
const some =
  (tests: Test[]): Test =>
  (source) =>
    tests.some((test) => test(source));

/**
 * A cheap test that a text must pass before the matcher can match in it: it has the words that the
 * patterns spell out. Most files fail it for most rules and are never parsed. The matcher must compile.
 */
export function mayMatch(
  dialect: Dialect,
  { rule, utils = {}, constraints = {}, metadata }: Matcher & { metadata?: Metadata },
): Test {
  const ofUtils = new Map<string, Test>();
  const ofUtil = (name: string): Test => {
    const test = ofUtils.get(name) ?? testOf(utils[name] ?? {});
    ofUtils.set(name, test);
    return test;
  };
  const testOf = ({ pattern, regex, all = [], any, matches, inside, has, precedes, follows }: Query): Test =>
    every([
      ...(pattern === undefined ? [] : wordsOfPattern(dialect, pattern).map(holds)),
      ...(regex === undefined ? [] : [testOfNeed(needOf(regex))]),
      ...[...all, inside, has, precedes, follows].flatMap((part) => (part ? [testOf(part)] : [])),
      ...(any ? [some(any.map(testOf))] : []),
      ...(matches === undefined ? [] : [ofUtil(matches)]),
    ]);
  // A constraint binds only where its variable is sure to be captured.
  const captured: string[] =
    (typeof rule.pattern === "string" && rule.pattern.match(/(?<!\$)\$[A-Z]\w*/g)) || [];
  const binding = Object.entries(constraints).filter(([name]) => captured.includes(`$${name}`));
  const test = every([rule, ...binding.map(([, query]) => query)].map(testOf));
  return allowingAliases(test, targetsOf(dialect, metadata));
}

function wordsOfPattern(dialect: Dialect, pattern: Pattern): string[] {
  const {
    context,
    selector,
    strictness = "smart",
  } = typeof pattern === "string" ? { context: pattern } : pattern;
  if (strictness !== "smart" && strictness !== "cst") return [];
  const sign = dialect.grammar?.expando ?? "$";
  const root = parse(dialect, context.replaceAll("$", sign));
  if (hasSyntaxError(root)) return [];
  const node = selector ? root.find({ rule: { kind: selector } }) : root;
  return node ? [...new Set(wordsIn(node, sign))].sort((a, b) => b.length - a.length) : [];
}

function wordsIn(node: Node, sign: string): string[] {
  if (String(node.kind()).includes("comment")) return [];
  if (node.isLeaf()) return /^\w{2,}$/.test(node.text()) ? [node.text()] : [];
  const children = node.children();
  // The engine passes over the keywords and signs that follow a `$$$`.
  const list = children.findIndex((child) => child.text().startsWith(sign.repeat(3)));
  return children.flatMap((child, index) =>
    list >= 0 && index > list && !child.isNamed() ? [] : wordsIn(child, sign),
  );
}

function testOfNeed(need: Need): Test {
  if (typeof need === "string") return holds(need);
  return "all" in need ? every(need.all.map(testOfNeed)) : some(need.any.map(testOfNeed));
}
