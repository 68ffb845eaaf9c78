import type { Span } from "../lang/import-edits.ts";
import type { Language } from "../lang/language.ts";
import type { Inquiry } from "./inquiry.ts";

/** A text that stands at a path of the tree, whatever the tree has there. */
export interface Text {
  path: string;
  source: string;
  language: Language;
  /** The text with spaces for what the spans cannot depend on, which is less to parse. */
  part?(): string;
}

/** Nothing where the code is beyond the limits. */
export type Ask = <Answer>(span: Span, question: (inquiry: Inquiry) => Answer) => Answer | undefined;

/** One question for each item, about some spans of a text. */
export interface Questions<Item, Result> {
  spans: readonly Span[];
  items: readonly Item[];
  /** Names all that the results depend on besides the text, the spans and the types. */
  key: unknown;
  /** It may run several times for an item, and its result must survive JSON. */
  answer(item: Item, ask: Ask): Result;
}

/** The declared types of one tree. Only the files that a question leads to are read. */
export interface Types {
  about<Item, Result>(text: Text, questions: Questions<Item, Result>): Promise<Result[]>;
}
