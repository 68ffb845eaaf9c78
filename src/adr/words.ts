/** Text as it is compared: lower case, without accents, emoji or punctuation. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** A list of words or phrases, written with commas between them, in folded form. */
export function phrases(...lists: readonly string[]): string[] {
  return lists.flatMap((list) => list.split(",").map(fold)).filter((phrase) => phrase !== "");
}

const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;

/** Whether folded text starts with the phrase, and not in the middle of a word. */
export function startsWithPhrase(text: string, phrase: string): boolean {
  return text.startsWith(phrase) && (UNSPACED.test(phrase) || /^( |$)/.test(text.slice(phrase.length)));
}

export function endsWithPhrase(text: string, phrase: string): boolean {
  return text === phrase || text.endsWith(UNSPACED.test(phrase) ? phrase : ` ${phrase}`);
}

const WORD = new RegExp(`${UNSPACED.source}|(?:(?!${UNSPACED.source})[\\p{L}\\p{N}\\p{M}])+`, "gu");

/** The words of a text, without bare numbers. In scripts without spaces, each character stands alone. */
export function wordsIn(text: string): string[] {
  return (text.match(WORD) ?? []).filter((word) => /\p{L}/u.test(word));
}

/** In scripts without spaces, two characters count as a word. */
export function countWords(text: string): number {
  return (text.match(/\p{L}[\p{L}\p{N}\p{M}]*/gu) ?? []).reduce(
    (count, word) => count + (UNSPACED.test(word) ? Math.ceil(word.length / 2) : 1),
    0,
  );
}
