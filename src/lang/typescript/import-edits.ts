import { posix } from "node:path";
import {
  type ImportEdits,
  type Importer,
  type Insertion,
  type NeededImport,
  OWN_MODULE,
  type Statement,
} from "../import-edits.ts";
import { leadingImports, lineAfter, placeImport, wayTo } from "../import-lines.ts";

const KIND = "import_statement";
const IMPORT = /^import\s*(?!\s|type\s+(?!from\b))([^"']*?)\s*from\s*["']([^"']+)/;
const REQUIRE = /^(?:const|let|var|import)\s*([\w$]+|\{[^{}]*\})\s*=\s*require\(["']([^"']+)["']\)\s*;?$/;
const EXTENSION = /\.[cm]?[jt]sx?$/;

const isImport = ({ kind, text }: Statement): boolean => kind === KIND || REQUIRE.test(text);
const isPreamble = ({ kind, text }: Statement): boolean =>
  kind === "hash_bang_line" || /^(["'])[^"']*\1;?$/.test(text);

/** The names and the module of a statement that imports values. */
function partsOf({ text }: Statement): { clause: string; module: string } {
  const bare = text.replace(/"[^"]*"|'[^']*'|(\/\/.*|\/\*[\s\S]*?\*\/)/g, (all, comment) =>
    comment ? "" : all,
  );
  const [, clause = "", module = ""] = IMPORT.exec(bare) ?? REQUIRE.exec(bare) ?? [];
  return { clause, module };
}

/** One spelling for all the ways to name a module. */
function canonical(path: string, module: string): string {
  if (!/^[./]/.test(module)) return module.replace(/^node:/, "");
  return posix
    .resolve(posix.dirname(`/${path}`), module)
    .replace(EXTENSION, "")
    .replace(/\/index$/, "");
}

function importsFrom({ path, statements }: Importer, module: string): Statement[] {
  return statements.filter(
    (each) => isImport(each) && canonical(path, partsOf(each).module) === canonical(path, module),
  );
}

const isWhole = ({ name }: NeededImport): boolean => name === undefined || name === "default";

function nameOf(needed: NeededImport): string {
  const last = posix.basename(canonical("", needed.module));
  return (
    needed.as ??
    (isWhole(needed) ? undefined : needed.name) ??
    last.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase())
  );
}

function binds(statement: Statement, needed: NeededImport): boolean {
  const [whole = "", named = ""] = partsOf(statement).clause.split(/[{}]/);
  const local = nameOf(needed);
  const items = named.split(",").map((item) => item.trim().split(/\s+as\s+|\s*:\s*/));
  const isListed = items.some(
    ([name, alias = name]) => name === (needed.name ?? "default") && alias === local,
  );
  return isListed || (isWhole(needed) && whole.split(/[\s,*]+/).includes(local));
}

/** A module of the repository is spelt as the file spells its other relative imports. */
async function specifierFor({ path, statements, tree }: Importer, module: string): Promise<string> {
  if (!module.startsWith("/")) return module;
  const model = statements
    .filter(isImport)
    .map(({ text }) => /["']([^"']*)/.exec(text)?.[1] ?? "")
    .find((each) => /^\..*\/[^./]+$/.test(each) || (/^\./.test(each) && EXTENSION.test(each)));
  const target = canonical(path, module);
  const file = (await tree.paths()).find(
    (each) => EXTENSION.test(each) && canonical(path, `/${each}`) === target,
  );
  const ending =
    model === undefined
      ? (EXTENSION.exec(module) ?? /\.m[jt]s$/.exec(path))?.[0]
      : EXTENSION.exec(model)?.[0];
  if (!ending || !file) return wayTo(path, model !== undefined && !ending ? target : module);
  const isCompiled = ending.includes("js") || (model === undefined && !EXTENSION.test(module));
  return wayTo(path, `/${isCompiled ? file.replace(/\.([cm]?)tsx?$/, ".$1js") : file}`);
}

async function add(importer: Importer, needed: NeededImport): Promise<Insertion> {
  const { path, statements, source } = importer;
  const imports = leadingImports(importer, isImport, isPreamble);
  const isModule =
    /\.m[jt]s$/.test(path) || statements.some(({ kind }) => kind === KIND || kind === "export_statement");
  const requires =
    !isModule &&
    !/\.[cm]?tsx?$/.test(path) &&
    (path.endsWith(".cjs") || /\brequire\(|\bexports\b/.test(source));
  const local = nameOf(needed);
  const item = local === needed.name ? local : `${needed.name}${requires ? ":" : " as"} ${local}`;
  const sibling = importsFrom(importer, needed.module).find(
    ({ kind, text }) => kind === KIND && /^[^"'/]*\{\s*[\w$]/.test(text),
  );
  if (sibling && !isWhole(needed)) {
    const [opening = "", space = ""] = /^[^{]*\{(\s*)/.exec(sibling.text) ?? [];
    return { at: sibling.start + opening.length, text: `${item},${space.replaceAll("\r", "") || " "}` };
  }
  const model = imports.at(-1);
  const quote = /["']/.exec(model?.text ?? source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ""))?.[0] ?? '"';
  const from = quote + (await specifierFor(importer, needed.module)) + quote;
  const names = !isWhole(needed) ? `{ ${item} }` : requires || needed.name ? local : `* as ${local}`;
  const hasSemicolons = model ? model.text.endsWith(";") : /;\s*$/m.test(source);
  const line = `${requires ? `const ${names} = require(${from})` : `import ${names} from ${from}`}${hasSemicolons ? ";" : ""}`;
  // Last, because the modules before it may have to load first.
  return model ? lineAfter(importer, model, line) : placeImport(importer, line, [], isPreamble);
}

export const typescriptImportEdits: ImportEdits = {
  kinds: [KIND],
  nameOf,
  isPresent: (importer, needed) => importsFrom(importer, needed.module).some((each) => binds(each, needed)),
  obstacle: ({ path }, { module }) =>
    canonical(path, module) === canonical(path, `/${path}`) ? OWN_MODULE : undefined,
  add,
};
