import { posix } from "node:path";
import { indentAt, lineStart } from "../files/lines.ts";
import type { Importer, Insertion, Span, Statement } from "./import-edits.ts";

/** Comments that work only at the top of a file, or that speak of all of it. */
const HEADER =
  /^#!|^\/\/\/\s*<|^\/[/*]!|copyright|licen[cs]e|coding[:=]|@(?:ts-(?:no)?check|flow|jsx|file|module)|-disable(?!-)|noqa/i;

export const isComment = ({ kind }: Statement): boolean => kind.includes("comment");

/** The first run of imports. A later one may come after the code that needs the name. */
export function leadingImports(
  { statements }: Importer,
  isImport: (statement: Statement) => boolean,
  isPreamble: (statement: Statement) => boolean,
): Statement[] {
  const end = statements.findIndex((each) => !isImport(each) && !isPreamble(each) && !isComment(each));
  return statements.slice(0, end < 0 ? undefined : end).filter(isImport);
}

/** A new line after the statement, and after a comment that trails it. */
export function lineAfter({ source, statements }: Importer, statement: Statement, line: string): Insertion {
  const next = statements[statements.indexOf(statement) + 1];
  const isTrailed = next && isComment(next) && !source.slice(statement.end, next.start).includes("\n");
  const { start, text } = isTrailed ? next : statement;
  return { at: start + text.trimEnd().length, text: `\n${indentAt(source, statement.start)}${line}` };
}

/** A new line before the statement, and before the comments that belong to it. */
function lineBefore({ source, statements }: Importer, statement: Statement, line: string): Insertion {
  let first = statement;
  for (const above of statements.slice(0, statements.indexOf(statement)).reverse()) {
    const gap = source.slice(above.start + above.text.trimEnd().length, first.start);
    const standsAlone = source.slice(lineStart(source, above.start), above.start).trim() === "";
    if (!isComment(above) || !standsAlone || HEADER.test(above.text) || /\n\s*\n/.test(gap)) break;
    first = above;
  }
  return { at: first.start, text: `${line}\n${indentAt(source, first.start)}` };
}

/** Puts the line among the imports where its text sorts, or before the first code if there are none. */
export function placeImport(
  importer: Importer,
  line: string,
  imports: readonly Statement[],
  isPreamble: (statement: Statement) => boolean,
): Insertion {
  const sharedStart = ({ text }: Statement): number =>
    [...`${line}\0`].findIndex((character, index) => character !== text[index]);
  // Its neighbours are the imports that begin most like it, which keeps it in their group.
  const likeness = Math.max(...imports.map(sharedStart));
  const kin = imports.filter((statement) => sharedStart(statement) === likeness);
  const before = kin.findLast(({ text }) => text < line);
  if (before) return lineAfter(importer, before, line);
  if (kin[0]) return lineBefore(importer, kin[0], line);
  const code = importer.statements.find((statement) => !isComment(statement) && !isPreamble(statement));
  if (!code) return { at: importer.source.length, text: `\n${line}\n` };
  const { at } = lineBefore(importer, code, line);
  return { at, text: `${line}\n\n${indentAt(importer.source, at)}` };
}

/** The way from a file to a `/path/from/the/root`, starting with `./` or `../`. */
export function wayTo(from: string, rootPath: string): string {
  const way = posix.relative(posix.dirname(`/${from}`), rootPath);
  return /^\.\.(\/|$)/.test(way) ? way : `./${way}`;
}

/** The span with its whole lines, if it has them to itself, and with a blank line that would be left over. */
export function withLines(source: string, { start, end }: Span): Span {
  const from = lineStart(source, start);
  const rest = /^[ \t;]*(?:(?:\/\/|#).*)?\r?\n/.exec(source.slice(end))?.[0];
  if (!rest || source.slice(from, start).trim())
    return { start, end: end + (/^ *; */.exec(source.slice(end))?.[0].length ?? 0) };
  const to = end + rest.length;
  const above = source.slice(lineStart(source, from - 1), from);
  const blankBelow = (from === 0 ? /^(?:\r?\n)+/ : /^\r?\n/).exec(source.slice(to))?.[0] ?? "";
  if (/^\s*$|[({]\s*$/.test(above) && blankBelow) return { start: from, end: to + blankBelow.length };
  return { start: above.trim() === "" && source[to] === ")" ? from - above.length : from, end: to };
}
