import { textOf } from "../../adr/markup/block.ts";
import { splitSentences } from "../../words.ts";
import type { Located } from "./locate.ts";

/** Longer ones are lists or data that lack a full stop. */
const MAX_LENGTH = 600;
const WARNS = /\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i;
const ANSWERS = /^(instead\b|(please |always )?(use|prefer|call)\b)/i;

export interface Sentence {
  /** As a reader sees it, with code between backticks. */
  text: string;
  line: number;
  /** The headings above it, outermost first. */
  headings: string[];
}

/** The prose of a document. "Never do this. Do that instead." counts as one sentence. */
export function sentencesOf(blocks: readonly Located[]): Sentence[] {
  const levels: string[] = [];
  return blocks.flatMap(({ block, lines }) => {
    if (block.kind === "code") return [];
    if (block.kind === "heading") {
      levels.length = block.level;
      levels[block.level - 1] = block.text;
    }
    const headings = levels.filter(Boolean);
    const text = textOf(block);
    const sentences: Sentence[] = [];
    let row = 0;
    for (const piece of splitSentences(text)) {
      const words = piece.trim().replaceAll("\n", " ");
      const last = sentences.at(-1);
      if (last && answers(words, last.text)) last.text += ` ${words}`;
      else if (words) sentences.push({ text: words, line: lines[row] ?? 1, headings });
      row += piece.split("\n").length - 1;
    }
    return sentences.filter((sentence) => sentence.text.length <= MAX_LENGTH);
  });
}

function answers(sentence: string, previous: string): boolean {
  const standsAlone = /\b(instead of|rather than|over|not|never) `/i.test(sentence);
  return WARNS.test(previous) && ANSWERS.test(sentence) && !standsAlone;
}
