import { createHash } from "node:crypto";
import type { Node } from "../engine/engine.ts";

/** What formatters add, remove or exchange. */
export const LAYOUT = /[\s,;()'"`\\]+/g;
/** An edit to a comment, or inside a body that a match merely encloses, does not make the match new. */
const LEFT_OUT = /comment$|^(?:statement_)?block$|_body$|^(?:field_)?declaration_list$/;
const MAY_HOLD_LEFT_OUT = /[{#:\n]|\/[/*]/;
/** What follows the code of a file, or of a script in a page. It is far cheaper to test than a node's parent. */
const AT_END = /\s*(?:$|<)/y;

/** Node id → its essence, for the matches of one tree that were seen. It spares a match a walk of those within it. */
export type Walked = Map<number, string>;

/** Baselines store fingerprints: any change to what this returns needs a new `BASELINE_VERSION`. */
export function fingerprintOf(
  node: Node,
  source: string,
  walked: Walked = new Map(),
  range = node.range(),
): string {
  // A match of the whole file stays the same finding, whatever the file holds.
  AT_END.lastIndex = range.end.index;
  const code =
    AT_END.test(source) && !node.parent() ? "" : essence(node, range, source, walked).replace(LAYOUT, "");
  walked.set(node.id(), code);
  return hashOf(code);
}

export const hashOf = (code: string): string => createHash("sha256").update(code).digest("hex").slice(0, 12);

export const WHOLE_FILE = hashOf("");

function essence(
  match: Node,
  { start, end }: ReturnType<Node["range"]>,
  source: string,
  walked: Walked,
): string {
  let code = "";
  let reached = start.index;
  const pending = [match];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const range = node === match ? { start, end } : node.range();
    if (!MAY_HOLD_LEFT_OUT.test(source.slice(range.start.index, range.end.index))) continue;
    const known =
      node === match ? undefined : LEFT_OUT.test(String(node.kind())) ? "" : walked.get(node.id());
    if (known !== undefined) {
      code += source.slice(reached, range.start.index) + known;
      reached = range.end.index;
    } else for (const child of node.namedChildren().reverse()) pending.push(child);
  }
  return code + source.slice(reached, end.index);
}
