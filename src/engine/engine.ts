import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { NapiConfig, SgNode } from "@ast-grep/napi";
import { messageOf } from "../failure.ts";
import type { Dialect } from "../lang/language.ts";
import type { Matcher } from "../lang/query.ts";
import { once } from "../once.ts";
import { excessOf, patternsIn } from "./limits.ts";
import { native } from "./native.ts";
import { isTooDeep, mayBeTooDeep, TOO_DEEP } from "./nesting.ts";

/** A node of a syntax tree. Its offsets count UTF-16 units; its lines and columns start at 0. */
export type Node = SgNode;

/** How much text was parsed on this thread. */
let parsed = 0;

/** For a tree that the engine made of a file by itself. A tree takes some fifty times its text. */
export function countTree(root: Node): void {
  parsed += root.range().end.index;
}

/** For a text whose every node was looked at. Those take several times as much as its tree. */
export function countWalk(text: string): void {
  parsed += 3 * text.length;
}

export function parse(dialect: Dialect, text: string): Node {
  parsed += text.length;
  return native(dialect).parse(dialect.name, text).root();
}

/** Parses on another thread. */
export async function parseAsync(dialect: Dialect, text: string): Promise<Node> {
  parsed += text.length;
  return (await native(dialect).parseAsync(dialect.name, text)).root();
}

/** Every match at or under `node`, nested ones too. The matcher must have passed `compileProblem`. */
export function findAll(node: Node, matcher: Matcher): Node[] {
  return node.findAll(configOf(matcher));
}

export function hasSyntaxError(node: Node): boolean {
  return node.find({ rule: { kind: "ERROR" } }) !== null;
}

/** Whether the code is beyond the limit on nesting, so that no rule may run on it. */
export function nestsTooDeeply(dialect: Dialect, code: string): boolean {
  return mayBeTooDeep(code) && isTooDeep(parse(dialect, code));
}

/** After how much parsed text the young objects are collected, and all of them, which takes far longer. */
const MOST_PARSED = { young: 2 ** 18, all: 2 ** 23 };
const GROWTH = 48 * 2 ** 20;
const due = { ...MOST_PARSED, rss: 6 * GROWTH };

/** For a run that has little memory to spare, or a thread whose few objects are soon collected. */
export function freeTreesAfter(length: number): void {
  MOST_PARSED.all = Math.min(length, MOST_PARSED.all);
  due.all = Math.min(due.all, parsed + length);
}

const collector = once(() => {
  setFlagsFromString("--expose-gc");
  return runInNewContext("gc");
});

/**
 * Trees are freed only when the event loop turns, so a long loop of parses must await this. The collector does not
 * see their size, so it is called whenever much was parsed, or the process has grown by much.
 */
export function freeTrees(): Promise<void> {
  if (parsed <= due.young) return setImmediate();
  due.young = parsed + MOST_PARSED.young;
  if (parsed > due.all || process.memoryUsage.rss() > due.rss) {
    collector()();
    due.all = parsed + MOST_PARSED.all;
    due.rss = process.memoryUsage.rss() + GROWTH;
  } else collector()({ type: "minor" });
  return setImmediate();
}

/** Why the engine cannot run the matcher, if it cannot. */
export function compileProblem(dialect: Dialect, matcher: Matcher): string | undefined {
  const excess = excessOf(matcher);
  if (excess) return excess;
  if (
    patternsIn([matcher.rule, matcher.utils, matcher.constraints]).some((code) =>
      nestsTooDeeply(dialect, code),
    )
  )
    return `a pattern is too large: ${TOO_DEEP}.`;
  const empty = parse(dialect, "");
  try {
    findAll(empty, matcher);
    return undefined;
  } catch (error) {
    return messageOf(error).replace(/\s*\n\s*(\|->)?\s*/g, " ");
  }
}

/** Our `Query` and the engine's rule type describe one format; the engine checks what it is given. */
export function configOf({ rule, utils, constraints, transform }: Matcher): NapiConfig {
  return { rule, utils, constraints, transform } as NapiConfig;
}
