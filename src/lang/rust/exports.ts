import { type ExportReader, numbered, ofKind } from "../exports.ts";
import { childOfKind, type SyntaxNode } from "../node.ts";

function used(tree: SyntaxNode): SyntaxNode[] {
  const list = tree.kind() === "use_list" ? tree : tree.field("list");
  if (list) return ofKind(list.children(), /identifier$|use_|^self$/).flatMap(used);
  return [tree.field("alias") ?? tree.field("name") ?? tree];
}

/** Only `pub` counts: `pub(crate)` offers nothing to other crates. */
export const rustExports: ExportReader = {
  read: (root) =>
    root
      .children()
      .filter((item) => childOfKind(item, "visibility_modifier")?.text() === "pub")
      .flatMap((item) => item.field("name") ?? item.fieldChildren("argument").flatMap(used)),
  sample: (count) => numbered(count, (number) => `pub fn step${number}() {}`),
};
