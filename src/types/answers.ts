import { freeTrees, type Node, parse } from "../engine/engine.ts";
import { isTooDeep, mayBeTooDeep } from "../engine/nesting.ts";
import { digestOf } from "../files/memo.ts";
import type { Tree } from "../files/tree.ts";
import type { Span } from "../lang/import-edits.ts";
import type { Dialect, Language } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import type { Files, Typing } from "../lang/typing.ts";
import { typings } from "../lang/typings.ts";
import { onceEach } from "../once.ts";
import { modulesIn, type Piece } from "../scan/pieces.ts";
import { filesOf, type Input, loaded, patiently } from "./files.ts";
import { Inquiry } from "./inquiry.ts";
import type { Unit } from "./meaning.ts";
import { EXHAUSTED, type Library } from "./resolver.ts";
import type { Store } from "./store.ts";
import { type Subject, subjectsAt, summaryOf } from "./summary.ts";
import type { Ask, Questions, Text, Types } from "./types.ts";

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

/** An answer holds for as long as its inputs have this digest. */
interface Answer<Result> {
  inputs: Input[];
  digest: string;
  results: Result[];
}

/** One run may ask the same of today, of a base and of a baseline's time. */
const KEPT_ANSWERS = 3;

export function openTypes(tree: Tree, store: Store): Types {
  const files = filesOf(tree);
  const recall = async <Value>(
    path: string,
    key: readonly unknown[],
    work: () => Promise<Value>,
  ): Promise<Value> => {
    const { kept, keep } = store<Value>("declarations", path, key);
    const [value] = kept ?? JSON.parse(keep(await work()));
    return value;
  };
  const prelude = loaded(
    async (language: Language): Promise<Unit> => ({
      path: "",
      summary: await recall("", [language.id], async () => preludeSummary(language)),
      isPrelude: true,
    }),
  );
  /** What `work` makes of a text, whose pieces are none where they nest too deeply. */
  const read = <Value>(
    { path, source, language }: Text,
    key: unknown,
    work: (pieces: Piece[], typing: Typing) => Value,
  ): Promise<Value> =>
    recall(path, [language.id, digestOf(source), key], async () => {
      await freeTrees();
      const pieces = (await modulesIn(path, source)).filter(
        ({ dialect }) => languageOf(dialect) === language,
      );
      return work(
        mayBeTooDeep(source) && pieces.some(({ root }) => isTooDeep(root)) ? [] : pieces,
        typingOf(language),
      );
    });
  const unitOf = async (text: Text): Promise<Unit> => ({
    path: text.path,
    summary: await read(text, "summary", (pieces, typing) => summaryOf(pieces, text.path, typing)),
  });
  const units = onceEach((language: Language) =>
    loaded(async (path: string) => unitOf({ path, source: await files.text(path), language })),
  );
  const digestOfAll = async (inputs: readonly Input[]): Promise<string> =>
    digestOf(await Promise.all(inputs.map(files.digestOf)));

  return {
    async about<Item, Result>(text: Text, { spans, items, key, answer }: Questions<Item, Result>) {
      const { path, source, language } = text;
      const slot = store<Answer<Result>[]>("answers", path, [language.id, digestOf(source), spans, key]);
      const [earlier = []] = slot.kept ?? [];
      for (const { inputs, digest, results } of earlier)
        if (digest === (await digestOfAll(inputs))) return results;

      const seen = new Map<string, Input>();
      const note = (input: Input): void => void seen.set(input.join("\0"), input);
      const own =
        (await files.text(path)) === source ? () => units(language)(path) : loaded(() => unitOf(text));
      const unitAt = (other: string): Unit => {
        if (other === path) return own(undefined);
        note([other]);
        return units(language)(other);
      };
      const library = {
        typing: typingOf(language),
        files: files.watched(note),
        unitAt,
        prelude: () => prelude(language),
      };
      const subjects = await read({ ...text, source: text.part?.() ?? source }, spans, (pieces, typing) =>
        subjectsAt(pieces, path, spans, typing),
      );
      const ask = asker(spans, subjects, () => unitAt(path), library);
      const results: Result[] = [];
      for (const item of items) results.push(await patiently(() => answer(item, ask)));
      const inputs = [...seen.values()];
      slot.keep([{ inputs, digest: await digestOfAll(inputs), results }, ...earlier].slice(0, KEPT_ANSWERS));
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
