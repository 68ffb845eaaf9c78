import type { Node } from "../engine/engine.ts";
import { descentIn, isComment } from "./places.ts";

/** The comments that hold a match of the global `marker`. In a string, a marker is only text. */
export function commentsWith(root: Node, source: string, marker: RegExp): Node[] {
  const nodesAt = descentIn(root);
  const comments = new Map<number, Node>();
  for (const { index } of source.matchAll(marker)) {
    const comment = nodesAt(index).find(isComment);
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
