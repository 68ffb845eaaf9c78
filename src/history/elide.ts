import { LRUCache } from "lru-cache";
import type { Syntax } from "../lang/syntax.ts";
import { firstWhere } from "../sorted.ts";

/** -1 for a blank line. */
export function indentOf(line: string): number {
  for (let at = 0; at < line.length; at++) if (line.charCodeAt(at) > 32) return at;
  return -1;
}

/** A function, a type or a table that can be left out of its file. Lines count from 0. */
interface Chunk {
  /** With the annotations above it. */
  first: number;
  head: number;
  /** The line after its body. */
  end: number;
  /** From its first line on. */
  code: string;
}

interface Plan {
  /** Without the comments between the chunks. */
  lines: string[];
  chunks: Chunk[];
}

function planOf(syntax: Syntax, text: string): Plan {
  const lines = text.split("\n");
  const hasBraces = syntax.emptyBody === "";
  const chunks: Chunk[] = [];
  const starts = lineStartsIn(text);
  const marks = LITERAL_MARKS.filter((mark) => text.includes(mark));
  let functionEnd = 0;
  for (let head = 0; head < lines.length; head++) {
    const line = lines[head] ?? "";
    if (line === "" || line.length > 300) continue;
    if (isComment(line, syntax)) {
      lines[head] = "";
      continue;
    }
    const isFunction =
      (line.includes("(") || syntax.closer) && !line.endsWith(";") && syntax.functionHead.test(line);
    const isTable =
      !isFunction && (hasBraces ? indentOf(line) === 0 : head >= functionEnd) && TABLE_HEAD.test(line);
    const end = isTable
      ? endOfTable(lines, head, hasBraces)
      : isFunction || TYPE_HEAD.test(line)
        ? endOf(lines, head, syntax)
        : undefined;
    if (end === undefined) continue;
    if (isFunction) functionEnd = Math.max(functionEnd, end);
    const code = text.slice(starts[head], starts[end]);
    let first = head;
    while (ABOVE_FUNCTION.test(lines[first - 1] ?? "")) first--;
    // A decorator of several lines must keep something to stand on.
    const isDecorated = !hasBraces && /[),]\s*$/.test(lines[first - 1] ?? "");
    // What lies within a class, or a long function, is judged on its own.
    const isOpen = !isFunction || end - head > LONG_FUNCTION;
    if (!isDecorated && !splitsLiteral(code, marks))
      chunks.push({ first, head, end, code: first < head ? text.slice(starts[first], starts[end]) : code });
    if (!isOpen) head = end - 1;
  }
  return { lines, chunks };
}

/** One text is cut for rule after rule, and a change's file is the next change's too. */
const plans = new LRUCache<string, Plan>({ maxSize: 3e6, sizeCalculation: (_, text) => text.length + 1 });

/**
 * Blanks the functions, types and tables that `keeps` refuses and the comments between them, and leaves every other line where
 * it is. Parsing is most of what reading a history costs, and few of a file's functions concern one change or one
 * rule. `from` and `to` are the function's lines, from 1.
 */
export function elideLines(
  syntax: Syntax,
  text: string,
  keeps: (from: number, to: number, code: string) => boolean,
  withComments = false,
): string[] {
  const plan = plans.get(text) ?? planOf(syntax, text);
  plans.set(text, plan);
  const lines = withComments ? text.split("\n") : [...plan.lines];
  let reached = 0;
  for (const { first, head, end, code } of plan.chunks) {
    if (head < reached || keeps(head + 1, end + 1, code)) continue;
    const indentation = /^\s*/.exec(lines[head] ?? "")?.[0];
    lines.fill("", first, syntax.emptyBody ? end : end + 1);
    if (syntax.emptyBody) lines[head] = indentation + syntax.emptyBody;
    reached = end;
  }
  return lines;
}

/** Within one this long, the inner functions are judged on their own. */
const LONG_FUNCTION = 150;

const TYPE_HEAD = /^(?:export |pub )?(?:type|interface|struct|enum|class) /;

