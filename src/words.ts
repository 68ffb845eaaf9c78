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

const LONGEST_ID = 60;
/** Words that lead up to what was cut off. */
const DANGLING = /(?:-(?:after|and|as|at|before|by|for|from|if|in|into|is|of|on|or|to|with|without))+$/;

/** Words and names as an id: `kebab("no", "os.IsExist")` is `no-os-is-exist`. */
export function kebab(...parts: readonly string[]): string {
  const words = parts.join(" ").match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? [];
  const id = words.join("-").toLowerCase();
  return id.length > LONGEST_ID ? id.slice(0, id.lastIndexOf("-", LONGEST_ID)).replace(DANGLING, "") : id;
}
