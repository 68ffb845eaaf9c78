import { type Members, member, moduleAt, named, type Term } from "../terms.ts";
import { type Heading, kindOf, partOfKind, partsOf, type Reader, type TypedNode, textAt } from "../typing.ts";
import { moduleNamed } from "./imports.ts";

export const DEFAULT = "default";

/** The names that stand after `export`. */
function namesOf(declaration: TypedNode): string[] {
  const name = declaration.field("name");
  if (!name)
    return partsOf(declaration).flatMap((part) => (kindOf(part) === "statement_block" ? [] : namesOf(part)));
  return kindOf(name).endsWith("_pattern")
    ? (name.text().match(/[\w$]+(?!\s*:|[\w$])/g) ?? [])
    : [name.text()];
}

/** What a file exports, as a module of ECMAScript or of CommonJS. */
export function exportsOf(root: TypedNode, read: Reader): Heading {
  const exports: Members = [];
  const forwards: Term[] = [];
  for (const statement of partsOf(root)) {
    const kind = kindOf(statement);
    const [assignment] = kind === "expression_statement" ? partsOf(statement) : [];
    const target = /^(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?$/.exec(textAt(assignment, "left"));
    if (target) {
      const value = read.value(assignment?.field("right"));
      exports.push([target[1] ?? DEFAULT, value]);
      if (!target[1]) forwards.push(value);
    }
    if (kind !== "export_statement") continue;
    const source = textAt(statement, "source").slice(1, -1);
    const from = source ? moduleAt(moduleNamed(source, read.folder)) : undefined;
    const local = (name: string): Term => read.bound(name, statement) ?? null;
    const declaration = statement.field("declaration");
    const [clause, whole] = [
      partOfKind(statement, "export_clause"),
      partOfKind(statement, "namespace_export"),
    ];
    if (declaration) {
      const isDefault = partOfKind(statement, DEFAULT) !== undefined;
      for (const name of namesOf(declaration)) exports.push([isDefault ? DEFAULT : name, named(name)]);
    } else if (clause) {
      for (const each of partsOf(clause)) {
        const name = textAt(each, "name");
        exports.push([textAt(each, "alias") || name, from ? member(from, name) : local(name)]);
      }
    } else if (!from) exports.push([DEFAULT, read.value(partsOf(statement).at(-1))]);
    else if (whole) exports.push([partsOf(whole)[0]?.text() ?? "", from]);
    else forwards.push(from);
  }
  return { exports, forwards };
}
