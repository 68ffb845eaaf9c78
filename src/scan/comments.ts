import type { Node } from "../engine/engine.ts";

/** The comment that holds the character at `offset`, if one does. */
export function commentAt(root: Node, offset: number): Node | undefined {
  let node: Node | undefined = root;
  while (node && !String(node.kind()).includes("comment")) node = childAt(node.children(), offset);
  return node;
}

function childAt(children: readonly Node[], offset: number): Node | undefined {
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const range = children[middle]?.range();
    if (!range || offset < range.start.index) high = middle;
    else if (offset >= range.end.index) low = middle + 1;
    else return children[middle];
  }
  return undefined;
}

/** The comments that hold a match of the global `marker`. In a string, a marker is only text. */
export function commentsWith(root: Node, source: string, marker: RegExp): Node[] {
  const comments = new Map<number, Node>();
  for (const { index } of source.matchAll(marker)) {
    const comment = commentAt(root, index);
    if (comment) comments.set(comment.id(), comment);
  }
  return [...comments.values()];
}

/** What a comment says, without the signs that open and close it. */
export function wordsOf(comment: Node): string {
  return comment
    .text()
    .replace(/^[/*#!]+/, "")
    .replace(/\*\/$/, "")
    .trim();
}
