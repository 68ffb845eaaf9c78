import { posix } from "node:path";
import { LRUCache } from "lru-cache";
import { parse } from "../engine/engine.ts";
import { Code } from "../facts/code.ts";
import { namedImportsIn } from "../facts/imports.ts";
import type { Dialect } from "../lang/language.ts";
import { dialectOfSource } from "../lang/languages.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { elideLines } from "./elide.ts";
import { hollowed } from "./hollow.ts";
import { isTouched, type Run } from "./runs.ts";

/** The lines at the top of a file that look like its imports, with the lines that go on from them. */
function headerLength(lines: readonly string[]): number {
  const end = lines.findIndex((line) => !/^(?:(?:import|from|use|package)\b|[ \t)}]|\/[/*]|\r?$)/.test(line));
  const header = lines.slice(0, Math.max(end, 0)).join("\n");
  // A comment that opens here may close further down.
  return header.lastIndexOf("/*") > header.lastIndexOf("*/") || /^\n*[ \t]+\S/.test(header)
    ? 0
    : Math.max(end, 0);
}

const statements = new LRUCache<string, Import[]>({ max: 20_000 });

/** Where an import starts, unless a comment may be open. */
const IMPORT_START = /(?<!\\)\n(?=import\b|use |from \S+ import\b)(?![\s\S]*\*\/)/;

/** Version after version of a file has much the same imports, so each is parsed once. */
function importsOfHeader(dialect: Dialect, path: string, header: string): Import[] {
  const place = `${posix.dirname(path)} ${dialect.name}\n`;
  const pieces = header.split(IMPORT_START);
  const known = pieces.map((code) => statements.get(place + code));
  const unknown = pieces.filter((_, index) => !known[index]).join("\n");
  const found = (unknown === "" ? [] : namedImportsIn(parse(dialect, unknown), path)).map(
    ({ node, imports }) => ({ offset: node.range().start.index, imports }),
  );
  let end = 0;
  return pieces.flatMap((code, index) => {
    if (known[index]) return known[index];
    const start = end;
    end += code.length + 1;
    const own = found.flatMap(({ offset, imports }) => (offset >= start && offset < end ? imports : []));
    statements.set(place + code, own);
    return own;
  });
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
  const short = elideLines(syntax, text, (from, to) => isTouched(runs, from, to));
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
