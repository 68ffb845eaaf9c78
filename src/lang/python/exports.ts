import { type ExportReader, numbered, ofKind } from "../exports.ts";
import { fieldText, type SyntaxNode } from "../node.ts";

const assignmentsIn = (statement: SyntaxNode): SyntaxNode[] =>
  statement.kind() === "expression_statement" ? ofKind(statement.children(), /assignment$/) : [];

function declared(statement: SyntaxNode): SyntaxNode[] {
  const definition = statement.field("definition") ?? statement;
  if (/_definition$/.test(String(definition.kind()))) return definition.fieldChildren("name");
  const targets = assignmentsIn(statement).flatMap((assignment) => assignment.field("left") ?? []);
  return ofKind(
    targets.flatMap((target) => (/pattern/.test(String(target.kind())) ? target.children() : target)),
    /^identifier$/,
  );
}

/** What `__all__` lists, or else the names at the top that start with no underscore. */
export const pythonExports: ExportReader = {
  read(root) {
    const lists = root
      .children()
      .flatMap(assignmentsIn)
      .filter((assignment) => fieldText(assignment, "left") === "__all__");
    return lists.length > 0
      ? lists.flatMap((list) => ofKind(list.field("right")?.children() ?? [], /^string$/))
      : root
          .children()
          .flatMap(declared)
          .filter((name) => !name.text().startsWith("_"));
  },
  sample: (count) => numbered(count, (number) => `def step${number}(): pass`),
};
