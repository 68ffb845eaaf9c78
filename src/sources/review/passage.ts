import { distance } from "fastest-levenshtein";
import type { ReviewComment } from "../../github/feeds.ts";

/** The lines that a review comment is on, and those above them. */
export interface Passage {
  context: string[];
  lines: string[];
}

const MAX_LINES = 12;
/** How many lines above are compared to find the place again. */
const ANCHOR_LINES = 6;
/** Fewer letters above, such as those of a `} else {`, are found in too many places. */
const ANCHOR_LETTERS = 8;
const LEAST_LIKENESS = 0.5;
/** How far down the lines that were put in above a passage may have pushed it. */
const MAX_SHIFT = 80;

export function passageOf({ hunk, lines }: Pick<ReviewComment, "hunk" | "lines">): Passage | undefined {
  if (hunk.findLast((line) => /^[-+ ]/.test(line))?.startsWith("-")) return undefined;
  const shown = hunk.filter((line) => /^[+ ]/.test(line)).map((line) => line.slice(1).replace(/^\ufeff/, ""));
  if (lines < 1 || lines > Math.min(MAX_LINES, shown.length)) return undefined;
  const passage = { context: shown.slice(0, -lines), lines: shown.slice(-lines) };
  return squeezed(passage.lines) ? passage : undefined;
}

/** The lines of the comment's one suggestion block. A comment with several offers a choice, and settles nothing. */
export function suggestionIn(body: string): string[] | undefined {
  const [block, other] = body.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
  return block && !other ? (block[2] ?? "").split("\n").slice(0, -1) : undefined;
}

/** Code without its layout. */
export const squeezed = (lines: readonly string[]): string => lines.join("").replace(/\s+/g, "");

/** Whether `wanted` stands in the file where the passage stood, or anywhere if that place cannot be found. */
export function holds(file: readonly string[], { context }: Passage, wanted: readonly string[]): boolean {
  const starts = startsAfter(file, context);
  const stretches = starts.map((start) => file.slice(start, start + wanted.length + MAX_SHIFT));
  return (starts.length > 0 ? stretches : [file]).some((lines) => hasLines(lines, wanted));
}

function hasLines(lines: readonly string[], wanted: readonly string[]): boolean {
  const framed = (some: readonly string[]): string =>
    `\n${some
      .map((line) => squeezed([line]))
      .filter(Boolean)
      .join("\n")}\n`;
  return framed(lines).includes(framed(wanted));
}

/** What the passage became in a later version of its file. Nothing where it stayed, went or cannot be found. */
export function rewriteOf(file: readonly string[], passage: Passage): string[] | undefined {
  if (holds(file, passage, passage.lines)) return undefined;
  const [start, rival] = startsAfter(file, passage.context);
  if (start === undefined || rival !== undefined) return undefined;
  const before = squeezed(passage.lines);
  const [best] = Array.from({ length: passage.lines.length + 3 }, (_, index) => {
    const lines = file.slice(start, start + index + 1);
    const after = squeezed(lines);
    return { lines, after, likeness: 1 - distance(before, after) / Math.max(before.length, after.length) };
  }).sort((a, b) => b.likeness - a.likeness);
  if (!best || best.after === before) return undefined;
  return best.likeness >= LEAST_LIKENESS || best.after.includes(before) ? best.lines : undefined;
}

/** The first lines of code below the places that agree best with the end of `context`. */
function startsAfter(file: readonly string[], context: readonly string[]): number[] {
  const anchor = context
    .map((line) => squeezed([line]))
    .filter(Boolean)
    .slice(-ANCHOR_LINES)
    .reverse();
  const code = file.map((line, index) => ({ text: squeezed([line]), index })).filter(({ text }) => text);
  const scores = code.map((_, position) => {
    const differing = anchor.findIndex((text, back) => code[position - 1 - back]?.text !== text);
    return (differing < 0 ? anchor : anchor.slice(0, differing)).join("").replace(/\W/g, "").length;
  });
  const best = scores.reduce((most, score) => Math.max(most, score), ANCHOR_LETTERS);
  return code.filter((_, position) => scores[position] === best).map(({ index }) => index);
}
