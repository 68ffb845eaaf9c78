import { setFlagsFromString } from "node:v8";
import { escaped } from "../lang/clauses.ts";
import { once } from "../once.ts";
import type { Glob } from "./rule.ts";

const TOKEN = /\\.|\[[!^]?\]?[^\]]*\]|\*\*\/?|./gs;
const MAX_NESTING = 10;
const MAX_LENGTH = 1000;

// A glob with many stars would backtrack for hours. With this, V8 then changes to its engine that takes linear time.
const boundBacktracking = once(() =>
  setFlagsFromString("--enable-experimental-regexp-engine-on-excessive-backtracks"),
);

/** ast-grep matches a path's bytes, so `?` stands for one byte. */
const bytesOf = (text: string): string => (/[^ -~]/.test(text) ? Buffer.from(text).toString("latin1") : text);

/**
 * Tests paths as ast-grep does, which no glob library for JavaScript can: `*` and `?` cross `/`,
 * and a leading `!` or `./` means nothing. Throws an error that says what is wrong with a bad glob.
 */
export function globTest(glob: Glob): (path: string) => boolean {
  const { glob: text, caseInsensitive } = typeof glob === "string" ? { glob, caseInsensitive: false } : glob;
  if (text.length > MAX_LENGTH) throw new Error(`it is longer than ${MAX_LENGTH} characters`);
  boundBacktracking();
  // That engine has no flag for case.
  const spelling = (name: string): string =>
    bytesOf(caseInsensitive ? name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : name);
  const expression = new RegExp(`^${translate(spelling(text))}$`, "s");
  // Where each of many rules has a folder of its own, most paths fail at the first letters.
  const start = (!caseInsensitive && /^[\w/.-]*/.exec(text)?.[0]) || "";
  return (path) => path.startsWith(start) && expression.test(spelling(path));
}

function translate(glob: string): string {
  if (glob === "**/") return ".*";
  const outer: { before: string; branches: string[] }[] = [];
  let source = "";
  const append = (part: string): void => {
    // Wildcards in a row would backtrack against each other.
    if (!(part.includes(".*") && source.endsWith(part) && !source.endsWith(`\\${part}`))) source += part;
  };
  for (const { 0: token, index } of glob.matchAll(TOKEN)) {
    const group = outer.at(-1);
    if (token === "{") {
      if (outer.push({ before: source, branches: [] }) > MAX_NESTING) {
        throw new Error(`its braces are nested more than ${MAX_NESTING} deep`);
      }
      source = "";
    } else if (token === "," && group) {
      group.branches.push(source);
      source = "";
    } else if (token === "}") {
      if (!group) throw new Error('a "}" has no "{"');
      outer.pop();
      source = `${group.before}(?:${[...group.branches, source].filter(Boolean).join("|")})`;
    } else if (token === "**/") append(source === "" || glob[index - 1] === "/" ? "(?:.*/)?" : ".*/");
    else append(translateToken(token));
  }
  if (outer.length > 0) throw new Error('a "{" has no "}"');
  return source;
}

function translateToken(token: string): string {
  if (token === "*" || token === "**") return ".*";
  if (token === "?") return ".";
  if (token === "\\") throw new Error('it ends in "\\"');
  if (token.startsWith("\\")) return escaped(token.slice(1));
  if (!token.startsWith("[")) return escaped(token);
  const [, negation, members] = /^\[([!^]?)(.*)\]$/s.exec(token) ?? [];
  if (!members) throw new Error('a "[" has no "]"');
  for (const [range, from = "", to = ""] of members.matchAll(/(.)-(.)/gs)) {
    if (from > to) throw new Error(`the range ${range} runs backwards`);
  }
  return `[${negation ? "^" : ""}${escaped(members)}]`;
}

/** As in `.gitignore`, naming a folder means all that is in it. */
export const withFolders = (globs: readonly string[]): string[] =>
  globs.flatMap((glob) => (glob.endsWith("**") ? glob : [glob, `${glob.replace(/\/$/, "")}/**`]));
