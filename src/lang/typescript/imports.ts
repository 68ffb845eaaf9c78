import { posix } from "node:path";
import type { ImportReader } from "../imports.ts";
import type { Import } from "../names.ts";
import { childOfKind, fieldText, type SyntaxNode } from "../node.ts";

/** What an import may leave out of a file's path. */
export const MODULE_ENDING = /(?:\/index)?(?:\.[cm]?[jt]sx?)?$/;

type Bound = Omit<Import, "module">;

/** A default export is taken for the module itself, as `import fs from "fs"` and `require("fs")` are one thing. */
const keyOf = (name: string | undefined): string[] => (name && name !== "default" ? [name] : []);

const member = (name: string | undefined, local = name): Bound[] =>
  name && local ? [{ local, path: keyOf(name) }] : [];

/** The names that an import clause, or the left side of a `require`, binds. */
function boundBy(node: SyntaxNode): Bound[] {
  switch (node.kind()) {
    case "identifier":
      return [{ local: node.text(), path: [] }];
    case "shorthand_property_identifier_pattern":
      return member(node.text());
    case "object_assignment_pattern":
      return member(fieldText(node, "left"));
    case "import_specifier":
      return member(fieldText(node, "name"), fieldText(node, "alias"));
    case "pair_pattern": {
      const value = node.field("value");
      const key = keyOf(fieldText(node, "key"));
      return (value ? boundBy(value.field("left") ?? value) : []).map((one) => under(key, one));
    }
    case "array_pattern":
    case "rest_pattern":
      return [];
    default:
      return node.children().flatMap(boundBy);
  }
}

const under = (owners: string[], { local, path }: Bound): Bound => ({ local, path: [...owners, ...path] });

/** The string in `require("a").b.c` or `await import("a")`, and the members after it. */
function required(value: SyntaxNode | null, members: string[] = []): [SyntaxNode | undefined, string[]] {
  if (value?.kind() === "member_expression")
    return required(value.field("object"), [...keyOf(fieldText(value, "property")), ...members]);
  const inner =
    value && /^(?:await|parenthesized)_expression$/.test(`${value.kind()}`) ? value.children()[1] : undefined;
  if (inner) return required(inner, members);
  const list =
    value && /^(?:require|import)$/.test(fieldText(value, "function") ?? "")
      ? value.field("arguments")
      : null;
  return [list ? childOfKind(list, "string") : undefined, members];
}

export const moduleNamed = (written: string, folder: string): string =>
  written.startsWith(".") ? posix.resolve(folder, written).replace(MODULE_ENDING, "") : written;

function imported(source: SyntaxNode | null | undefined, names: Bound[], folder: string): Import[] {
  const written = source?.text().slice(1, -1);
  if (!written) return [];
  const module = moduleNamed(written, folder);
  return names.map(({ local, path }) => ({ local, module, path }));
}

export const typescriptImports: ImportReader = {
  statements: {
    any: [
      { kind: "import_statement" },
      { kind: "variable_declarator", has: { field: "value", regex: "^(require|\\(?await import)\\(" } },
    ],
  },
  read(statement, folder) {
    if (statement.kind() === "import_statement") {
      const clause =
        childOfKind(statement, "import_clause") ?? childOfKind(statement, "import_require_clause");
      return clause
        ? imported(statement.field("source") ?? clause.field("source"), boundBy(clause), folder)
        : [];
    }
    const [source, members] = required(statement.field("value"));
    const left = statement.field("name");
    const names = (left ? boundBy(left) : []).map((one) => under(members, one));
    return imported(source, names, folder);
  },
};
