import type { Syntax } from "../lang/syntax.ts";
import { onceEach } from "../once.ts";

/** A function's code without its layout, its comments and the names of its variables. Each token is a hash. */
export interface Tokens {
  all: Int32Array;
  /** The names that it calls. */
  calls: Int32Array;
}

const lexerOf = onceEach(
  ({ comment, string }: Syntax) =>
    new RegExp(
      String.raw`(?<comment>${comment.source})|(?<string>${string.source})|(?<word>[A-Za-z_$\xaa-\uffff][\w$\xaa-\uffff]*)|\d[\w.]*|\.\.\.|->|::|[-+*/%&|^<>=!:]=+|=>|&&|\|\||[^\s;,]`,
      "g",
    ),
);

const BEFORE_MEMBER = [".", "->", "::"];

/** FNV-1a. */
function hashOfText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/** The names of members, types, constants and calls stay, since they say what the code does. `name` is the function's own. */
export function tokensOf(code: string, name: string, syntax: Syntax): Tokens {
  const [all, calls]: [number[], number[]] = [[], []];
  let previous = "";
  for (const { 0: text, index, groups: { comment, string, word } = {} } of code.matchAll(lexerOf(syntax))) {
    if (comment) continue;
    const isName = word !== undefined && !syntax.keywords.has(word) && !syntax.constants.has(word);
    const isCalled = isName && word !== name && code[index + text.length] === "(";
    const isVariable = isName && !isCalled && !BEFORE_MEMBER.includes(previous) && !/^[A-Z]/.test(word);
    // A string may hold variables too, and formatters change its quotes.
    const hash = hashOfText(isVariable ? "" : string ? text.replace(/\{[^{}]*\}|['"\s]/g, "") : text);
    all.push(hash);
    if (isCalled) calls.push(hash);
    previous = text;
  }
  return { all: Int32Array.from(all), calls: Int32Array.from(calls) };
}
