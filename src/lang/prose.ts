/** The words that people write inside code. The languages' habits are alike enough to be read together. */

const WHOLE_COMMENT = /^\s*(?:\/\/[/!]?|\/\*+|\*(?=\s|\/|$)|#(?=\s|$))(.*)/;
const TRAILING_COMMENT = /\s(?:\/\/|#) ([^"'`]*|[^"]*)$/;
const TEST_NAMES = [
  /\b(?:it|test|Run)(?:\.\w+)?\(\s*(?<quote>["'`])(?<name>.+?)\k<quote>/,
  /\b(?:func?|function|def|fn|void) (?:[Tt]est_?)?(?<name>\w+)\(/,
];
const ANNOTATION = /^\s*(?:@\w|#\[)/;
const DOCSTRING = /^(?:[^"']|"[^"\n]*"|'[^'\n]*')*?:[ \t]*\n\s*r?("""|''')(.*?)\1/s;
const SIGNATURE_LINES = 40;

const commentOf = (line: string): string | undefined =>
  WHOLE_COMMENT.exec(line)?.[1]?.replace(/\*?\/\s*$/, "");

/** The comments in some lines, without their signs. A blank line parts one from the next. */
export function commentsIn(lines: readonly string[]): string {
  return lines.map((line) => commentOf(line) ?? `\n${TRAILING_COMMENT.exec(line)?.[1] ?? ""}\n`).join("\n");
}

/** The names of the tests that some lines of a test file declare, as they are written. */
export function testNamesIn(lines: readonly string[]): string[] {
  return lines.flatMap((line) => TEST_NAMES.flatMap((pattern) => pattern.exec(line)?.groups?.name ?? []));
}

/** Where a file declares a function or a type of this name, with the comment or docstring that it has there. */
export function docComment(text: string, name: string): { line: number; text: string } | undefined {
  if (!/^\w+$/.test(name) || !text.includes(name)) return undefined;
  const declares = new RegExp(
    `^(?:(?:export |pub\\S* )?const|\\s*(?:[a-z]\\S* )*(?:func(?: \\([^)]*\\))?|function\\*?|def|fun|fn|class|module|type|struct|macro_rules!)|\\s*(?:public|protected|static) [^=(]*) ${name}\\b(?=\\s*[^\\s\\w.])`,
  );
  let found = text.indexOf(name);
  const lineAround = (offset: number): string =>
    text.slice(text.lastIndexOf("\n", offset) + 1, (text.indexOf("\n", offset) + 1 || text.length + 1) - 1);
  while (found >= 0 && !declares.test(lineAround(found)))
    found = text.indexOf(name, text.indexOf("\n", found) + 1 || text.length);
  if (found < 0) return undefined;
  const lines = text.split(/\r?\n/);
  const at = text.slice(0, found).split("\n").length - 1;
  const start = lines
    .slice(0, at)
    .findLastIndex((line) => commentOf(line) === undefined && !ANNOTATION.test(line));
  const head = lines.slice(at, at + SIGNATURE_LINES).join("\n");
  const docstring = /^\s*(?:async )?(?:def|class) /.test(head) ? DOCSTRING.exec(head)?.[2] : undefined;
  return { line: at + 1, text: docstring?.replace(/^ +/gm, "") ?? commentsIn(lines.slice(start + 1, at)) };
}
