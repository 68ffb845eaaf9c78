import { EVERY_NAME, type ImportReader } from "../imports.ts";
import type { Import } from "../names.ts";
import { fieldText, type SyntaxNode } from "../node.ts";

const LEAVES = new Set<unknown>([
  "identifier",
  "scoped_identifier",
  "self",
  "super",
  "crate",
  "use_wildcard",
]);

/** `self` in a list stands for the list's prefix. */
const extended = (prefix: string[], written = ""): string[] =>
  written === "self" && prefix.length > 0
    ? prefix
    : [...prefix, ...written.split(/\s*::\s*/).filter(Boolean)];

function leaf([module, ...path]: string[], alias?: string): Import[] {
  if (!module) return [];
  if (path.at(-1) === "*") return [{ local: EVERY_NAME, module, path: path.slice(0, -1) }];
  return [{ local: alias ?? path.at(-1) ?? module, module, path }];
}

/** Flattens `a::{b, c::{self, d as e}}`. */
function leavesOf(tree: SyntaxNode | null, prefix: string[]): Import[] {
  if (!tree) return [];
  const kind = tree.kind();
  if (kind === "use_list") return tree.children().flatMap((item) => leavesOf(item, prefix));
  if (kind === "scoped_use_list")
    return leavesOf(tree.field("list"), extended(prefix, fieldText(tree, "path")));
  if (kind === "use_as_clause")
    return leaf(extended(prefix, fieldText(tree, "path")), fieldText(tree, "alias"));
  return LEAVES.has(kind) ? leaf(extended(prefix, tree.text())) : [];
}

export const rustImports: ImportReader = {
  statements: { kind: "use_declaration" },
  read: (statement) => leavesOf(statement.field("argument"), []),
};
