import { type ExportReader, numbered, ofKind } from "../exports.ts";
import { childOfKind, fieldText, type SyntaxNode } from "../node.ts";

/** The names that a declaration or a destructuring binds. */
function bound(node: SyntaxNode): SyntaxNode[] {
  const kind = String(node.kind());
  if (/identifier(_pattern)?$|^string$/.test(kind)) return [node];
  const inner = node.field("name") ?? node.field("left") ?? node.field("value");
  return inner ? bound(inner) : node.children().flatMap(bound);
}

/** `export * from` is one export, whatever it passes on. */
function exported(statement: SyntaxNode): SyntaxNode[] {
  const [declaration, clause] = [statement.field("declaration"), childOfKind(statement, "export_clause")];
  const single = childOfKind(statement, "default");
  if (single) return [single];
  if (declaration) return bound(declaration);
  if (!clause) return [childOfKind(statement, "namespace_export") ?? statement];
  return clause.children().flatMap((specifier) => specifier.field("alias") ?? specifier.field("name") ?? []);
}

/** CommonJS. */
function assigned(assignment: SyntaxNode): SyntaxNode[] {
  const [left, right] = [assignment.field("left"), assignment.field("right")];
  if (!left || !right) return [];
  if (/^(module\.)?exports$/.test(fieldText(left, "object") ?? "")) return left.fieldChildren("property");
  if (left.text() !== "module.exports") return [];
  if (right.kind() !== "object") return [left];
  return ofKind(
    right.children(),
    /^(pair|shorthand_property_identifier|method_definition|spread_element)$/,
  ).map((member) => member.field("key") ?? member.field("name") ?? member);
}

export const typescriptExports: ExportReader = {
  read: (root) =>
    ofKind(root.children(), /^(export|expression)_statement$/).flatMap((statement) =>
      statement.kind() === "export_statement"
        ? exported(statement)
        : ofKind(statement.children(), /^assignment_expression$/).flatMap(assigned),
    ),
  sample: (count) => numbered(count, (number) => `export const step${number} = ${number};`),
};
