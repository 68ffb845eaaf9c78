import { emptyTree, type Tree } from "../files/tree.ts";
import type { Span } from "../lang/import-edits.ts";
import type { Language } from "../lang/language.ts";
import { once } from "../once.ts";
import type { Inquiry } from "./inquiry.ts";
import { inMemory, type Store } from "./store.ts";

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

/** Without a tree, each text stands alone. Most runs ask nothing, so the code that answers loads with the first question. */
export function typesOf(tree: Tree = emptyTree, store: Store = inMemory): Types {
  const opened = once(async () => (await import("./answers.ts")).openTypes(tree, store));
  return { about: async (text, questions) => (await opened()).about(text, questions) };
}
