import { hasContent, withoutPlaceholders } from "./content.ts";
import { textOf } from "./markup/block.ts";
import type { Adr } from "./read.ts";
import { isStatusWord } from "./status.ts";
import { fold, phrases, wordsIn } from "./words.ts";

/** These say when a record changed, or to which severity, and never why. */
const BOOKKEEPING = new Set(
  phrases(
    "adr, date, last, updated, reviewed, formerly, now, on, by, as, of, since, is, it, this, was",
    "rule, severity, error, warning, info, hint, off",
  ),
);

const WORDS_OF_A_SENTENCE = 4;

/** Whether a reader sees no difference. Spacing, wrapping and comments make none. */
export function readsTheSame(a: Adr, b: Adr): boolean {
  const seen = ({ title = "", passages }: Adr): string =>
    [title, ...passages.map(({ block }) => textOf(block))].join("").replace(/\s+/g, "");
  return seen(a) === seen(b);
}

/**
 * The most words that one sentence of `adr` has and the `earlier` records lack. A word is old if it stood beside one
 * of its neighbours before, so a mended typo counts one, and text that is moved, copied or wrapped anew counts none.
 */
export function newWordsIn(adr: Pick<Adr, "passages">, earlier: readonly Adr[]): number {
  const pairsAt = (words: readonly string[], at: number): string[] => [
    `${words[at - 1] ?? ""} ${words[at]}`,
    `${words[at]} ${words[at + 1] ?? ""}`,
  ];
  const known = new Set(
    earlier
      .flatMap(sentencesIn)
      .map(wordsIn)
      .flatMap((words) => words.flatMap((_, at) => pairsAt(words, at))),
  );
  return sentencesIn(adr)
    .map(wordsIn)
    .reduce((most, words) => {
      const fresh = words.filter(
        (word, at) => !pairsAt(words, at).some((pair) => known.has(pair)) && isTelling(word),
      );
      return Math.max(most, new Set(fresh).size);
    }, 0);
}

/** Whether `adr` keeps all that `earlier` said, and says more. A second note may differ from the first in one number. */
export function addsSentence(adr: Adr, earlier: Adr): boolean {
  const [old, now] = [new Set(sentencesIn(earlier)), new Set(sentencesIn(adr))];
  const isAdded = (sentence: string): boolean =>
    !old.has(sentence) && wordsIn(sentence).filter(isTelling).length >= WORDS_OF_A_SENTENCE;
  return [...old].every((sentence) => now.has(sentence)) && [...now].some(isAdded);
}

function isTelling(word: string): boolean {
  return !BOOKKEEPING.has(word) && !isStatusWord(word);
}

/** Each sentence of real content, folded. Headings, code blocks and addresses give no reason. */
function sentencesIn({ passages }: Pick<Adr, "passages">): string[] {
  return passages
    .filter(
      ({ block }) => (block.kind === "paragraph" || block.kind === "row") && hasContent([block], new Set()),
    )
    .flatMap(({ block }) =>
      withoutPlaceholders(textOf(block).replaceAll("`", ""))
        .replace(/https?:\/\/\S+/g, " ")
        .split(/[.!?]\s|。/),
    )
    .map(fold);
}
