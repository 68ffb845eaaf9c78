import { posix } from "node:path";
import {
  type ImportEdits,
  type Importer,
  type NeededImport,
  OWN_MODULE,
  type Statement,
} from "../import-edits.ts";
import { leadingImports, placeImport, wayTo } from "../import-lines.ts";

const KINDS = ["import_statement", "import_from_statement"];

/** The docstring and `from __future__` must stay first. */
const isPreamble = ({ kind, text }: Statement): boolean =>
  kind === "future_import_statement" ||
  (kind === "expression_statement" && /^[ru]?["']/i.test(text) && /["']$/.test(text));

const importsOf = (importer: Importer): Statement[] =>
  leadingImports(importer, ({ kind }) => KINDS.includes(kind), isPreamble);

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

function provides(path: string, { text }: Statement, needed: NeededImport): boolean {
  const [, from, list = ""] = /^(?:from\s*([\w.]+)\s+)?import\b(.*)/s.exec(text.replace(/#.*/g, "")) ?? [];
  const wanted = [resolved(path, needed.module), needed.name].filter(Boolean).join(".");
  return [...list.matchAll(/([\w.]+|\*)(?:\s+as\s+(\w+))?/g)].some(([, item = "", alias]) => {
    const name = item === "*" ? nameOf(needed) : item;
    const origin = from ? `${resolved(path, from)}.${name}` : name;
    // `import os.path` brings in `os` too.
    if (!from && !alias && nameOf(needed) === wanted) return `${name}.`.startsWith(`${wanted}.`);
    return (
      (alias ?? name) === nameOf(needed) &&
      (origin === wanted || (from?.startsWith(".") === true && isSame(origin, wanted)))
    );
  });
}

function lineFor(path: string, { module, name, as }: NeededImport): string {
  const alias = as ? ` as ${as}` : "";
  if (!module.startsWith("/"))
    return name ? `from ${module} import ${name}${alias}` : `import ${module}${alias}`;
  const target = `/${dotted(module).replaceAll(".", "/")}`;
  const way = `${wayTo(path, name ? target : posix.dirname(target))}/`.split("/");
  const dots = ".".repeat(1 + way.filter((part) => part === "..").length);
  return `from ${dots}${way.filter((part) => /\w/.test(part)).join(".")} import ${name ?? posix.basename(target)}${alias}`;
}

export const pythonImportEdits: ImportEdits = {
  kinds: KINDS,
  nameOf,
  isPresent: (importer, needed) =>
    importer.statements.some((each) => KINDS.includes(each.kind) && provides(importer.path, each, needed)),
  // A bare name such as `json` is not this file just because the file is called so.
  obstacle: ({ path }, { module }) =>
    /[./]/.test(module) && isSame(dotted(path), resolved(path, module)) ? OWN_MODULE : undefined,
  add: (importer, needed) =>
    placeImport(importer, lineFor(importer.path, needed), importsOf(importer), isPreamble),
};
