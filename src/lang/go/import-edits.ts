import { posix } from "node:path";
import { lineStart } from "../../files/lines.ts";
import { readText } from "../../files/tree.ts";
import {
  type ImportEdits,
  type Importer,
  type Insertion,
  type NeededImport,
  OWN_MODULE,
  type Span,
  type Statement,
} from "../import-edits.ts";
import { lineAfter } from "../import-lines.ts";

const KIND = "import_declaration";
const COMMENT_OR_SPEC =
  /\/\/.*|\/\*[\s\S]*?\*\/|(?:(?!import\b)(?<![\w.])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu;

interface Spec extends Span {
  name: string;
  module: string;
  declaration: Statement;
}

/** By custom, a package is named as the last part of its path, without a version or a `go-`. */
function nameOf({ module, as }: NeededImport): string {
  return as ?? posix.basename(module.replace(/[/.]v\d+$/, "")).replace(/^go-|[-.]go$|\W/g, "");
}

function specsOf({ statements }: Importer): Spec[] {
  return statements
    .filter(({ kind }) => kind === KIND)
    .flatMap((declaration) =>
      [...declaration.text.matchAll(COMMENT_OR_SPEC)].flatMap(({ 0: text, 1: as, 2: module, index }) => {
        const start = declaration.start + index;
        return module
          ? { name: nameOf({ module, as }), module, declaration, start, end: start + text.length }
          : [];
      }),
    );
}

const isStandard = (module: string): boolean => !/^[^/]*\./.test(module);
const isBlock = ({ text }: Statement): boolean => /^import\s*\([^\n)]*\n[\s\S]*\n\s*\)$/.test(text);

function add(importer: Importer, { module, as }: NeededImport): Insertion {
  const { source, statements } = importer;
  const spec = as ? `${as} "${module}"` : `"${module}"`;
  const listed = specsOf(importer).filter(({ declaration }) => isBlock(declaration));
  const endOfLine = ({ end }: Span): number => end + source.slice(end).search(/\r?\n/);
  const group = listed.filter((each) => isStandard(each.module) === isStandard(module));
  const before = group.findLast((each) => each.module < module);
  if (before) return { at: endOfLine(before), text: `\n\t${spec}` };
  if (group[0]) return { at: lineStart(source, group[0].start), text: `\t${spec}\n` };
  const [first, last] = [listed[0], listed.at(-1)];
  if (first && isStandard(module)) return { at: lineStart(source, first.start), text: `\t${spec}\n\n` };
  if (last) return { at: endOfLine(last), text: `\n\n\t${spec}` };
  const anchor = statements.findLast(({ kind }) => kind === KIND || kind === "package_clause");
  if (!anchor) return { at: 0, text: `import ${spec}\n\n` };
  return lineAfter(importer, anchor, `${anchor.kind === KIND ? "" : "\n"}import ${spec}`);
}

/** The import path of the file's own package, by the nearest go.mod. */
async function ownModule({ path, tree }: Importer): Promise<string | undefined> {
  const own = posix.dirname(path);
  for (let folder = own; ; folder = posix.dirname(folder)) {
    const module = /^module\s+"?([^\s"]+)/m.exec(
      (await readText(tree, posix.join(folder, "go.mod"))) ?? "",
    )?.[1];
    if (module) return posix.join(module, posix.relative(`/${folder}`, `/${own}`));
    if (folder === ".") return undefined;
  }
}

/** The span with its whole lines, if it has them to itself, and with a blank line that would be left over. */
function withLines(source: string, { start, end }: Span): Span {
  const from = lineStart(source, start);
  const rest = /^[ \t;]*(?:\/\/.*)?\r?\n/.exec(source.slice(end))?.[0];
  if (!rest || source.slice(from, start).trim())
    return { start, end: end + (/^ *; */.exec(source.slice(end))?.[0].length ?? 0) };
  const to = end + rest.length;
  const above = source.slice(lineStart(source, from - 1), from);
  const blankBelow = /^\r?\n/.exec(source.slice(to))?.[0] ?? "";
  if (/^\s*$|\(\s*$/.test(above) && blankBelow) return { start: from, end: to + blankBelow.length };
  return { start: above.trim() === "" && source[to] === ")" ? from - above.length : from, end: to };
}

export const goImportEdits: ImportEdits = {
  kinds: [KIND],
  nameOf,
  isPresent: (importer, needed) =>
    specsOf(importer).some(({ module, name }) => module === needed.module && name === nameOf(needed)),
  async obstacle(importer, needed) {
    const rival = specsOf(importer).find(({ name }) => name === nameOf(needed));
    if (rival) return `${rival.module} has that name here`;
    const isExternalTest = importer.statements.some(({ text }) => /^package\s+\w+_test$/.test(text));
    return !isExternalTest && (await ownModule(importer)) === needed.module ? OWN_MODULE : undefined;
  },
  add,
  orphan(importer, isOrphaned) {
    const specs = specsOf(importer);
    const spec = specs.find(({ name }) => !["_", ".", "C"].includes(name) && isOrphaned(name));
    if (!spec) return undefined;
    const isAlone = specs.filter(({ declaration }) => declaration === spec.declaration).length === 1;
    return withLines(importer.source, isAlone ? spec.declaration : spec);
  },
};
