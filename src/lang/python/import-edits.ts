import { posix } from "node:path";
import { filesIn, foldersAbove } from "../../files/folders.ts";
import { readText, type Tree } from "../../files/tree.ts";
import {
  type ImportEdits,
  type Importer,
  type Insertion,
  type NeededImport,
  OWN_MODULE,
  type Source,
  type Statement,
} from "../import-edits.ts";
import { leadingImports, lineAfter, placeImport, wayTo } from "../import-lines.ts";
import { isStandard } from "./library.ts";

const KINDS = ["import_statement", "import_from_statement"];

/** The docstring and `from __future__` must stay first. */
const isPreamble = ({ kind, text }: Statement): boolean =>
  kind === "future_import_statement" ||
  (kind === "expression_statement" && /^[ru]?["']/i.test(text) && /["']$/.test(text));

const isImport = ({ kind }: Statement): boolean => KINDS.includes(kind);

/** Code that decides where later imports are looked for. */
const setsPath = ({ kind, text }: Statement): boolean =>
  !/definition|comment/.test(kind) &&
  /\bsys\.path\s*(?:\.(?:insert|append|extend)\b|\[.*\]\s*=|\+?=)|\baddsitedir\(/.test(text);

/** The library's modules go first. Any other goes after the code that prepares for imports, such as `django.setup()`. */
function add(importer: Importer, needed: NeededImport): Insertion {
  const line = lineFor(importer.path, needed);
  const earlier = importer.statements.filter(({ end }) => end <= importer.offset);
  const lastImport = earlier.findLastIndex(isImport);
  const firstDefinition = earlier.findIndex(({ kind }) => kind.endsWith("definition"));
  const prepares = (each: Statement, index: number): boolean =>
    setsPath(each) ||
    (index < lastImport &&
      (firstDefinition < 0 || index < firstDefinition) &&
      each.kind === "expression_statement" &&
      /^[\w.]+\(/.test(each.text));
  const setup = isStandard(needed.module) ? undefined : earlier.findLast(prepares);
  const statements = importer.statements.filter(({ start }) => start >= (setup?.end ?? 0));
  const imports = leadingImports({ ...importer, statements }, isImport, isPreamble);
  return setup && imports.length === 0
    ? lineAfter(importer, setup, line)
    : placeImport(importer, line, imports, isPreamble);
}

const dotted = (path: string): string =>
  path
    .replace(/(\/__init__)?\.pyi?$/, "")
    .replace(/^\//, "")
    .replaceAll("/", ".");

/** A module by its path from the root where it is relative, so that its spellings can be compared. */
function resolved(path: string, module: string): string {
  const [, dots, rest = ""] = /^(\.+)(.*)/.exec(module) ?? [];
  return dotted(
    dots ? posix.join(posix.dirname(path), "../".repeat(dots.length - 1), rest).replace(/\/$/, "") : module,
  );
}

/** The root of the repository need not be the root of its packages. */
const isSame = (a: string, b: string): boolean => `.${a}`.endsWith(`.${b}`);

const nameOf = ({ module, name, as }: NeededImport): string =>
  as ?? name ?? (module.startsWith("/") ? dotted(module).replace(/.*\./, "") : module);

function lineFor(path: string, { module, name, as }: NeededImport): string {
  const alias = as ? ` as ${as}` : "";
  if (!module.startsWith("/"))
    return name ? `from ${module} import ${name}${alias}` : `import ${module}${alias}`;
  const target = `/${dotted(module).replaceAll(".", "/")}`;
  const way = `${wayTo(path, name ? target : posix.dirname(target))}/`.split("/");
  const dots = ".".repeat(1 + way.filter((part) => part === "..").length);
  return `from ${dots}${way.filter((part) => /\w/.test(part)).join(".")} import ${name ?? posix.basename(target)}${alias}`;
}

/** A relative name cannot climb out of the importer's top-level package. */
async function leavesPackage({ path, tree }: Importer, module: string): Promise<boolean> {
  const isPackage = async (folder: string): Promise<boolean> =>
    (await filesIn(tree, folder)).includes(posix.join(folder, "__init__.py"));
  const target = resolved(path, module).replaceAll(".", "/");
  let [folder, isInside] = [posix.dirname(path), false];
  for (; folder !== "." && !`${target}/`.startsWith(`${folder}/`); folder = posix.dirname(folder))
    isInside ||= await isPackage(folder);
  // Where no folder has `__init__.py`, they are namespace packages, and any but the root may be the top.
  return (isInside || folder === ".") && !(await isPackage(folder));
}

async function obstacle(importer: Importer, { module }: NeededImport): Promise<string | undefined> {
  const { path, source, statements, offset } = importer;
  // A bare name such as `json` is not this file just because the file is called so.
  if (/[./]/.test(module) && isSame(dotted(path), resolved(path, module))) return OWN_MODULE;
  if (isStandard(module)) return undefined;
  if (statements.some((each) => setsPath(each) && each.end > offset))
    return "sys.path is not yet set up here";
  const isScript = /^#!|^if __name__\s*==/m.test(source) && !/^from\s+\./m.test(source);
  if (!/^[./]/.test(module)) return undefined;
  if (isScript || !path.includes("/")) return "a script cannot import by a relative name";
  return (await leavesPackage(importer, module)) ? "a relative name cannot reach another package" : undefined;
}

/** The longest part of the name that is a file, in any folder that may be the root of packages. */
async function filesOf(tree: Tree, path: string, source: Source): Promise<string[]> {
  if (isStandard(source.module)) return [];
  const segments = [...dotted(source.module).split("."), ...source.path];
  const roots = source.module.startsWith("/") ? ["."] : [...foldersAbove(path).reverse(), "src"];
  for (let length = segments.length; length > 0; length--) {
    const stems = roots.map((root) => posix.join(root, ...segments.slice(0, length)));
    for (const file of stems.flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]))
      if ((await filesIn(tree, posix.dirname(file))).includes(file))
        // The packages around a file are being loaded already.
        return file.endsWith("/__init__.py") && file !== path && path.startsWith(`${posix.dirname(file)}/`)
          ? []
          : [file];
  }
  return [];
}

const takings = new WeakMap<Tree, string[]>();

/** Whether another file takes the name from this one, as from a module of compatibility shims. */
async function isPassedOn({ tree, path }: Importer, name: string): Promise<boolean> {
  const lines = takings.get(tree) ?? [];
  if (!takings.has(tree))
    for (const file of (await tree.paths()).filter((each) => each.endsWith(".py")))
      lines.push(
        ...((await readText(tree, file))?.match(
          /\bfrom [\w.]+ import (?:\([^)]*|.*)|\bpatch\(\s*["'][\w.]+/g,
        ) ?? []),
      );
  takings.set(tree, lines);
  const stem = posix.basename(path).replace(/\..*/, "");
  const taking = new RegExp(`[ .'"]${stem}(?:\\.| import (?:[^]*\\W)?)${name}\\b`);
  return lines.some((line) => line.includes(stem) && taking.test(line));
}

export const pythonImportEdits: ImportEdits = {
  nameOf,
  originOf: (path, { module, name }) => ({
    module: module.startsWith(".") ? `/${resolved(path, module).replaceAll(".", "/")}` : module,
    path: name ? [name] : [],
  }),
  partial: {
    inside: {
      kind: "block",
      inside: { kind: "if_statement", has: { field: "condition", regex: "TYPE_CHECKING" } },
    },
  },
  runsInOrder: /^import/,
  obstacle,
  add,
  filesOf,
  loadedBy: (statement) =>
    statement.startsWith("import")
      ? [...statement.matchAll(/(?:^import|,)\s*([\w.]+)/g)].map(([, module = ""]) => ({ module, path: [] }))
      : undefined,
  mentions: {
    any: [
      {
        kind: "string",
        inside: {
          stopBy: "end",
          any: [{ kind: "type" }, { kind: "expression_statement", regex: "^__all__" }],
        },
      },
      { kind: "string", regex: ">>>" },
      { kind: "comment", regex: "^# *type:" },
    ],
  },
  // In a `try` or an `if`, the import is also a test.
  pinned: { inside: { kind: "block", not: { inside: { kind: "function_definition" } } } },
  isStillNeeded: async (importer, { name, line }) =>
    /(?:__init__\.py|\.pyi)$/.test(importer.path) ||
    new RegExp(`noqa(?!:)|F401|\\b${name} as ${name}\\b`).test(line) ||
    (await isPassedOn(importer, name)),
};
