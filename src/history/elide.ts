import { LRUCache } from "lru-cache";
import type { Syntax } from "../lang/syntax.ts";
import type { Run } from "./runs.ts";

/** -1 for a blank line. */
function indentOf(line: string): number {
  for (let at = 0; at < line.length; at++) if (line.charCodeAt(at) > 32) return at;
  return -1;
}

/** A function or a type that can be left out of its file. Lines count from 0. */
interface Chunk {
  /** With the annotations above it. */
  first: number;
  head: number;
  /** The line after its body. */
  end: number;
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
  let [offset, counted] = [0, 0];
  const lengths = lines.map(({ length }) => length + 1);
  for (let head = 0; head < lines.length; head++) {
    const line = lines[head] ?? "";
    if (line === "" || line.length > 300) continue;
    if (isComment(line, syntax)) {
      lines[head] = "";
      continue;
    }
    const isFunction = line.includes("(") && syntax.functionHead.test(line);
    const end = isFunction || TYPE_HEAD.test(line) ? endOf(lines, head, hasBraces) : undefined;
    if (end === undefined) continue;
    while (counted < head) offset += lengths[counted++] ?? 0;
    const code = text.slice(
      offset,
      lengths.slice(head, end).reduce((sum, length) => sum + length, offset),
    );
    let first = head;
    while (ABOVE_FUNCTION.test(lines[first - 1] ?? "")) first--;
    // A decorator of several lines must keep something to stand on.
    const isDecorated = !hasBraces && /[),]\s*$/.test(lines[first - 1] ?? "");
    // What lies within a class, or a long function, is judged on its own.
    const isOpen = !isFunction || end - head > LONG_FUNCTION;
    if (!isDecorated && !splitsLiteral(code)) chunks.push({ first, head, end, code });
    if (!isOpen) head = end - 1;
  }
  return { lines, chunks };
}

/** One text is cut for rule after rule, and a change's file is the next change's too. */
const plans = new LRUCache<string, Plan>({ maxSize: 12e6, sizeCalculation: (_, text) => text.length + 1 });

/**
 * Blanks the functions and types that `keeps` refuses and the comments between them, and leaves every other line where
 * it is. Parsing is most of what reading a history costs, and few of a file's functions concern one change or one
 * rule. `from` and `to` are the function's lines, from 1.
 */
export function elide(
  syntax: Syntax,
  text: string,
  keeps: (from: number, to: number, code: string) => boolean,
): string {
  const plan = plans.get(text) ?? planOf(syntax, text);
  plans.set(text, plan);
  const lines = [...plan.lines];
  let reached = 0;
  for (const { first, head, end, code } of plan.chunks) {
    if (head < reached || keeps(head + 1, end + 1, code)) continue;
    lines.fill("", first, syntax.emptyBody ? end : end + 1);
    if (syntax.emptyBody) lines[head] = code.slice(0, indentOf(code)) + syntax.emptyBody;
    reached = end;
  }
  return lines.join("\n");
}

/** The file with only the functions that the runs touch. */
export const elideAround = (syntax: Syntax, text: string, runs: readonly Run[]): string =>
  elide(syntax, text, (from, to) => runs.some(([line, count]) => line <= to && line + count >= from));

/**
 * Fills with spaces the blocks that hold none of the wanted lines, and leaves their first and last lines. Every offset
 * stays, so the tree of what is left can be read beside the whole text.
 */
export function hollowed(syntax: Syntax, text: string, wanted: readonly number[]): string {
  const lines = text.split("\n");
  const opens = syntax.emptyBody
    ? /^\s*(?:if|elif|else|for|while|try|except|finally|with|def|async)\b.*:\s*$/
    : /\{\s*$/;
  for (let head = 0; head < lines.length; head++) {
    const line = lines[head] ?? "";
    if (line === "" || !opens.test(line) || /\b(?:import|use|require)\b/.test(line)) continue;
    const indent = indentOf(line);
    let end = head + 1;
    while (end < lines.length && (indentOf(lines[end] ?? "") < 0 || indentOf(lines[end] ?? "") > indent))
      end++;
    const body = lines.slice(head + 1, end);
    const first = body.findIndex((each) => each.trim().length >= 4);
    const isClosed = syntax.emptyBody !== "" || lines[end]?.[indent] === "}";
    if (
      !isClosed ||
      first < 0 ||
      wanted.some((at) => at > head && at <= end + 1) ||
      splitsLiteral(body.join("\n"))
    )
      continue;
    for (const [index, each] of body.entries())
      lines[head + 1 + index] = (
        index === first ? each.slice(0, indentOf(each)) + syntax.emptyBody : ""
      ).padEnd(each.length);
    head = end - 1;
  }
  return lines.join("\n");
}

/** Within one this long, the inner functions are judged on their own. */
const LONG_FUNCTION = 150;

const TYPE_HEAD = /^(?:export |pub )?(?:type|interface|struct|enum|class) /;

/** A whole line of comment that cannot be the end of a string or of a longer comment. */
function isComment(line: string, { language }: Syntax): boolean {
  const at = indentOf(line);
  return (
    (line.startsWith(language.lineComment, at) ||
      (language.lineComment === "//" && at % 2 === 1 && line[at] === "*")) &&
    !/"""|'''|\*\/|"#/.test(line) &&
    line.split("`").length % 2 === 1
  );
}

/** A line comment, or an annotation that is complete on its line. */
const ABOVE_FUNCTION = /^\s*(?:\/\/|@[\w.]+(?:\(.*\))?\s*$|#\[.*\]\s*$)/;

const LONGEST_HEAD = 15;

/** The index of the line after the function's body. */
function endOf(lines: readonly string[], head: number, hasBraces: boolean): number | undefined {
  const indent = indentOf(lines[head] ?? "");
  let first = head;
  while (!(hasBraces ? /\{\s*$/ : /:\s*$/).test(lines[first] ?? "")) {
    if (/[;}]\s*$/.test(lines[first] ?? ";") || first - head > LONGEST_HEAD) return undefined;
    const next = lines[++first] ?? "";
    if (indentOf(next) <= indent && !/^\s*(?:[){>]|where\b)/.test(next)) return undefined;
  }
  let end = first + 1;
  while (end < lines.length && (indentOf(lines[end] ?? "") < 0 || indentOf(lines[end] ?? "") > indent)) end++;
  const closer = lines[end] ?? "";
  const isClosed = hasBraces
    ? indentOf(closer) === indent && /^\s*\}[;,]?\s*$/.test(closer)
    : !/^\s*[#)\]}]/.test(closer);
  return isClosed ? end : undefined;
}

/** A long string or comment may hold lines that look like the function's end. */
function splitsLiteral(code: string): boolean {
  if (!/`|"""|'''|\/\*|r#"/.test(code)) return false;
  const count = (mark: string): number => code.split(mark).length - 1;
  return (
    ["`", '"""', "'''"].some((mark) => count(mark) % 2 === 1) ||
    count("/*") > count("*/") ||
    count('r#"') > count('"#')
  );
}
