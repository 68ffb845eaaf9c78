import type { Syntax } from "../lang/syntax.ts";

/** -1 for a blank line. */
function indentOf(line: string): number {
  for (let at = 0; at < line.length; at++) if (line.charCodeAt(at) > 32) return at;
  return -1;
}

/**
 * Blanks the functions and types that `keeps` refuses and the comments between them, and leaves every other line where it is. Parsing is most of what a
 * proof costs, and few of a file's functions concern one rule. `from` and `to` are the function's lines, from 1.
 */
export function elide(
  syntax: Syntax,
  text: string,
  keeps: (from: number, to: number, code: () => string) => boolean,
): string {
  const lines = text.split("\n");
  const hasBraces = syntax.emptyBody === "";
  for (let head = 0; head < lines.length; head++) {
    const line = lines[head] ?? "";
    if (line === "" || line.length > 300) continue;
    if (isComment(line, syntax) && !/nolint|ast-grep-ignore/.test(line + (lines[head + 1] ?? ""))) {
      lines[head] = "";
      continue;
    }
    const isFunction = line.includes("(") && syntax.functionHead.test(line);
    const end = isFunction || TYPE_HEAD.test(line) ? endOf(lines, head, hasBraces) : undefined;
    if (end === undefined) continue;
    const code = (): string => lines.slice(head, end).join("\n");
    if (!keeps(head + 1, end + 1, code) && !splitsLiteral(code())) {
      let first = head;
      while (ABOVE_FUNCTION.test(lines[first - 1] ?? "")) first--;
      // A decorator of several lines must keep something to stand on.
      if (/[),]\s*$/.test(lines[first - 1] ?? "") && !hasBraces) continue;
      lines.fill("", first, hasBraces ? end + 1 : end);
      if (!hasBraces) lines[head] = line.slice(0, indentOf(line)) + syntax.emptyBody;
    } else if (!isFunction) continue;
    head = end - 1;
  }
  return lines.join("\n");
}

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
