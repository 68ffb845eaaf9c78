import type { SyntaxNode } from "./node.ts";

/** What a module offers to others. */
export interface ExportReader {
  /** The node that names each export. Nodes with the same text are one export. */
  read(root: SyntaxNode): SyntaxNode[];
  /** A file with this many exports. */
  sample(count: number): string;
}

/** A line for each number from 1. */
export const numbered = (count: number, line: (number: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join("\n");

export const ofKind = (nodes: readonly SyntaxNode[], kinds: RegExp): SyntaxNode[] =>
  nodes.filter((node) => kinds.test(String(node.kind())));
