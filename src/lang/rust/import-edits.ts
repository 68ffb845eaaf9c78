import type { ImportEdits, NeededImport, Statement } from "../import-edits.ts";
import { isComment, placeImport } from "../import-lines.ts";

const KIND = "use_declaration";

const pathOf = ({ module, name }: NeededImport): string => (name ? `${module}::${name}` : module);
const nameOf = (needed: NeededImport): string => needed.as ?? pathOf(needed).replace(/.*:/, "");

const isPreamble = ({ kind }: Statement): boolean => ["{", "inner_attribute_item", "shebang"].includes(kind);

/** Each path that a `use` names, with its braces multiplied out. */
function pathsIn({ text }: Statement): string[] {
  let tree = text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "").replace(/^.*?\buse\s+(::)?|;$/gs, "");
  tree = tree.replace(/\s+as\s+/g, "=").replace(/\s/g, "");
  for (let flatter = ""; flatter !== tree; ) {
    flatter = tree;
    tree = tree.replace(/(?<![\w:])([\w:]*)\{([^{}]*)\}/g, (_, prefix: string, list: string) =>
      list
        .split(",")
        .filter(Boolean)
        .map((item) => prefix + item)
        .join(","),
    );
  }
  return tree.split(",").map((path) => path.replace(/::self\b/, ""));
}

export const rustImportEdits: ImportEdits = {
  kinds: [KIND],
  moduleKind: "mod_item",
  nameOf,
  isPresent({ statements }, needed) {
    const path = pathOf(needed);
    // A crate's own name needs no `use`.
    if (!needed.as && !path.includes("::")) return true;
    const forms = needed.as ? [`${path}=${needed.as}`] : [path, path.replace(/\w+$/, "*")];
    return statements.some(
      (each) => each.kind === KIND && pathsIn(each).some((used) => forms.includes(used)),
    );
  },
  add(importer, needed) {
    const code = importer.statements.filter((statement) => !isComment(statement));
    // A line put next to a `use` with an attribute could take the attribute from it.
    const plain = code.filter(
      ({ kind }, index) => kind === KIND && code[index - 1]?.kind !== "attribute_item",
    );
    return placeImport(
      importer,
      `use ${pathOf(needed)}${needed.as ? ` as ${needed.as}` : ""};`,
      plain,
      isPreamble,
    );
  },
};
