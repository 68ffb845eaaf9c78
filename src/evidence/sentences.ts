import { splitSentences } from "../words.ts";

/** As in `fix(cache):`, `lib/model:`, `[#12]` and `ABC-12`. */
const LABELS =
  /^(?:[^\s:`]{1,60}(?:[, ] ?[^\s:`]{1,30})?(?:, ?[^\s:`]{1,30}){0,3} ?:\s+|\w+\([^)]*\)!?:\s*|\[[^\]]*\]:?\s*|(?:[A-Z]+-|#)\d+\b[\s:.-]*|\p{Extended_Pictographic}\ufe0f?\s*)+/u;
const CLOSES = "(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?|refs?|see|issue)";
const REFERENCES = new RegExp(
  `(?:[\\s,.;-]*(?:\\((?:${CLOSES} )?(?:[\\w/-]*#|gh-)\\d+[^()]*\\)|\\(\\[#\\d.*|(?:\\b${CLOSES}:? )?#\\d+|-- by .*))+\\.?$|^${CLOSES}:? #\\d+[\\s:,.-]*`,
  "gi",
);
const HIDDEN = /<!--.*?(?:-->|$)|```.*?(?:```|$)|(?<!\S)~~?[A-Za-z](?:[^~\n]|\n(?!\n))*(?<!\s)~~?(?![\w~])/gs;
/** Trailers, headings, checklists, tables, quotations, doc tags, and indented code or logs. */
const NO_PROSE =
  /^(?:[\w-]+-(?:by|id|on|request|url):.*|#+ .*|\w[\w ]{0,20}:|\s*[-*] \[.\].*|\s*[|>@$].*|[-=]{3,}|(?: {4}|\t).*[;{}()=].*|\s*at \S+\(.*)[ \t]*$/gim;
/** A blank line, or a line that plainly starts a sentence where the last one lacks its full stop. */
const PARAGRAPH_END = /\n\s*\n|\n ?(?=(?:It|This|The|We|Now|Otherwise|If|When),? )/;
const BULLET = /^\s*(?:[-*+]|\d+[.)])\s+/gm;

export const withoutReferences = (line: string): string => line.replace(REFERENCES, "").trim();

/** A subject or a title without the labels and issue numbers around its words. */
export function bare(line: string): string {
  return withoutReferences(withoutReferences(line).replace(LABELS, ""));
}

/** The sentences of a commit's body, a comment or a release note, each on one line and otherwise as written. */
export function sentencesIn(text: string): string[] {
  return text
    .slice(0, 20_000)
    .replace(HIDDEN, "\n\n")
    .replace(NO_PROSE, "")
    .replace(BULLET, "\n\n")
    .split(PARAGRAPH_END)
    .flatMap((paragraph) => splitSentences(paragraph.replace(/\s+/g, " ").trim()))
    .filter(({ length }) => length < 1000)
    .map(bare)
    .filter(Boolean);
}

/** The words of prose or code in lower case, with names such as `readAll` and `read_all` taken apart. */
export function wordsOf(text: string): string[] {
  return (text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+(?:'[a-z]+)?/g) ?? []).map((word) => word.toLowerCase());
}
