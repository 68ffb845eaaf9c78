import { createHash } from "node:crypto";
import type { Node } from "../engine/engine.ts";

/** What formatters add, remove or exchange. */
const LAYOUT = /[\s,;()'"`\\]+/g;
/** An edit to a comment, or inside a body that a match merely encloses, does not make the match new. */
const LEFT_OUT = /comment$|^(?:statement_)?block$|_body$|^(?:field_)?declaration_list$/;
const MAY_HOLD_LEFT_OUT = /[{#:\n]|\/[/*]/;

/** Baselines store fingerprints: any change to what this returns needs a new `BASELINE_VERSION`. */
export function fingerprintOf(node: Node, source: string): string {
  // A match of the whole file stays the same finding, whatever the file holds.
  const code = node.parent() ? essence(node, source) : "";
  return createHash("sha256").update(code.replace(LAYOUT, "")).digest("hex").slice(0, 12);
}

function essence(match: Node, source: string): string {
  const { start, end } = match.range();
  let code = "";
  let reached = start.index;
  const pending = [match];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const range = node === match ? { start, end } : node.range();
    if (!MAY_HOLD_LEFT_OUT.test(source.slice(range.start.index, range.end.index))) continue;
    if (node !== match && LEFT_OUT.test(String(node.kind()))) {
      code += source.slice(reached, range.start.index);
      reached = range.end.index;
    } else for (const child of node.namedChildren().reverse()) pending.push(child);
  }
  return code + source.slice(reached, end.index);
}
