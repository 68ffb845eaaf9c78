import type { Syntax } from "../lang/syntax.ts";
import { onceEach } from "../once.ts";
import type { Run } from "./runs.ts";
import { wordsIn } from "./words.ts";

/**
 * Some lines that stayed through a change, with the few words that they lost and gained, and spaces between those.
 * Where they lost none, `stayed` names what they call. It is seen without a parse, so every commit has its touches.
 */
export type Touch = [went: string, came: string, stayed: string, ...Run];

/** Limits on work, and on how much may change in code that counts as the same. */
const MOST = { lookAhead: 6, rewrittenLines: 12, words: 4, ofOneFile: 60 };

/** A message or a comment, whose words are not code. */
const PROSE = /(["'`])[^"'`\n]*\w \w[^"'`\n]*\1|(?:^|\s)(?:\/\/|# |\/?\*\s).*/g;

const MEMBER = /(?<![\w$.])([\w$]+)(?:\.|::)([\w$]+)(?=\()/g;

interface Line {
  text: string;
  words: string[];
}

const lineOf = (given: string): Line => {
  const text = given.replace(PROSE, "");
  return { text, words: [...new Set(wordsIn(text))] };
};

/** From 0 to 1. */
function likeness(one: readonly string[], other: readonly string[]): number {
  let shared = 0;
  for (const word of one) if (other.includes(word)) shared++;
  return shared === 0 ? 0 : (2 * shared) / (one.length + other.length);
}

/** The places of the old lines that live on, each with that of its new line. */
function aligned(old: readonly Line[], written: readonly Line[]): [number, number][] {
  const pairs: [number, number][] = [];
  let next = 0;
  for (const [place, { words }] of old.entries()) {
    if (words.length < 2) continue;
    const scores = written.slice(next, next + MOST.lookAhead).map((line) => likeness(words, line.words));
    const best = Math.max(...scores);
    if (best < 0.5) continue;
    next += scores.indexOf(best) + 1;
    pairs.push([place, next - 1]);
  }
  return pairs;
}

/** A line that may name a module in quotes, as one of Go's imports does with nothing else. */
const IMPORT = /\b(?:import|require|from)\b|^\s*(?:[\w.]+ )?"[^"]*"$/;

const stringsOf = onceEach(({ string }: Syntax) => new RegExp(string, "g"));

/** Of a string only the calls that it interpolates are kept, since its keys, paths and URLs are no sites. */
function withoutStrings(syntax: Syntax, { text }: Line): string {
  const calls = (literal: string): string => `"${literal.match(/(?<![\w$.])[\w$.]+\(/g)?.join(" ") ?? ""}"`;
  return IMPORT.test(text) ? text : text.replace(stringsOf(syntax), calls);
}

/** Whether a word may be, or start, the name of a site. A plain variable is not. */
function mayBeAnchor({ nodes, keywords, constants }: Syntax, word: string, code: string): boolean {
  if (Object.values(nodes.keywords).some((keyword) => keyword.replace("{}", "") === word))
    return word !== "!";
  if (!/^[A-Za-z_$]/.test(word) || keywords.has(word) || constants.has(word) || /^(?:this|self)$/.test(word))
    return false;
  const isInName = (offset: number): boolean => /[\w$]/.test(code[offset] ?? "");
  let at = code.indexOf(word);
  while (at >= 0 && (isInName(at - 1) || isInName(at + word.length))) at = code.indexOf(word, at + 1);
  if (at < 0) return false;
  const [head, rest] = [code.slice(0, at), code.slice(at + word.length)];
  // An import is not indented, and has no brackets.
  return (
    /^[A-Z]/.test(word) ||
    /^[^\s(][^(]*$/.test(code) ||
    /(?:[."'/]|::)$/.test(head) ||
    /^(?:[(.<!"'/]|::)/.test(rest)
  );
}

function touchOf(
  syntax: Syntax,
  old: readonly Line[],
  written: readonly Line[],
  run: Run,
): Touch | undefined {
  const [had, has] = [old, written].map((lines) => [...new Set(lines.flatMap(({ words }) => words))]) as [
    string[],
    string[],
  ];
  const isName = (word: string): boolean => /^[A-Za-z_$]|^&&|^\?/.test(word);
  const [lost, came] = [
    had.filter((word) => !has.includes(word)),
    has.filter((word) => !had.includes(word) && isName(word)),
  ];
  if (lost.length + came.length === 0 || likeness(had, has) < (had.length > 3 ? 0.25 : 0)) return undefined;
  const code = old.map((line) => withoutStrings(syntax, line)).join("\n");
  const went = lost.filter((word) => mayBeAnchor(syntax, word, code));
  const isAddition = !lost.some(isName) && came.length <= MOST.words;
  const stayed = isAddition
    ? had.filter((word) => isName(word) && !syntax.keywords.has(word) && code.includes(`${word}(`))
    : [];
  if (went.length + stayed.length * came.length === 0 || went.length > 2 * MOST.words) return undefined;
  // Where only the owner of a name changed, the whole name says what went.
  const whole = [...code.matchAll(MEMBER)].filter(
    ([, owner = "", member = ""]) => went.includes(owner) && has.includes(member),
  );
  went.push(...new Set(whole.map(([name]) => name)));
  const few = (words: readonly string[]): string => words.slice(0, MOST.words).join(" ");
  return [few(went), few(came), few(stayed), ...run];
}

/** The touches of one run, given its lines before and after. */
export function touchesIn(
  syntax: Syntax,
  [line, , newLine]: Run,
  before: readonly string[],
  after: readonly string[],
): Touch[] {
  if (before.length === 0 || after.length === 0) return [];
  const [old, written] = [before.map(lineOf), after.map(lineOf)];
  const touches: Touch[] = [];
  const add = (from: number, to: number, newFrom: number, newTo: number): void => {
    const [count, newCount] = [to - from, newTo - newFrom];
    if (
      count * newCount === 0 ||
      Math.max(count, newCount) > MOST.rewrittenLines ||
      touches.length >= MOST.ofOneFile
    )
      return;
    const run: Run = [line + from, count, newLine + newFrom, newCount];
    const touch = touchOf(syntax, old.slice(from, to), written.slice(newFrom, newTo), run);
    if (touch) touches.push(touch);
  };
  let [reached, newReached] = [0, 0];
  for (const [place, newPlace] of aligned(old, written)) {
    add(reached, place, newReached, newPlace);
    [reached, newReached] = [place + 1, newPlace + 1];
    add(place, reached, newPlace, newReached);
  }
  add(reached, old.length, newReached, written.length);
  return touches;
}

/** As one text, since a long history has many, and most are never looked at again. */
export const packed = (touches: readonly Touch[]): string =>
  touches
    .slice(0, MOST.ofOneFile)
    .map((touch) => touch.join(","))
    .join(";");

export const unpacked = (text = ""): Touch[] =>
  (text === "" ? [] : text.split(";")).map((each) => {
    const [went = "", came = "", stayed = "", line, count, newLine, newCount] = each.split(",");
    return [went, came, stayed, Number(line), Number(count), Number(newLine), Number(newCount)];
  });
