import type { Node } from "../engine/engine.ts";
import { firstWhere } from "../sorted.ts";

/** The nodes that hold the character at an offset, from the root down. */
export type Descent = (offset: number) => Node[];

/** A node's children are listed only once, since a file may have very many. */
export function descentIn(root: Node): Descent {
  const listed = new Map<number, Node[]>();
  return (offset) => {
    const nodes: Node[] = [];
    for (let node: Node | undefined = root; node; ) {
      nodes.push(node);
      const children: Node[] = listed.get(node.id()) ?? node.children();
      listed.set(node.id(), children);
      node = childAt(children, offset);
    }
    return nodes;
  };
}

function childAt(children: readonly Node[], offset: number): Node | undefined {
  const child = children[firstWhere(children, (each) => each.range().end.index > offset)];
  return child && child.range().start.index <= offset ? child : undefined;
}

export const isComment = (node: Node): boolean => String(node.kind()).includes("comment");

/** Whether the node holds statements or declarations. The grammars name such nodes alike, but for Ruby's. */
export const isBody = (node: Node): boolean =>
  /^(?:statement_)?block$|(?:^|_)body(?:_statement)?$|(?:statement|declaration)_list$|^(?:compound_statement|statements|colon_block|then|else|do|begin|ensure)$/.test(
    String(node.kind()),
  );
