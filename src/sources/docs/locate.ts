import { type Block, textOf } from "../../adr/markup/block.ts";

/** How far a block may lie beyond the one before it, in lines. */
const MAX_GAP = 500;
/** Enough words to tell a line from its neighbours. */
const WORDS_COMPARED = 6;

export interface Located {
  block: Block;
  /** For each line of the block's text, its line in the file. */
  lines: number[];
}

const wordsOf = (text: string): string[] => text.normalize("NFC").match(/[\p{L}\p{N}]+/gu) ?? [];

/** Finds rendered blocks in their source again, by their words. Rendering through HTML loses the places. */
export function locate(blocks: readonly Block[], source: string): Located[] {
  const visible = source.replace(/<!--[\s\S]*?(?:-->|$)/g, (comment) => comment.replace(/[^\n]/g, ""));
  const rows = visible.split("\n").map(wordsOf);
  let next = 0;
  const find = (words: string[]): number => {
    for (let at = next; at < Math.min(rows.length, next + MAX_GAP); at++) {
      if (holdsInOrder(rows[at] ?? [], words)) return at;
    }
    return -1;
  };
  const lineOf = (text: string): number => {
    const words = wordsOf(text).slice(0, WORDS_COMPARED);
    const at = words.length > 0 ? find(words) : -1;
    if (at >= 0) next = at + 1;
    return Math.max(next, 1);
  };
  return blocks.map((block) => ({ block, lines: textOf(block).split("\n").map(lineOf) }));
}

function holdsInOrder(row: readonly string[], words: readonly string[]): boolean {
  return row.reduce((found, word) => (word === words[found] ? found + 1 : found), 0) === words.length;
}
