/** Replaces a range of a file's text. Offsets count UTF-16 units. */
export interface Replacement {
  start: number;
  end: number;
  text: string;
}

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
