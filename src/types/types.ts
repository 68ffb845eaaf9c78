import { freeTrees, type Node, parse } from "../engine/engine.ts";
import { isTooDeep, mayBeTooDeep } from "../engine/nesting.ts";
import { digestOf } from "../files/memo.ts";
import type { Tree } from "../files/tree.ts";
import type { Span } from "../lang/import-edits.ts";
import type { Dialect, Language } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import type { Files, Typing } from "../lang/typing.ts";
import { typings } from "../lang/typings.ts";
import { once, onceEach } from "../once.ts";
import { type Piece, piecesOf } from "../scan/pieces.ts";
import { filesOf, loaded, patiently } from "./files.ts";
import { Inquiry } from "./inquiry.ts";
import type { Unit } from "./meaning.ts";
import { EXHAUSTED, type Library } from "./resolver.ts";
import { inMemory, type Store } from "./store.ts";
import { type Subject, subjectsAt, summaryOf } from "./summary.ts";

/** A text that stands at a path of the tree, whatever the tree has there. */
export interface Text {
  path: string;
  source: string;
  language: Language;
}

/** Nothing where the code is beyond the limits. */
export type Ask = <Answer>(span: Span, question: (inquiry: Inquiry) => Answer) => Answer | undefined;

/** The declared types of one tree. Only the files that a question leads to are read. */
export interface Types {
  /** Runs `work`, perhaps several times, for each item. It may ask about the spans. */
  about<Item, Result>(
    text: Text,
    spans: readonly Span[],
    items: readonly Item[],
    work: (item: Item, ask: Ask) => Result,
  ): Promise<Result[]>;
}

function typingOf({ id, title }: Language): Typing {
  const typing = typings[id];
  if (!typing) throw new Error(`${title} has no table of types.`);
  return typing;
}

function preludeSummary(language: Language): Unit["summary"] {
  const [typing, [dialect]] = [typingOf(language), language.dialects];
  return summaryOf([{ dialect, root: parse(dialect, typing.prelude) }], "", typing);
}

const keyOf = ({ start, end }: Span): string => `${start} ${end}`;

function asker(
  spans: readonly Span[],
  subjects: readonly Subject[],
  unit: () => Unit,
  library: Library,
): Ask {
  const bySpan = new Map(spans.map((span, index) => [keyOf(span), subjects[index]]));
  return (span, question) => {
    try {
      return question(new Inquiry(bySpan.get(keyOf(span)) ?? { term: null }, unit(), library));
    } catch (error) {
      if (error === EXHAUSTED) return undefined;
      throw error;
    }
  };
}

const NO_TREE: Tree = { paths: async () => [], read: async () => undefined };

/** Without a tree, each text stands alone. */
export function typesOf(tree: Tree = NO_TREE, store: Store = inMemory): Types {
  const files = filesOf(tree);
  const prelude = loaded(
    async (language: Language): Promise<Unit> => ({
      path: "",
      summary: await store("", [language.id], async () => preludeSummary(language)),
      isPrelude: true,
    }),
  );
  const open = ({ path, source, language }: Text) => {
    const key = [language.id, digestOf(source)];
    const read = async <Value>(work: (pieces: Piece[]) => Value): Promise<Value> => {
      await freeTrees();
      const pieces = (await piecesOf(path, source)).filter(({ dialect }) => languageOf(dialect) === language);
      return work(mayBeTooDeep(source) && pieces.some(({ root }) => isTooDeep(root)) ? [] : pieces);
    };
    const typing = typingOf(language);
    return {
      unit: once(
        async (): Promise<Unit> => ({
          path,
          summary: await store(path, key, () => read((pieces) => summaryOf(pieces, path, typing))),
        }),
      ),
      subjects: (spans: readonly Span[]) =>
        store(path, [...key, spans], () => read((pieces) => subjectsAt(pieces, path, spans, typing))),
    };
  };
  const units = onceEach((language: Language) =>
    loaded(async (path: string) => open({ path, source: await files.text(path), language }).unit()),
  );
  return {
    async about(text, spans, items, work) {
      const { path, source, language } = text;
      const own = open(text);
      const stored = units(language);
      const given = loaded(own.unit);
      const isStored = (await files.text(path)) === source;
      const unitAt = (other: string): Unit =>
        other === path && !isStored ? given(undefined) : stored(other);
      const library = { typing: typingOf(language), files, unitAt, prelude: () => prelude(language) };
      const ask = asker(spans, await own.subjects(spans), () => unitAt(path), library);
      const results = [];
      for (const item of items) results.push(await patiently(() => work(item, ask)));
      return results;
    },
  };
}

const NO_FILES: Files = {
  has: () => false,
  named: () => [],
  inFolder: () => [],
  search: () => [],
  parsed: (_, parse) => parse(""),
};

const preludes = onceEach(
  (language: Language): Unit => ({ path: "", summary: preludeSummary(language), isPrelude: true }),
);
const snippets = new WeakMap<Node, Unit>();

/** The same for code that stands alone, as a fixture does. */
export function askAlone(root: Node, dialect: Dialect, spans: readonly Span[]): Ask {
  const language = languageOf(dialect);
  const [typing, pieces] = [typingOf(language), [{ root, dialect }]];
  const unit = snippets.get(root) ?? { path: "", summary: summaryOf(pieces, "", typing) };
  snippets.set(root, unit);
  const library = { typing, files: NO_FILES, unitAt: () => unit, prelude: () => preludes(language) };
  return asker(spans, subjectsAt(pieces, "", spans, typing), () => unit, library);
}
