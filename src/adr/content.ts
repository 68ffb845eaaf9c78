import { type Block, textOf, withoutInlineCode } from "./markup/block.ts";
import { countWords, fold, phrases } from "./words.ts";

const PLACEHOLDER = /\{[^{}]*\}|\[[^[\]]*\]|<[^<>]*>/g;
const MARK = /\[TODO:[^\]]{0,200}\]?/g;

/** What MADR's templates leave standing around their placeholders. */
const STUB =
  /^(chosen option|option choisie|(good|bad|neutral)(?= because)|(positive|negative|neutre)(?= car))?( ?(because|parce que|car)\b)?/;
const NOTHING = new Set(
  phrases(
    "n/a, na, none, nothing, no, yes, nil, none yet, none considered, none known, not applicable, unknown, same, ditto",
    "no alternatives, no consequences, text, test, foo, bar, asdf, pros, cons, positive, negative, neutral",
    "aucun, aucune, ninguna, ninguno, pendiente, keine, なし, 特になし, 未定, 无, 待定",
  ),
);
/** In capitals or before a colon these put off all that follows. "Todo items live in a table" is content. */
const NOTE_TO_SELF = /^\W{0,5}((TODO|TBD|TBA|TBC|FIXME|XXX+)\b|([Tt]odo|[Tt]bd|WIP) ?[:–—-]|[Ll]orem ipsum)/;
const POSTPONED =
  /^((todo|tbd|tba|tbc|tbw|wip|fixme|xxx+|placeholder|fill (me|this|in|out))( \S+){0,2}|(coming soon|to be (written|done|determined|decided|defined|added|completed|filled))( \S+){0,5})$/;
const POINTER = /^(see|refer to|as|same as|cf|voir|ver|siehe)\b(?! (a|an|we) )/;
const MAX_POINTER_WORDS = 15;

/** The prompts of the common templates that no bracket marks. */
const PROMPTS = [
  /^(what is )?the issue (that we re seeing that is )?motivating this decision/,
  /^(what is )?the change that we re proposing/,
  /^what becomes easier or more difficult to do/,
  /^this section (describes|should|explains) (the forces|our response|the resulting context|describe|list)/,
  /^(briefly |carefully |please )?(describe|explain|list|outline|state|summari[sz]e) (here|the (context|problem|decision|alternatives?|options?|consequences?|issue|change|forces)|why|what)\b/,
  /^(write|add|insert|enter|put|describe) .{0,40}\bhere$/,
  /^(option|alternative|consequence|driver) (\d+|[a-z])$/,
];

/** Text without the brackets that stand for something yet to be written. */
export function withoutPlaceholders(text: string): string {
  let rest = withoutInlineCode(text);
  for (let depth = 0; depth < 3; depth++) rest = rest.replace(PLACEHOLDER, " ");
  return rest;
}

/** Whether the blocks say something: not a prompt, a placeholder, a bare pointer or a line of `boilerplate`. */
export function hasContent(blocks: readonly Block[], boilerplate: ReadonlySet<string>): boolean {
  let words = 0;
  for (const block of blocks) {
    if (boilerplate.has(fold(textOf(block)))) continue;
    const count = countWords(statementOf(block));
    // One word is enough for an item of a list, such as the name of an option.
    words += block.kind === "paragraph" && block.depth > 0 ? count * 2 : count;
    if (words >= 2) return true;
  }
  return false;
}

function statementOf(block: Block): string {
  if (block.kind === "row" && !block.header) return "";
  // Of a heading, only what follows a colon is content: "Option 1: Keep the queue".
  const text = block.kind === "heading" ? (/[:：](.*)/.exec(block.text)?.[1] ?? "") : textOf(block);
  const written = withoutPlaceholders(text).replace(/https?:\/\/\S+/g, " ");
  const whole = fold(written);
  if (NOTE_TO_SELF.test(written) || PROMPTS.some((prompt) => prompt.test(whole))) return "";
  return written
    .split(/[.!?。]\s|\|/)
    .map((sentence) => fold(sentence).replace(STUB, "").trim())
    .filter((sentence) => !NOTHING.has(sentence) && !/^(\p{L}+ ){0,2}(tbd|todo)$/u.test(sentence))
    .filter((sentence) => !POSTPONED.test(sentence) && !isPointer(sentence))
    .join(" ");
}

function isPointer(sentence: string): boolean {
  const pointer = sentence.replace(/^for (\S+ ){1,6}(?=see )/, "");
  if (!POINTER.test(pointer) || countWords(pointer) > MAX_POINTER_WORDS) return false;
  return !pointer.startsWith("as ") || /^as (\S+ ){0,2}(above|below)$/.test(pointer);
}

/** The marks that a draft carries where it could not know. */
export function marksIn(blocks: readonly Block[]): string[] {
  return blocks.flatMap((block) =>
    block.kind === "code" ? [] : (withoutInlineCode(textOf(block)).match(MARK) ?? []),
  );
}
