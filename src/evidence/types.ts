import { treeOnDemand } from "../git/trees.ts";
import { elideLines, indentOf, lineStartsIn } from "../history/elide.ts";
import type { Span } from "../lang/import-edits.ts";
import { dialectOfPath } from "../lang/languages.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import { firstWhere } from "../sorted.ts";
import { typesOf } from "../types/open.ts";
import type { Text, Types } from "../types/types.ts";
import type { Head } from "./snapshot.ts";

const todays = new WeakMap<Head["tree"], Types>();

/** What stands at the top of a file is found by its name, so only the declarations that hold a span are needed. */
function around({ path, source, language }: Text, spans: readonly Span[]): string {
  const syntax = syntaxOf(language);
  if (!syntax || !dialectOfPath(path)) return source;
  const lines = source.split("\n");
  const starts = lineStartsIn(source);
  const wanted = spans.map(({ start }) => firstWhere(starts, (each) => each > start));
  const isKept = (from: number, to: number, code: string): boolean =>
    indentOf(code) > 0 || wanted.some((line) => line <= to && line >= from - DECORATORS);
  return elideLines(syntax, source, isKept, true)
    .map((line, index) => line.padEnd(lines[index]?.length ?? 0))
    .join("\n");
}

/** How many lines above a declaration may belong to it. */
const DECORATORS = 10;

/** The declared types at a revision, or today's. */
export function typesAt({ repository, tree, memo }: Head, revision?: string): Types {
  const open = (files: Parameters<typeof typesOf>[0]): Types => {
    const { about } = typesOf(files, (...key) => memo.slot(key));
    return {
      about: (text, questions) => about({ ...text, part: () => around(text, questions.spans) }, questions),
    };
  };
  if (revision) return open(treeOnDemand(repository, revision));
  const types = todays.get(tree) ?? open(tree);
  todays.set(tree, types);
  return types;
}
