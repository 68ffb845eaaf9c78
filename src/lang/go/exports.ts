import { type ExportReader, numbered, ofKind } from "../exports.ts";
import type { SyntaxNode } from "../node.ts";

/** A method belongs to its type, and is not counted. */
const declared = (node: SyntaxNode): SyntaxNode[] =>
  ofKind(node.children(), /^(function|type|var|const)_(declaration|spec|spec_list|alias)$/).flatMap(
    (child) => (child.field("name") ? child.fieldChildren("name") : declared(child)),
  );

export const goExports: ExportReader = {
  read: (root) => declared(root).filter((name) => /^\p{Lu}/u.test(name.text())),
  sample: (count) => `package shop\n\n${numbered(count, (number) => `func Step${number}() {}`)}`,
};
