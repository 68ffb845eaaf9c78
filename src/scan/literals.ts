import { hasSyntaxError, type Node, parse } from "../engine/engine.ts";
import type { Dialect } from "../lang/language.ts";
import type { Matcher, Pattern, Query } from "../lang/query.ts";
import type { Metadata } from "../rule/rule.ts";
import { parsable } from "./pattern.ts";
import { phrasesIn } from "./phrases.ts";
import { type Need, needOf, simplified } from "./regex-words.ts";
import { allowingAliases, targetsOf } from "./resolve-targets.ts";
import { isMet } from "./word-index.ts";

/** Whether a text has the words without which the matcher cannot match in it. The matcher must compile. */
export function mayMatch(
  dialect: Dialect,
  matcher: Matcher & { metadata?: Metadata },
): (source: string) => boolean {
  const need = simplified(wordsNeeded(dialect, matcher));
  return (source) => isMet(need, source);
}

/** The words that the patterns spell out. Most files lack them for most rules, and are never parsed. */
export function wordsNeeded(
  dialect: Dialect,
  { rule, utils = {}, constraints = {}, metadata }: Matcher & { metadata?: Metadata },
): Need {
  const ofUtils = new Map<string, Need>();
  const ofUtil = (name: string): Need => {
    const need = ofUtils.get(name) ?? ofQuery(utils[name] ?? {});
    ofUtils.set(name, need);
    return need;
  };
  const ofQuery = ({
    pattern,
    regex,
    all = [],
    any,
    matches,
    inside,
    has,
    precedes,
    follows,
  }: Query): Need => ({
    all: [
      ...(pattern === undefined ? [] : needsOfPattern(dialect, pattern)),
      ...(regex === undefined ? [] : [needOf(regex)]),
      ...[...all, inside, has, precedes, follows].flatMap((part) => (part ? [ofQuery(part)] : [])),
      ...(any ? [{ any: any.map(ofQuery) }] : []),
      ...(matches === undefined ? [] : [ofUtil(matches)]),
    ],
  });
  // A constraint binds only where its variable is sure to be captured.
  const captured: string[] =
    (typeof rule.pattern === "string" && rule.pattern.match(/(?<!\$)\$[A-Z]\w*/g)) || [];
  const binding = Object.entries(constraints).filter(([name]) => captured.includes(`$${name}`));
  const all = [rule, ...binding.map(([, query]) => query)].map(ofQuery);
  return allowingAliases({ all }, targetsOf(dialect, metadata));
}

function needsOfPattern(dialect: Dialect, pattern: Pattern): Need[] {
  const {
    context,
    selector,
    strictness = "smart",
  } = typeof pattern === "string" ? { context: pattern } : pattern;
  if (strictness !== "smart" && strictness !== "cst") return [];
  const sign = dialect.grammar?.expando ?? "$";
  const root = parse(dialect, parsable(dialect, context));
  if (hasSyntaxError(root)) return [];
  const node = selector ? root.find({ rule: { kind: selector } }) : root;
  if (!node) return [];
  const phrases: string[] = [];
  const words = [...new Set(wordsIn(node, sign, phrases))].sort((a, b) => b.length - a.length);
  return [{ all: words, phrases }];
}

/** Also adds to the `phrases`. */
function wordsIn(node: Node, sign: string, phrases: string[]): string[] {
  if (String(node.kind()).includes("comment")) return [];
  if (node.isLeaf()) return /^\w{2,}$/.test(node.text()) ? [node.text()] : [];
  const children = node.children();
  // The engine passes over the keywords and signs that follow a `$$$`.
  const list = children.findIndex((child) => child.text().startsWith(sign.repeat(3)));
  phrases.push(...phrasesIn(list < 0 ? children : children.slice(0, list)));
  return children.flatMap((child, index) =>
    list >= 0 && index > list && !child.isNamed() ? [] : wordsIn(child, sign, phrases),
  );
}
