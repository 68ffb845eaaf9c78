import type { Span } from "../lang/import-edits.ts";
import { type Fix, holds, type Replacement } from "../scan/replacement.ts";
import { GROUPING } from "../scan/template.ts";
import { blanked, COMMENT, type Outline } from "./fix-outline.ts";

const TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\p{L}\d_$]+|\S/gu;

/** The comments of the match that the text lacks. A rule that matches a comment is there to change it. */
export function lostComments(before: Outline, match: Span, isKept: (comment: string) => boolean): Span[] {
  return before
    .within(match, COMMENT)
    .filter((each) => !holds(each, match) && !isKept(before.text(each).trim()));
}

function tokensIn(text: string, span: Span, comments: readonly Span[] = []): Replacement[] {
  return [...blanked(text, span, comments).matchAll(TOKEN)].map(({ 0: token, index }) => ({
    start: span.start + index,
    end: span.start + index + token.length,
    text: token,
  }));
}

/**
 * Edits of the fix's text that bring the file's layout, and so its comments, into it. Between two captures, the file's
 * text is kept for as long as it has the template's tokens, from either end.
 */
export function layoutEdits(before: Outline, fix: Fix): Replacement[] {
  const { captures, text } = fix;
  const gaps = [...captures, undefined].map((next, index) => {
    const previous = captures[index - 1];
    return {
      old: { start: previous?.origin.end ?? fix.start, end: next?.origin.start ?? fix.end },
      now: { start: previous?.end ?? 0, end: next?.start ?? text.length },
    };
  });
  if (gaps.some(({ old }) => old.start > old.end)) return [];
  const isGrouping = gaps.some(({ now }) => GROUPING.test(text.slice(now.start, now.end)));
  return gaps.flatMap(({ old, now }) => {
    const fresh = tokensIn(text, now);
    const stale = tokensIn(before.source, old, before.within(old, COMMENT)).filter(
      // A comma that only ends a list is layout.
      (token, index, all) =>
        isGrouping ||
        token.text !== "," ||
        fresh[index]?.text === "," ||
        !/^[)\]}]$/.test(all[index + 1]?.text ?? ""),
    );
    const most = Math.min(stale.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < most && stale[head]?.text === fresh[head]?.text) head++;
    if (head === stale.length && head === fresh.length) return [{ ...now, text: before.text(old) }];
    while (head + tail < most && stale.at(-1 - tail)?.text === fresh.at(-1 - tail)?.text) tail++;
    const kept = (from: number, to: number): string => before.source.slice(from, to);
    const [oldHead, newHead] = [stale[head - 1], fresh[head - 1]];
    const [oldTail, newTail] = [stale[stale.length - tail], fresh[fresh.length - tail]];
    return [
      oldHead && newHead ? { start: now.start, end: newHead.end, text: kept(old.start, oldHead.end) } : [],
      oldTail && newTail ? { start: newTail.start, end: now.end, text: kept(oldTail.start, old.end) } : [],
    ].flat();
  });
}
