export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

const END = /`[^`]*`|\b(?:e\.g|i\.e|etc|vs)\.|([.!?])\s+/gi;

/** The sentences of a paragraph, each with the space that follows it. Code in backticks is never split. */
export function splitSentences(text: string): string[] {
  const ends = [...text.matchAll(END)]
    .filter(([, stop]) => stop)
    .map(({ index, 0: { length } }) => index + length);
  return [0, ...ends].map((start, index) => text.slice(start, ends[index]));
}

/** The first few of a list that may be long. */
export const someOf = (items: readonly string[]): string =>
  items.slice(0, 3).join(", ") + (items.length > 3 ? ` and ${items.length - 3} more` : "");
