import { diffWordsWithSpace } from "diff";
import type { Replacement } from "../scan/replacement.ts";

/** Time grows with the square of the number of changed words. */
const MAX_CHANGED_WORDS = 2000;

/** Small edits that turn one text into the other, in order. None splits a character or a line end. */
export function editsBetween(before: string, after: string): Replacement[] {
  const changes = diffWordsWithSpace(before, after, { maxEditLength: MAX_CHANGED_WORDS });
  if (!changes) return [{ start: 0, end: before.length, text: after }];
  const edits: Replacement[] = [];
  let start = 0;
  for (const { value, added, removed } of changes) {
    const end = added ? start : start + value.length;
    if (added || removed) {
      const last = edits.at(-1)?.end === start ? edits.pop() : undefined;
      edits.push({ start: last?.start ?? start, end, text: (last?.text ?? "") + (added ? value : "") });
    }
    start = end;
  }
  return edits;
}
