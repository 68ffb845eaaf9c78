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
}

const CALL = /((?:\.|(?<![\w$.]))[A-Za-z_$][\w$]*(?:(?:\??\.|::)[A-Za-z_$][\w$]*)*)(?=!?\(| = )/g;
const TEST = /\b(?:if|elif|while|assert|switch|case|match|and|or)\b|&&|\|\||\?\?| \? /;
const COMMENT = /^\s*(?:\/\/|\/?\*|#(?!\[))/;
const NO_CALL = /^(?:if|for|while|switch|catch|func|function|return|and|or|not|in)$/;

/** How far from a site the text is read. */
const REACH = 3000;

interface Line {
  start: number;
  text: string;
  uses?: Use[];
  isTest?: boolean;
}

/** The text of a file, line by line, as far as it is asked for. */
export class Nearby {
  readonly #text: string;
  #lines: Line[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** The lines of code that lie in the range, within reach of `centre`. */
  #linesIn([from, to]: Range, centre: number): Line[] {
    this.#lines ??= [...this.#text.matchAll(/^.*\S.*$/gm)].flatMap(({ 0: text, index }) =>
      COMMENT.test(text) ? [] : { start: index, text },
    );
    const lines = this.#lines;
    const firstAfter = (offset: number): number => {
      let [low, high] = [0, lines.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((lines[middle]?.start ?? 0) <= offset) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return lines.slice(
      Math.max(firstAfter(Math.max(from, centre - REACH)) - 1, 0),
      firstAfter(Math.min(to, centre + REACH)),
    );
  }

  uses(range: Range, centre: number): Use[] {
    const found: Use[] = [];
    for (const line of this.#linesIn(range, centre)) {
      line.uses ??= [...line.text.slice(0, 400).matchAll(CALL)].flatMap(({ 0: callee, index }) => {
        const rest = line.text.slice(index + callee.length);
        const isUse = !NO_CALL.test(callee) && (rest[0] !== " " || callee.includes("."));
        return isUse
          ? {
              at: line.start + index,
              callee: callee.replaceAll("?.", "."),
              rest,
              head: line.text.slice(0, index),
            }
          : [];
      });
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

  /** The lines of the range that name a variable, cut to the range. */
  naming(name: string, range: Range, centre: number): string[] {
    return this.#linesIn(range, centre).flatMap(({ start, text }) => {
      const own = text.includes(name)
        ? text.slice(Math.max(range[0] - start, 0), Math.max(range[1] - start, 0))
        : "";
      return occurrences(own, name).length > 0 ? own : [];
    });
  }
}

/** Where a text names something, as opposed to naming a member that is called the same. */
export function occurrences(text: string, name: string): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
    if (!/[\w$.]/.test(text[at - 1] ?? "") && !/[\w$]/.test(text[at + name.length] ?? "")) found.push(at);
  return found;
}
