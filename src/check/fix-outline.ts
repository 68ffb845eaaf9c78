import { configOf, findAll, freeTrees, type Node } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import type { Span } from "../lang/import-edits.ts";
import type { Query } from "../lang/query.ts";
import { once } from "../once.ts";
import { piecesOf } from "../scan/pieces.ts";
import { holds, replaceIn, spanOf } from "../scan/replacement.ts";
import { firstWhere } from "../sorted.ts";

/** A node, with what is slow to ask the engine twice. */
export interface Branch extends Span {
  node: Node;
  kind: string;
  children(): Branch[];
}

/** A file's text, parsed to answer questions about its spans. */
export interface Outline {
  path: string;
  source: string;
  errors(): number;
  /** The nodes that hold the span, from the root down. */
  around(span: Span): Branch[];
  /** The outermost nodes in the span whose kind fits. */
  within(span: Span, kinds: RegExp): Branch[];
  /** The innermost node that is exactly the span. */
  at(span: Span): Branch | undefined;
  /** What the query matches in the whole file, by the nodes' ids. */
  matching(query: Query | undefined): ReadonlySet<number>;
  fits(query: Query | undefined, node: Node): boolean;
  text(span: Span): string;
}

/** Asking about one node compiles the query, which takes about as long as searching this much text. */
const LENGTH_PER_QUESTION = 1000;

export const COMMENT = /comment/;
export const STRING = /string|heredoc|text_block/;

export const wordsIn = (text: string): Set<string> => new Set(text.match(/[\p{L}_$][\p{L}\d_$]*/gu));

/** The text of a span, with spaces in place of these comments of it. */
export function blanked(source: string, { start, end }: Span, comments: readonly Span[]): string {
  const blanks = comments.map((each) => ({
    start: each.start - start,
    end: each.end - start,
    text: " ".repeat(each.end - each.start),
  }));
  return replaceIn(source.slice(start, end), blanks);
}

function branchOf(node: Node): Branch {
  let children: Branch[] | undefined;
  const [kind, span] = [String(node.kind()), spanOf(node)];
  // Some grammars count the line's end, or its `\r`, as a part of a comment.
  const end = COMMENT.test(kind) ? span.start + node.text().trimEnd().length : span.end;
  return { node, kind, start: span.start, end, children: () => (children ??= node.children().map(branchOf)) };
}

/** The children that overlap the span. A file may have thousands, so the first is found by halving. */
export function childrenIn(parent: Pick<Branch, "children">, { start, end }: Span): Branch[] {
  const children = parent.children();
  const low = firstWhere(children, (child) => child.end > start);
  let high = low;
  while ((children[high]?.start ?? end) < end) high++;
  return children.slice(low, high);
}

/** The nodes below `top` that hold the span, from the highest down. */
function descend(top: Pick<Branch, "children">, span: Span): Branch[] {
  const step = (parent: typeof top): Branch | undefined =>
    childrenIn(parent, span).find((child) => holds(child, span));
  const way: Branch[] = [];
  for (let next = step(top); next; next = step(next)) way.push(next);
  return way;
}

export async function outlineOf(path: string, source: string): Promise<Outline> {
  await freeTrees();
  const roots = (await piecesOf(path, source)).map(({ root }) => branchOf(root));
  const file = { children: () => roots };
  const matches = new Map<Query | undefined, Set<number>>([[undefined, new Set()]]);
  const matching: Outline["matching"] = (rule) => {
    if (rule && !matches.has(rule))
      matches.set(
        rule,
        new Set(roots.flatMap(({ node }) => findAll(node, { rule }).map((each) => each.id()))),
      );
    return matches.get(rule) ?? new Set();
  };
  const asked = new Map<Query, number>();
  const around = (span: Span): Branch[] => descend(file, span);
  return {
    path,
    source,
    errors: once(() => roots.reduce((sum, { node }) => sum + countSyntaxErrors(node), 0)),
    around,
    at: (span) => around(span).findLast((each) => holds(span, each)),
    within(span, kinds) {
      const found: Branch[] = [];
      const pending = childrenIn(file, span).reverse();
      for (let next = pending.pop(); next; next = pending.pop()) {
        if (holds(span, next) && kinds.test(next.kind)) found.push(next);
        else for (const child of childrenIn(next, span).reverse()) pending.push(child);
      }
      return found;
    },
    matching,
    fits(rule, node) {
      if (!rule || matches.has(rule)) return matching(rule).has(node.id());
      const count = (asked.get(rule) ?? 0) + 1;
      asked.set(rule, count);
      return count * LENGTH_PER_QUESTION > source.length
        ? matching(rule).has(node.id())
        : node.matches(configOf({ rule }));
    },
    text: ({ start, end }) => source.slice(start, end),
  };
}
