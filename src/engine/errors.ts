import { findAll, type Node } from "./engine.ts";

/** How many places the parser could not read. A token that it had to assume is a node without text. */
export function countSyntaxErrors(root: Node): number {
  const suspects = findAll(root, { rule: { any: [{ kind: "ERROR" }, { regex: "^$" }] } });
  return suspects.filter((node) => node.kind() === "ERROR" || node.parent() !== null).length;
}
