import type { Syntax } from "../lang/syntax.ts";

const indentOf = (line: string): number => line.search(/\S/);

/**
 * Empties the functions that `keeps` refuses, and leaves every other line where it is. Parsing is most of what a
 * proof costs, and few of a file's functions concern one rule. `from` and `to` are the function's lines, from 1.
 */
export function elide(
  syntax: Syntax,
  text: string,
  keeps: (code: string, from: number, to: number) => boolean,
): string {
  const lines = text.split("\n");
  for (let head = 0; head < lines.length; head++) {
    const line = lines[head] ?? "";
    if (line.length > 300 || !syntax.functionHead.test(line)) continue;
    const body = bodyOf(lines, head, syntax.emptyBody === "");
    if (!body) continue;
    const [first, end] = body;
    if (
      !keeps(lines.slice(head, end).join("\n"), head + 1, end + 1) &&
      !splitsLiteral(lines.slice(first, end).join("\n"))
    ) {
      lines.fill("", first, end);
      if (syntax.emptyBody) lines[first] = `${line.slice(0, indentOf(line))}    ${syntax.emptyBody}`;
    }
    head = end - 1;
  }
  return lines.join("\n");
}

const LONGEST_HEAD = 15;

/** The indices of the body's first line and of the line after it. */
function bodyOf(lines: readonly string[], head: number, hasBraces: boolean): [number, number] | undefined {
  const indent = indentOf(lines[head] ?? "");
  let first = head;
  while (!(hasBraces ? /\{\s*$/ : /:\s*$/).test(lines[first] ?? "")) {
    if (/[;}]\s*$/.test(lines[first] ?? ";") || first - head > LONGEST_HEAD) return undefined;
    first++;
    const next = lines[first] ?? "";
    if (indentOf(next) <= indent && !/^\s*(?:[){>]|where\b)/.test(next)) return undefined;
  }
  let end = ++first;
  while (end < lines.length && !(indentOf(lines[end] ?? "") >= 0 && indentOf(lines[end] ?? "") <= indent))
    end++;
  const closer = lines[end] ?? "";
  const isClosed = hasBraces
    ? indentOf(closer) === indent && /^\s*\}[;,]?\s*$/.test(closer)
    : !/^\s*[#)\]}]/.test(closer);
  return isClosed && end > first ? [first, end] : undefined;
}

/** A long string or comment may hold lines that look like the function's end. */
function splitsLiteral(body: string): boolean {
  const count = (mark: string): number => body.split(mark).length - 1;
  return (
    (count("`") % 2) + (count('"""') % 2) + (count("'''") % 2) > 0 ||
    count("/*") > count("*/") ||
    count('r#"') > count('"#')
  );
}
