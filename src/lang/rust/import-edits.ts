import { foldersAbove } from "../../files/folders.ts";
import { readText } from "../../files/tree.ts";
import type { ImportEdits, Importer, NeededImport, Orphan, Statement } from "../import-edits.ts";
import { isComment, placeImport } from "../import-lines.ts";
import type { Query } from "../query.ts";

const KIND = "use_declaration";

const pathOf = ({ module, name }: NeededImport): string => (name ? `${module}::${name}` : module);
const nameOf = (needed: NeededImport): string => needed.as ?? pathOf(needed).replace(/.*:/, "");

const isPreamble = ({ kind }: Statement): boolean => ["{", "inner_attribute_item", "shebang"].includes(kind);

/** Each of these is a crate of its own, beside the library. */
const OTHER_CRATE =
  /^(?!(?:.*\/)?src\/)(?:.*\/)?(?:tests|examples|benches)\/|(?:^|\/)(?:src\/bin\/|build\.rs$)/;

async function isStillNeeded({ tree, path, source }: Importer, { name, gone }: Orphan): Promise<boolean> {
  if (new RegExp(`\\buse (?:self::)?${name}::`).test(source)) return true;
  // A trait also works unnamed, through its methods. A type is told from one by its constructors.
  const asTrait = `(?:dyn|impl|as|\\+) ${name}\\b|\\b${name}::(?!new|from|with)[a-z]\\w*\\((?!\\))`;
  if (/^[A-Z]/.test(name) && new RegExp(asTrait).test(gone)) return true;
  // A module below this one may reach the import through `super` or `crate`.
  const folder = path.replace(/(?:(?:^|\/)(?:mod|lib|main))?\.rs$/, "") || ".";
  const reach = new RegExp(`\\b(?:super|crate)::(?:\\*|(?:\\{[^;]*)?\\b${name}\\b)`);
  for (const file of await tree.paths()) {
    if (file === path || !file.endsWith(".rs") || !foldersAbove(file).includes(folder)) continue;
    const text = (await readText(tree, file)) ?? "";
    if (reach.test(text) && new RegExp(`(?<!::)\\b${name}\\b|(?:super|crate)::${name}\\b`).test(text))
      return true;
  }
  return false;
}

const GATED: Query = { follows: { kind: "attribute_item" } };

export const rustImportEdits: ImportEdits = {
  moduleKind: "mod_item",
  nameOf,
  // A crate's own name needs no `use`.
  isImplicit: (_, needed) => !needed.as && !pathOf(needed).includes("::"),
  partial: GATED,
  obstacle({ path, source }, { module }) {
    if (/^std\b/.test(module) && source.includes("#![no_std]")) return "this crate has no std";
    return /^crate\b/.test(module) && OTHER_CRATE.test(path) ? "this file is a crate of its own" : undefined;
  },
  mentions: {
    any: [
      { kind: "shorthand_field_initializer" },
      { kind: "use_declaration", regex: "super::", inside: { kind: "mod_item", stopBy: "end" } },
      {
        kind: "string_literal",
        any: [{ regex: "\\{[A-Z]" }, { inside: { kind: "attribute", stopBy: "end" } }],
      },
      { kind: "doc_comment", regex: "\\[" },
    ],
  },
  pinned: { any: [GATED, { has: { kind: "visibility_modifier" } }] },
  isStillNeeded,
  tidy: (statement) => statement.replace(/\{\s*(?!self\b)([\w:*]+(?: as \w+)?),?\s*\}/g, "$1"),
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
