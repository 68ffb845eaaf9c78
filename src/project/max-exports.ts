import { posix } from "node:path";
import { Failure } from "../failure.ts";
import { exportReaders } from "../lang/export-readers.ts";
import { languageOf } from "../lang/languages.ts";
import type { Options } from "../rule/analysis.ts";
import { piecesOf } from "../scan/pieces.ts";
import { plural } from "../words.ts";
import type { Analyzer, Hit } from "./analyzer.ts";
import { codeFiles } from "./code.ts";

type Export = Pick<Hit, "name" | "start" | "end" | "dialect">;

async function exportsIn(path: string, source: string): Promise<Export[]> {
  return (await piecesOf(path, source)).flatMap(({ root, dialect }) =>
    (exportReaders[languageOf(dialect).id]?.read(root) ?? []).map((node) => {
      const { start, end } = node.range();
      return { name: node.text(), start: start.index, end: end.index, dialect };
    }),
  );
}

export const maxExports: Analyzer<Options<"max-exports">> = async ({ max, languages }, view) => {
  const known = Object.keys(exportReaders);
  const unknown = languages?.find((id) => !known.includes(id));
  if (unknown) throw new Failure(`max-exports does not read ${unknown}. It reads ${known.join(", ")}.`);
  const modules = await view.read(await codeFiles(view, languages ?? known), exportsIn);
  const hits = [...modules].flatMap(([path, exports]): Hit[] => {
    // Overloads, and a type with the name of a value, are one export.
    const words = [...new Set(exports.map(({ name }) => name))];
    // The first export stays where it is as the module grows, and so does a comment that suppresses it.
    const [first] = exports;
    if (!first || words.length <= max) return [];
    const detail = `This module has ${plural(words.length, "export")}, and the limit is ${max}.`;
    return [{ ...first, path, detail, name: posix.parse(path).name, lineage: { words } }];
  });
  return { hits, covered: [...modules.keys()] };
};
