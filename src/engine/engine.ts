import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { NapiConfig, SgNode } from "@ast-grep/napi";
import { messageOf } from "../failure.ts";
import type { Dialect } from "../lang/language.ts";
import type { Matcher } from "../lang/query.ts";
import { native } from "./native.ts";

/** A node of a syntax tree. Its offsets count UTF-16 units; its lines and columns start at 0. */
export type Node = SgNode;

export function parse(dialect: Dialect, text: string): Node {
  return native().parse(dialect.name, text).root();
}

/** Parses on another thread. */
export async function parseAsync(dialect: Dialect, text: string): Promise<Node> {
  return (await native().parseAsync(dialect.name, text)).root();
}

/** Every match at or under `node`, nested ones too. The matcher must have passed `compileProblem`. */
export function findAll(node: Node, matcher: Matcher): Node[] {
  return node.findAll(configOf(matcher));
}

export function hasSyntaxError(node: Node): boolean {
  return node.find({ rule: { kind: "ERROR" } }) !== null;
}

const GROWTH = 96 * 2 ** 20;
let collectAt = 3 * GROWTH;

/**
 * Trees are freed only when the event loop turns, so a long loop of parses must await this. The collector does not
 * see their size, so it is called whenever the process has grown by much.
 */
export function freeTrees(): Promise<void> {
  if (process.memoryUsage.rss() > collectAt) {
    setFlagsFromString("--expose-gc");
    runInNewContext("gc")();
    collectAt = process.memoryUsage.rss() + GROWTH;
  }
  return setImmediate();
}

/** Why the engine cannot run the matcher, if it cannot. */
export function compileProblem(dialect: Dialect, matcher: Matcher): string | undefined {
  const cycle = utilCycle(matcher.utils ?? {});
  if (cycle) return `its utils refer to themselves (${cycle.join(" → ")})`;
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

/** A util that reaches itself through a relation overflows the engine's stack and kills the process. */
function utilCycle(utils: Record<string, unknown>): string[] | undefined {
  const cleared = new Set<string>();
  const visit = (name: string, path: string[]): string[] | undefined => {
    if (path.includes(name)) return [...path.slice(path.indexOf(name)), name];
    if (cleared.has(name)) return undefined;
    for (const next of utilsNamedIn(utils[name])) {
      const cycle = visit(next, [...path, name]);
      if (cycle) return cycle;
    }
    cleared.add(name);
    return undefined;
  };
  return Object.keys(utils).reduce<string[] | undefined>(
    (cycle, name) => cycle ?? visit(name, []),
    undefined,
  );
}

function utilsNamedIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    key === "matches" && typeof child === "string" ? [child] : utilsNamedIn(child),
  );
}
