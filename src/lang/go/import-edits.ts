import { posix } from "node:path";
import { filesIn, foldersAbove, nearestFile } from "../../files/folders.ts";
import { lineStart } from "../../files/lines.ts";
import { readText, type Tree } from "../../files/tree.ts";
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
import { isStandard, moduleNameIn } from "./modules.ts";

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

/** The folder of a package of the same module, by the nearest go.mod. */
async function folderOf(tree: Tree, path: string, module: string): Promise<string | undefined> {
  const manifest = await nearestFile(tree, path, "go.mod");
  const root = moduleNameIn(manifest?.text ?? "");
  return manifest && root && `${module}/`.startsWith(`${root}/`)
    ? posix.join(manifest.folder, `.${module.slice(root.length)}`)
    : undefined;
}

const packageIn = (source: string): string | undefined => /^package\s+(\S+)/m.exec(source)?.[1];
const isExternalTest = ({ source }: Importer): boolean => packageIn(source)?.endsWith("_test") ?? false;

/** Whether a file declares the name at its top level, alone or in a group. */
function declares(source: string, name: string): boolean {
  const names = `(?:\\w+\\s*,\\s*)*${name}\\b`;
  const groups = source.match(/^(?:var|const|type)\s*\($[\s\S]*?^\)/gm) ?? [];
  return (
    new RegExp(`^(?:var|const|type|func)\\s+${names}`, "m").test(source) ||
    groups.some((group) => new RegExp(`^\\t${names}`, "m").test(group))
  );
}

async function obstacle(importer: Importer, needed: NeededImport): Promise<string | undefined> {
  const { tree, path, source } = importer;
  const [name, own] = [nameOf(needed), posix.dirname(path)];
  const rival = specsOf(importer).find((spec) => spec.name === name && spec.module !== needed.module);
  if (rival) return `${rival.module} has that name here`;
  const folder = await folderOf(tree, path, needed.module);
  if (folder === own && !isExternalTest(importer)) return OWN_MODULE;
  const owner = /^(.*)\/internal(?:\/|$)/.exec(needed.module)?.[1];
  if (owner && !foldersAbove(path).includes((await folderOf(tree, path, owner)) ?? ""))
    return "that package is internal to other code";
  const manifest =
    folder === undefined && !isStandard(needed.module) ? await nearestFile(tree, path, "go.mod") : undefined;
  if (manifest && !manifest.text.split(/[\s"]+/).some((word) => `${needed.module}/`.startsWith(`${word}/`)))
    return "go.mod does not require it";
  for (const file of (await filesIn(tree, own)).filter((each) => each.endsWith(".go") && each !== path)) {
    const text = (await readText(tree, file)) ?? "";
    if (packageIn(text) === packageIn(source) && declares(text, name))
      return `${file} declares ${name} in this package`;
  }
  return undefined;
}

export const goImportEdits: ImportEdits = {
  nameOf,
  originOf: (_, { module }) => ({ module, path: [] }),
  obstacle,
  add,
  async filesOf(tree, path, { module }) {
    const folder = await folderOf(tree, path, module);
    return folder ? (await filesIn(tree, folder)).filter((file) => /(?<!_test)\.go$/.test(file)) : [];
  },
  sharesPackage: (importer, file) =>
    posix.dirname(file) === posix.dirname(importer.path) && !isExternalTest(importer),
  namesOnlyQualify: true,
  isStillNeeded: (_, { name }) => name === "C",
  itemOf: (importer, name) => specsOf(importer).find((spec) => spec.name === name),
};
