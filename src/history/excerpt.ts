import { posix } from "node:path";
import { parse } from "../engine/engine.ts";
import { Code } from "../facts/code.ts";
import { importsIn } from "../facts/imports.ts";
import type { Dialect } from "../lang/language.ts";
import { dialectOfSource } from "../lang/languages.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { elideAround, hollowed } from "./elide.ts";
import type { Run } from "./runs.ts";

/** The lines at the top of a file that look like its imports, with the lines that go on from them. */
function headerLength(lines: readonly string[]): number {
  const end = lines.findIndex((line) => !/^(?:(?:import|from|use|package)\b|[ \t)}]|\/[/*]|\r?$)/.test(line));
  const header = lines.slice(0, Math.max(end, 0)).join("\n");
  // A comment that opens here may close further down.
  return header.lastIndexOf("/*") > header.lastIndexOf("*/") || /^\n*[ \t]+\S/.test(header)
    ? 0
    : Math.max(end, 0);
}

const headers = new Map<string, Import[]>();

/** Version after version of a file has the same imports, so they are parsed once. */
function importsOfHeader(dialect: Dialect, path: string, header: string): Import[] {
  const key = `${posix.dirname(path)} ${dialect.name}\n${header}`;
  if (headers.size > 2000) headers.clear();
  const imports = headers.get(key) ?? importsIn(parse(dialect, header), path);
  headers.set(key, imports);
  return imports;
}

/**
 * The file, with a tree for only the functions that the runs touch. Given `lines`, the blocks in those functions that
 * hold neither a run nor one of the lines are left out too. Nothing where the runs' own lines do not parse,
 * or the tree is too deep.
 */
export function codeAround(
  syntax: Syntax,
  path: string,
  text: string,
  runs: readonly Run[],
  lines?: readonly number[],
): Code | undefined {
  const dialect = dialectOfSource(path);
  if (!dialect) return undefined;
  // What the parser stumbles over elsewhere, such as a type in a dialect that lacks types, does no harm.
  const isWhole = (code: Code): boolean =>
    !code.isTooDeep() && !runs.some(([line, count]) => code.isBrokenOn(line, line + Math.max(count - 1, 0)));
  const short = elideAround(syntax, text, runs);
  const length = headerLength(short);
  const header = short.slice(0, length).filter(Boolean).join("\n");
  const rest = short.fill("", 0, length);
  const changed = runs.flatMap(([line, count]) =>
    Array.from({ length: count + 1 }, (_, index) => line + index),
  );
  const excerpt = lines ? hollowed(syntax, rest, [...changed, ...lines]) : rest.join("\n");
  const code = new Code(syntax, dialect, path, excerpt, importsOfHeader(dialect, path, header));
  if (isWhole(code)) return code;
  const whole = text.length < 40_000 ? new Code(syntax, dialect, path, text) : undefined;
  return whole && isWhole(whole) ? whole : undefined;
}
