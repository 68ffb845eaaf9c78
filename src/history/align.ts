import type { Token } from "./code.ts";

/** For each token of either side, the index of the same token on the other side, or -1. */
export type Alignment = [before: number[], after: number[]];

/** Past this, the two sides are a rewrite and no small edit. */
const MAX_CELLS = 160_000;

const table = new Uint16Array(MAX_CELLS);

/** The heaviest common subsequence. A name weighs more than a sign, which matches by chance. */
export function align(before: readonly Token[], after: readonly Token[]): Alignment | undefined {
  const [left, right] = [before.map(() => -1), after.map(() => -1)];
  const pair = (one: number, other: number): void => {
    left[one] = other;
    right[other] = one;
  };
  let [start, beforeEnd, afterEnd] = [0, before.length, after.length];
  for (; start < beforeEnd && start < afterEnd && before[start]?.text === after[start]?.text; start++)
    pair(start, start);
  while (beforeEnd > start && afterEnd > start && before[beforeEnd - 1]?.text === after[afterEnd - 1]?.text)
    pair(--beforeEnd, --afterEnd);
  const [rows, width] = [beforeEnd - start, afterEnd - start + 1];
  if (rows === 0 || width === 1) return [left, right];
  if ((rows + 1) * width > MAX_CELLS) return undefined;

  const numbers = new Map<string, number>();
  const numbered = (tokens: readonly Token[], end: number): number[] =>
    tokens.slice(start, end).map(({ text, type }) => {
      const number = numbers.get(text) ?? numbers.size * 2 + (type === "sign" ? 0 : 1);
      numbers.set(text, number);
      return number;
    });
  const [a, b] = [numbered(before, beforeEnd), numbered(after, afterEnd)];
  const best = (row: number, column: number): number => table[row * width + column] ?? 0;
  table.fill(0, 0, (rows + 1) * width);
  for (let row = rows - 1; row >= 0; row--) {
    const number = a[row] ?? 0;
    for (let column = width - 2; column >= 0; column--) {
      table[row * width + column] =
        number === b[column]
          ? best(row + 1, column + 1) + 1 + 2 * (number & 1)
          : Math.max(best(row + 1, column), best(row, column + 1));
    }
  }
  for (let row = 0, column = 0; row < rows && column < width - 1; ) {
    if (a[row] === b[column]) pair(start + row++, start + column++);
    else if (best(row + 1, column) >= best(row, column + 1)) row++;
    else column++;
  }
  return [left, right];
}
