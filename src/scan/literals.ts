import { hasSyntaxError, type Node, parse } from "../engine/engine.ts";
import type { Dialect } from "../lang/language.ts";
import type { Matcher, Pattern, Query } from "../lang/query.ts";
import { onceEach } from "../once.ts";
import type { Metadata } from "../rule/rule.ts";
import { parsable } from "./pattern.ts";
import { nameOf, phrasesIn } from "./phrases.ts";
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
      ...(pattern === undefined ? [] : [spellingOf(dialect, pattern).need]),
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

/** Names of which the text of each match holds at least one. Nothing if there are none. */
export function namesHeld(dialect: Dialect, { rule, utils = {} }: Matcher): string[] | undefined {
  const ofQuery = ({ pattern, all = [], any, matches }: Query): string[] | undefined => {
    const name = pattern === undefined ? undefined : spellingOf(dialect, pattern).longestName;
    if (name) return [name];
    const choices = any?.map(ofQuery);
    if (choices?.every((names) => names !== undefined)) return choices.flat();
    return [...all, ...(matches === undefined ? [] : [utils[matches] ?? {}])].map(ofQuery).find(Boolean);
  };
  return ofQuery(rule);
}

interface Spelling {
  need: Need;
  longestName?: string;
}

const spellings = onceEach((dialect: Dialect) =>
  onceEach((json: string) => readSpelling(dialect, JSON.parse(json))),
);

const spellingOf = (dialect: Dialect, pattern: Pattern): Spelling =>
  spellings(dialect)(JSON.stringify(pattern));

function readSpelling(dialect: Dialect, pattern: Pattern): Spelling {
  const {
    context,
    selector,
    strictness = "smart",
  } = typeof pattern === "string" ? { context: pattern } : pattern;
  const nothing = { need: { all: [] } };
  if (strictness !== "smart" && strictness !== "cst") return nothing;
  const sign = dialect.grammar?.expando ?? "$";
  const root = parse(dialect, parsable(dialect, context));
  const top = hasSyntaxError(root) ? null : selector ? root.find({ rule: { kind: selector } }) : root;
  if (!top) return nothing;
  const [words, names, phrases]: [Set<string>, Set<string>, string[]] = [new Set(), new Set(), []];
  const visit = (node: Node): void => {
    if (String(node.kind()).includes("comment")) return;
    const children = node.children();
    if (children.length === 0 && /^\w{2,}$/.test(node.text())) {
      words.add(node.text());
      if (nameOf(node)) names.add(node.text());
    }
    // The engine passes over the keywords and signs that follow a `$$$`.
    const list = children.findIndex((child) => child.text().startsWith(sign.repeat(3)));
    phrases.push(...phrasesIn(list < 0 ? children : children.slice(0, list)));
    for (const [index, child] of children.entries())
      if (list < 0 || index <= list || child.isNamed()) visit(child);
  };
  visit(top);
  const all = [...words].sort((a, b) => b.length - a.length);
  return { need: { all, phrases }, longestName: all.find((word) => names.has(word)) };
}
