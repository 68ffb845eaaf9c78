import type { SgNode } from "@ast-grep/napi";

/** A rule may look from each node to the top, and a match may hold others, so time grows with the square of this. */
export const MAX_NESTING = 2000;

export const TOO_DEEP = `it is nested more than ${MAX_NESTING} levels deep`;

/** No grammar makes more levels of an opening bracket than this, nor of any other token. */
const LEVELS_PER_BRACKET = 4;
const LEVELS_PER_TOKEN = 2;

const SIGN = 0;
const WORD = 1;
const SPACE = 2;
const NEWLINE = 3;
const OPEN = 4;
const CLOSE = 5;
const SEPARATOR = 6;
const CLASSES = Uint8Array.from(
  { length: 256 },
  (_, code) =>
    [/[\w\x80-\xff]/, /[ \t\r]/, /\n/, /[([{]/, /[)\]}]/, /[,;]/].findIndex((test) =>
      test.test(String.fromCharCode(code)),
    ) + 1,
);

/**
 * A cheap test that spares nearly every text the exact one. Depth comes from brackets and from chains such as
 * `a + b + c`, so it counts the tokens since the last comma or empty line within each open bracket.
 */
export function mayBeTooDeep(text: string): boolean {
  if (text.length * LEVELS_PER_BRACKET <= MAX_NESTING) return false;
  const outer: number[] = [];
  let floor = 0;
  let levels = 0;
  let previous = SIGN;
  let isLineEmpty = true;
  // Bytes are read several times as fast as a string, which V8 keeps in one of many forms.
  const bytes = Buffer.from(text);
  for (let index = 0; index < bytes.length && levels <= MAX_NESTING; index++) {
    const kind = CLASSES[bytes[index] ?? 0] ?? WORD;
    if (kind === previous && (kind === WORD || kind === SPACE)) continue;
    if (kind === OPEN) {
      outer.push(floor);
      levels += LEVELS_PER_BRACKET;
      floor = levels;
    } else if (kind === CLOSE) {
      levels = floor || levels;
      floor = outer.pop() ?? 0;
    } else if (kind === SEPARATOR || (kind === NEWLINE && isLineEmpty)) levels = floor;
    else if (kind === SIGN || kind === WORD) levels += LEVELS_PER_TOKEN;
    if (kind !== SPACE) isLineEmpty = kind === NEWLINE;
    previous = kind;
  }
  return levels > MAX_NESTING;
}

export function isTooDeep(root: SgNode): boolean {
  let level = [root];
  for (let room = MAX_NESTING; level.length > 0; room--) {
    if (room < 0) return true;
    level = level
      .flatMap((node) => node.children())
      .filter((node) => {
        const { start, end } = node.range();
        return (end.index - start.index) * LEVELS_PER_BRACKET >= room;
      });
  }
  return false;
}
