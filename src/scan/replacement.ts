import type { Node } from "../engine/engine.ts";
import type { Span } from "../lang/import-edits.ts";

export interface Replacement extends Span {
  text: string;
}

/** Where a fix's text holds code of the file. */
export interface Capture extends Span {
  /** Where the file has that code. */
  origin: Span;
}

/** What a rule's fix writes, and what becomes of the code that the rule captured. */
export interface Fix extends Replacement {
  captures: Capture[];
  /** Captured code that the fix leaves out. */
  dropped: Span[];
  /** The commas of the text that follow an empty list, or one that ends in its own, as in `f(, b)`. */
  spareCommas: Span[];
}

/** The span of neighbouring nodes. */
export function spanOf(first: Node, last?: Node): Span {
  const { start, end } = first.range();
  return { start: start.index, end: (last?.range().end ?? end).index };
}

export const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** In the order of the text, outermost first, without those that overlap an earlier one. */
export function disjoint<Item extends Replacement>(replacements: readonly Item[]): Item[] {
  let reached = 0;
  return replacements
    .toSorted((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

export function replaceIn(text: string, replacements: readonly Replacement[]): string {
  let result = "";
  let reached = 0;
  for (const replacement of disjoint(replacements)) {
    result += text.slice(reached, replacement.start) + replacement.text;
    reached = replacement.end;
  }
  return result + text.slice(reached);
}