/** A name that is given a literal of many lines, outside any function. */
const TABLE_HEAD = /^[^=(]+ = [^=]*[[{(]\r?$/;
const SHORTEST_TABLE = 15;

function endOfTable(lines: readonly string[], head: number, hasBraces: boolean): number | undefined {
  const indent = indentOf(lines[head] ?? "");
  let end = head + 1;
  // The entries of `[{ … }, { … }]` meet at its own depth.
  while (end < lines.length && (isBelow(lines[end] ?? "", indent) || /^\s*\}, \{\s*$/.test(lines[end] ?? "")))
    end++;
  const closer = lines[end] ?? "";
  const isClosed = indentOf(closer) === indent && /^\s*[\])}]+;?\s*$/.test(closer);
  return isClosed && end - head >= SHORTEST_TABLE ? end + Number(!hasBraces) : undefined;
}

/** A whole line of comment that cannot be the end of a string or of a longer comment. */
function isComment(line: string, { language }: Syntax): boolean {
  const at = indentOf(line);
  return (
    (line.startsWith(language.lineComment, at) ||
      (language.lineComment === "//" && at % 2 === 1 && line[at] === "*")) &&
    !/"""|'''|\*\/|"#/.test(line) &&
    countOf("`", line) % 2 === 0
  );
}

/** A line comment, or an annotation that is complete on its line. */
const ABOVE_FUNCTION = /^\s*(?:\/\/|@[\w.]+(?:\(.*\))?\s*$|#?\[.*\]\s*$)/;

const LONGEST_HEAD = 15;

/** Whether a line is blank, or indented further. */
function isBelow(line: string, indent: number): boolean {
  for (let at = 0; at <= indent && at < line.length; at++) if (line.charCodeAt(at) > 32) return false;
  return true;
}

/** The index of the line after the function's body. */
function endOf(
  lines: readonly string[],
  head: number,
  { emptyBody, closer: word }: Syntax,
): number | undefined {
  const hasBraces = emptyBody === "";
  const indent = indentOf(lines[head] ?? "");
  let first = head;
  while (!word && !(hasBraces ? /\{\s*$/ : /:\s*$/).test(lines[first] ?? "")) {
    if (/[;}]\s*$/.test(lines[first] ?? ";") || first - head > LONGEST_HEAD) return undefined;
    const next = lines[++first] ?? "";
    if (indentOf(next) <= indent && !/^\s*(?:[){>]|where\b)/.test(next)) return undefined;
  }
  let end = first + 1;
  while (end < lines.length && isBelow(lines[end] ?? "", indent)) end++;
  const closer = lines[end] ?? "";
  const isClosed = hasBraces
    ? indentOf(closer) === indent && (word ? closer.trim() === word : /^\s*\}[;,]?\s*$/.test(closer))
    : !/^\s*[#)\]}]/.test(closer);
  return isClosed ? end : undefined;
}

const LITERAL_MARKS = ["`", '"""', "'''", "/*", 'r#"'];
const CLOSING_MARKS: Record<string, string> = { "/*": "*/", 'r#"': '"#' };

function countOf(mark: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + mark.length)) count++;
  return count;
}

/** A long string or comment may hold lines that look like the function's end. */
export const splitsLiteral = (code: string, marks: readonly string[] = LITERAL_MARKS): boolean =>
  marks.some((mark) => {
    const count = countOf(mark, code);
    const closing = CLOSING_MARKS[mark];
    return closing ? count > 0 && count > countOf(closing, code) : count % 2 === 1;
  });

export function lineStartsIn(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

/** From an offset in what was left of a text to the same place in the whole. */
export function offsetsIn(whole: string, part: string): (offset: number) => number {
  const [own, theirs] = [lineStartsIn(part), lineStartsIn(whole)];
  return (offset) => {
    const line = firstWhere(own, (start) => start > offset) - 1;
    return offset - (own[line] ?? 0) + (theirs[line] ?? 0);
  };
}
