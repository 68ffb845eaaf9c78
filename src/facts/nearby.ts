/*
 * To walk a function's tree costs nine times its parse. So what lies far from a site is read from the text, which is
 * enough to propose a fact. Its clause, which runs on the tree, has the last word.
 */

export type Range = [start: number, end: number];

/** Something that reads like a call, or like the setting of a member. */
export interface Use {
  at: number;
  /** With what stands before its name, as `a.b.c`, or `.c` after something that is no name. */
  callee: string;
  /** From its opening parenthesis to the end of the line. */
  rest: string;
  /** The text of its line before it. */
  head: string;
  /** Its anchor's name, once that was asked for. */
  name: string | undefined;
}

const CALL = /(?:\.|->|(?<![\w$.]))[A-Za-z_$][\w$]*(?:(?:\??(?:\.|->)|::)[A-Za-z_$][\w$]*)*(?=!?\(| = )/g;
/** Where parentheses may be left out, every member reads like a call. */
const BARE_CALL =
  /(?:(?<![\w$.])[A-Za-z_][\w:]*)?(?:[?&]?\.[A-Za-z_]\w*(?:[?!](?![.!=]))?)+|(?<![\w$.])[A-Za-z_]\w*[?!]?(?=\()/g;
const LINE = /^.*?\S.*/gm;
const TEST = /\b(?:if|el(?:s|se)?if|unless|while|assert|switch|case|match|and|or)\b|&&|\|\||\?\?| \?:? /;
const COMMENT = /^\s*(?:\/\/|\/?\*|#(?!\[))/;
const NO_CALL = /^(?:if|for|while|switch|catch|func|function|return|and|or|not|in)$/;

/** How far from a site the text is read. */
const REACH = 3000;

interface Line {
  start: number;
  text: string;
  uses: Use[] | undefined;
  isTest: boolean | undefined;
}

function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  for (let found = LINE.exec(text); found; found = LINE.exec(text))
    if (!COMMENT.test(found[0]))
      lines.push({ start: found.index, text: found[0], uses: undefined, isTest: undefined });
  return lines;
}

function usesOn({ start, text }: Line, call: RegExp): Use[] {
  const uses: Use[] = [];
  const short = call === BARE_CALL || text.includes("(") || text.includes(" = ") ? text.slice(0, 400) : "";
  for (let found = call.exec(short); found; found = call.exec(short)) {
    const { 0: callee, index } = found;
    const tail = text.slice(index + callee.length);
    const rest = call === CALL || /^\(|^ = /.test(tail) ? tail : `(${tail.trim()})`;
    if (NO_CALL.test(callee) || (rest[0] === " " && !callee.includes("."))) continue;
    const head = text.slice(0, index);
    uses.push({
      at: start + index,
      callee: callee.replace(/[?&]\.|\??->/g, "."),
      rest,
      head,
      name: undefined,
    });
  }
  return uses;
}

function firstAfter(lines: readonly Line[], offset: number): number {
  let low = 0;
  let high = lines.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((lines[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The text of a file, line by line, as far as it is asked for. */
export class Nearby {
  readonly #text: string;
  readonly #call: RegExp;
  #lines: Line[] | undefined;

  constructor(text: string, hasBareCalls = false) {
    this.#text = text;
    this.#call = hasBareCalls ? BARE_CALL : CALL;
  }

  /** The lines of code that lie in the range, within reach of `centre`. */
  #linesIn(range: Range, centre: number): Line[] {
    this.#lines ??= linesOf(this.#text);
    const lines = this.#lines;
    return lines.slice(
      Math.max(firstAfter(lines, Math.max(range[0], centre - REACH)) - 1, 0),
      firstAfter(lines, Math.min(range[1], centre + REACH)),
    );
  }

  uses(range: Range, centre: number): Use[] {
    const found: Use[] = [];
    for (const line of this.#linesIn(range, centre)) {
      line.uses ??= usesOn(line, this.#call);
      for (const use of line.uses) if (use.at >= range[0] && use.at < range[1]) found.push(use);
    }
    return found;
  }

  /** The lines that test something, cut to the range. */
  tests(range: Range, centre: number): string[] {
    const found: string[] = [];
    for (const line of this.#linesIn(range, centre)) {
      line.isTest ??= TEST.test(line.text);
      if (line.isTest)
        found.push(line.text.slice(Math.max(range[0] - line.start, 0), Math.max(range[1] - line.start, 0)));
    }
    return found;
  }

  /** The lines of the range that may name a variable, cut to the range. */
  naming(name: string, range: Range, centre: number): string[] {
    return this.#linesIn(range, centre)
      .filter(({ text }) => text.includes(name))
      .map(({ start, text }) => text.slice(Math.max(range[0] - start, 0), Math.max(range[1] - start, 0)));
  }
}

/** Where a text names something, as opposed to naming a member that is called the same. */
export function occurrences(text: string, name: string): number[] {
  const found: number[] = [];
  // A name that the parser had to assume has no text.
  for (let at = name ? text.indexOf(name) : -1; at >= 0; at = text.indexOf(name, at + 1))
    if (!/[\w$.]/.test(text[at - 1] ?? "") && !/[\w$]/.test(text[at + name.length] ?? "")) found.push(at);
  return found;
}

/** What the regex `word(name)` tells, without one to compile for every name. */
export function hasWord(text: string, name: string): boolean {
  const isFree = (own: string | undefined, at: number): boolean =>
    !/\w/.test(own ?? "") || !/\w/.test(text[at] ?? "");
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
    if (isFree(name[0], at - 1) && isFree(name.at(-1), at + name.length)) return true;
  return false;
}

export const isMemberOf = (callee: string, owner: string): boolean =>
  callee[owner.length] === "." && callee.startsWith(owner);
