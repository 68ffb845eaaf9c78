import type { Node } from "../engine/engine.ts";
import type { Span } from "../lang/import-edits.ts";
import { holds, spanOf } from "../scan/replacement.ts";
import { firstWhere } from "../sorted.ts";

/** A file, divided into the bodies of its outermost functions and the rest. */
export interface Layout {
  /** The largest nodes that hold no body and lie in none, in order. */
  outside: Node[];
  bodyAround(node: Node): Node | undefined;
}

/** `functions` are in the engine's order. */
export function layoutOf(root: Node, functions: readonly Node[]): Layout {
  const bodies: (Span & { node: Node })[] = [];
  for (const each of functions) {
    const node = each.field("body");
    const span = node && spanOf(node);
    if (node && span && span.start >= (bodies.at(-1)?.end ?? 0)) bodies.push({ ...span, node });
  }
  const firstFrom = ({ start }: Span) => bodies[firstWhere(bodies, ({ end }) => end > start)];
  const outside: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const span = spanOf(node);
    const body = firstFrom(span);
    if (!body || body.start >= span.end) outside.push(node);
    else if (!holds(body, span)) for (const child of node.namedChildren().reverse()) pending.push(child);
  }
  return {
    outside,
    bodyAround(node) {
      const span = spanOf(node);
      const body = firstFrom(span);
      return body && holds(body, span) ? body.node : undefined;
    },
  };
}
