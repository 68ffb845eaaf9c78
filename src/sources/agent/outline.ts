import type { Node } from "../../engine/engine.ts";
import { shorten } from "../../github/text.ts";

/** The engine can look a field up but not list a node's fields. The grammars share most of their names. */
const FIELDS = (
  "name body function arguments argument object property attribute operand field value left right operator " +
  "condition consequence alternative type parameters result return_type constructor initializer pattern index key " +
  "package path source alias module_name macro receiver declarator handler finalizer"
).split(" ");

const MAX_DEPTH = 40;

/** A line for each named node, indented by its depth. */
export function outline(node: Node, field?: string, depth = 0): string[] {
  const children = depth < MAX_DEPTH ? node.children() : [];
  const fields = new Map(
    FIELDS.flatMap((name) => node.fieldChildren(name).map((child) => [child.id(), name])),
  );
  const shown = children.filter((child) => child.isNamed() || fields.has(child.id()));
  const text = shown.length === 0 ? ` ${JSON.stringify(shorten(node.text(), 60))}` : "";
  return [
    `${"  ".repeat(depth)}${field ? `${field}: ` : ""}${node.kind()}${text}`,
    ...shown.flatMap((child) => outline(child, fields.get(child.id()), depth + 1)),
  ];
}
