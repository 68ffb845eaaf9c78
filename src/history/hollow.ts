import type { Excerpt } from "../facts/node.ts";
import type { Syntax } from "../lang/syntax.ts";
import { indentOf, splitsLiteral } from "./elide.ts";
import { LONGEST_SITE } from "./suspects.ts";

const OPENS = {
  byIndent: /^\s*(?:if|elif|else|for|while|try|except|finally|with|def|async|class)\b.*:\s*$/,
  byBrace: /\{\s*$/,
};
const IMPORTS = /\b(?:import|use|require)\b/;

/** Within this many lines of a wanted one, a block's text may still tell something of a site. */
const NEAR = 50;

/**
 * The few lines that are worth a parse. The blocks that hold no wanted line keep only their first and last lines: those
 * nearby are in `text` and are spaces in `part`, which has the same offsets, and those further off are in neither.
 */
export function hollowed(syntax: Syntax, given: readonly string[], wanted: readonly number[]): Excerpt {
  const numbers: number[] = [];
  for (let index = 0; index < given.length; index++) if (given[index] !== "") numbers.push(index + 1);
  const lines = numbers.map((number) => given[number - 1] ?? "");
  const indents = lines.map(indentOf);
  const opens = syntax.emptyBody ? OPENS.byIndent : OPENS.byBrace;
  const [texts, parts, places]: [string[], string[], number[]] = [[], [], []];
  const add = (index: number, text: string, part = text): void => {
    texts.push(text);
    parts.push(part);
    places.push(numbers[index] ?? 0);
  };
  for (let head = 0; head < lines.length; head++) {
    const line = lines[head] ?? "";
    const indent = indents[head] ?? 0;
    add(head, line);
    if (!opens.test(line) || IMPORTS.test(line)) continue;
    let end = head + 1;
    while (end < lines.length && ((indents[end] ?? 0) < 0 || (indents[end] ?? 0) > indent)) end++;
    const [from = 0, to = given.length] = [numbers[head], numbers[end]];
    const isWithin = (reach: number): boolean => wanted.some((at) => at > from - reach && at <= to + reach);
    if (isWithin(0) || !(syntax.emptyBody !== "" || lines[end]?.[indent] === "}")) continue;
    const body = lines.slice(head + 1, end);
    const first = body.findIndex((each) => each.trim().length >= 4);
    if (first < 0 || splitsLiteral(body.join("\n"))) continue;
    const filler = (body[first] ?? "").slice(0, indents[head + 1 + first]) + syntax.emptyBody;
    if (!isWithin(NEAR) || body.length > 2 * NEAR) add(head + 1, filler);
    else
      for (const [index, each] of body.entries())
        add(head + 1 + index, each, (index === first ? filler : "").padEnd(each.length));
    head = end - 1;
  }
  thinOut(parts, places, wanted, opens);
  return { text: `${texts.join("\n")}\n`, part: `${parts.join("\n")}\n`, lines: places };
}

const CASE = /^\s*(?:case\b.*|default):\s*$/;
const CATCH = /\b(?:catch|except)\b/;
/** A line that goes on from the one above, and one that the next goes on from. */
const GOES_ON =
  /^\s*(?:[^\w\s$@#/]|\/[^/]|(?:else|elif|except|catch|finally|case|default|where|while\b.*;)\b)/;
const UNENDED = /[-+*,.=&|?<\\]\s*$|^\s*(?:@|#\[)/;
const EXIT = /^\s*(?:return|throw|raise|continue|break|goto)\b/;
const REMARK = /^\s*(?:\/\/|# )/;

/**
 * Puts spaces for the statements that hold no wanted line. Facts read those from the text. Of the tree they ask only
 * whether an exit or any other statement follows, so the exits and the last other statement of a block stay.
 * So does the first of the file, where the root starts.
 */
function thinOut(
  lines: string[],
  numbers: readonly number[],
  wanted: readonly number[],
  opens: RegExp,
): void {
  const indents = lines.map(indentOf);
  const blank = (from: number, to: number): void => {
    const [first = 0, next = 0] = [numbers[from], numbers[to]];
    if (wanted.some((line) => line >= first && line < next)) return;
    const code = lines.slice(from, to).join("\n");
    if (IMPORTS.test(code) || !isComplete(code)) return;
    for (let index = from; index < to; index++) {
      lines[index] = " ".repeat(lines[index]?.length ?? 0);
      indents[index] = -1;
    }
  };
  for (let head = -1; head < lines.length; head++) {
    const line = lines[head] ?? "";
    if (head >= 0 && (!(opens.test(line) || CASE.test(line)) || CATCH.test(line))) continue;
    const starts: number[] = [];
    let [end, last, level] = [head + 1, "", -1];
    for (; end < lines.length; end++) {
      const [own = "", indent = -1] = [lines[end], indents[end]];
      if (indent < 0 || REMARK.test(own)) continue;
      if (indent <= (indents[head] ?? -1)) break;
      if (level < 0) level = indent;
      if (indent === level && !GOES_ON.test(own) && !UNENDED.test(last)) starts.push(end);
      last = own;
    }
    // The text of a short site tells of all that it holds.
    if ((numbers[end] ?? Number.POSITIVE_INFINITY) - (numbers[head] ?? 0) < LONGEST_SITE) continue;
    const isExit = starts.map((start) => EXIT.test(lines[start] ?? ""));
    for (let place = isExit.lastIndexOf(false) - 1; place >= Number(head < 0); place--)
      if (!isExit[place]) blank(starts[place] ?? 0, starts[place + 1] ?? 0);
  }
}

/** Whether it closes just the brackets, long strings and comments that it opens. */
function isComplete(code: string): boolean {
  let depth = 0;
  for (let at = 0; at < code.length && depth >= 0; at++) {
    const sign = code.charCodeAt(at);
    if (sign === 40 || sign === 91 || sign === 123) depth++;
    else if (sign === 41 || sign === 93 || sign === 125) depth--;
  }
  return depth === 0 && !splitsLiteral(code) && !code.replace(/\/\*.*?\*\//gs, "").includes("*/");
}
