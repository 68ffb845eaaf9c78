import type { Node } from "../engine/engine.ts";
import type { Span } from "../lang/import-edits.ts";
import type { Members, Shape, Term } from "../lang/terms.ts";
import { type Extension, type Heading, kindOf, type Typing } from "../lang/typing.ts";
import type { Piece } from "../scan/pieces.ts";
import { descentIn } from "../scan/places.ts";
import { holds, spanOf } from "../scan/replacement.ts";
import { readerOf } from "./reader.ts";

/** What one file declares. It depends on nothing but the file's path and text. */
export interface Summary extends Heading {
  names: Members;
  /** The modules from which it imports every name. */
  wildcards: Term[];
  /** By offset, each with the names of the types around it. */
  shapes: Record<number, Shape & { owners: string[] }>;
  extensions: Extension[];
}

/** A piece of code whose type is asked for. */
export interface Subject {
  term: Term;
  /** The member that the code around it takes of it. */
  member?: string;
  /** The number of arguments that it is called with. */
  count?: number;
}

type Code = Pick<Piece, "root" | "dialect">;

/** The scripts of one page count as one file. */
export function summaryOf(pieces: readonly Code[], path: string, typing: Typing): Summary {
  const summary: Summary = { names: [], wildcards: [], shapes: {}, extensions: [] };
  for (const { root, dialect } of pieces) {
    const read = readerOf(root, dialect, path, typing);
    const { shapes, extensions = {} } = typing;
    Object.assign(summary, typing.heading?.(root, read));
    summary.names = summary.names.concat(read.namesIn(root));
    summary.wildcards.push(...read.wildcards());
    let outer: (Span & { name: string })[] = [];
    for (const node of read.find(root, ...Object.keys(shapes))) {
      const [shape, span] = [shapes[kindOf(node)]?.(node, read), spanOf(node)];
      if (!shape) continue;
      outer = outer.filter((each) => holds(each, span));
      summary.shapes[span.start] = { ...shape, owners: outer.map(({ name }) => name) };
      outer.push({ ...span, name: shape.name });
    }
    for (const node of read.find(root, ...Object.keys(extensions))) {
      const extension = extensions[kindOf(node)]?.(node, read);
      if (extension) summary.extensions.push(extension);
    }
  }
  return summary;
}

/** One for each of the spans. */
export function subjectsAt(
  pieces: readonly Code[],
  path: string,
  spans: readonly Span[],
  typing: Typing,
): Subject[] {
  const readers = pieces.map(({ root, dialect }) => ({
    span: spanOf(root),
    descent: descentIn(root),
    read: readerOf(root, dialect, path, typing),
  }));
  return spans.map((span): Subject => {
    const piece = readers.find((each) => holds(each.span, span));
    const fitting = piece?.descent(span.start).filter((node) => holds(span, spanOf(node)) && node.isNamed());
    const own = fitting?.findLast((node) => spanOf(node).end === span.end);
    if (!piece || !own) return { term: null };
    const { read } = piece;
    const declared = read.declaredBy(own);
    if (declared !== undefined) return { term: declared };
    const node = namedBy(own, typing) ?? own;
    const term = kindOf(node) in typing.values ? read.value(node) : read.type(node);
    const parent = node.parent();
    const whole = parent && spanOf(parent).start === spanOf(node).start ? read.value(parent) : null;
    return {
      term,
      member: whole?.op === "member" ? whole.name : undefined,
      count: whole?.op === "call" ? whole.count : undefined,
    };
  });
}

/** `a.close`, for its `close`. */
function namedBy(node: Node, { naming }: Typing): Node | undefined {
  const parent = node.parent();
  const field = naming[kindOf(parent)];
  return parent && field && parent.field(field)?.id() === node.id() ? parent : undefined;
}
