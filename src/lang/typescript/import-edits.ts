import { posix } from "node:path";
import { filesIn, foldersAbove, nearestFile } from "../../files/folders.ts";
import { readText, type Tree } from "../../files/tree.ts";
import { isComponent, isInMarkup } from "../components.ts";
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
import { sourceOf } from "../languages.ts";

const KIND = "import_statement";
const REQUIRE = /^(?:const|let|var|import)\s*([\w$]+|\{[^{}]*\})\s*=\s*require\(["']([^"']+)["']\)\s*;?$/;
const EXTENSION = /\.[cm]?[jt]sx?$/;

const isImport = ({ kind, text }: Statement): boolean => kind === KIND || REQUIRE.test(text);
const isPreamble = ({ kind, text }: Statement): boolean =>
  kind === "hash_bang_line" || /^(["'])[^"']*\1;?$/.test(text);

/** One spelling for all the ways to name a module. */
function canonical(path: string, module: string): string {
  if (!/^[./]/.test(module)) return module.replace(/^node:/, "");
  return posix
    .resolve(posix.dirname(`/${path}`), module)
    .replace(EXTENSION, "")
    .replace(/\/index$/, "");
}

const specifierIn = ({ text }: Statement): string => /["']([^"']*)/.exec(text)?.[1] ?? "";

async function filesOf(tree: Tree, path: string, { module }: Pick<Source, "module">): Promise<string[]> {
  if (!/^[./]/.test(module)) return [];
  const target = canonical(path, module);
  const near = await Promise.all(
    [posix.dirname(target), target].map((folder) => filesIn(tree, folder.slice(1) || ".")),
  );
  return near.flat().filter((file) => EXTENSION.test(file) && canonical(path, `/${file}`) === target);
}

/** What a file's own name and text say: true for CommonJS, false for an ES module. */
function showsCommonJs(path: string, source: string): boolean | undefined {
  if (/\.(?:mjs|[cm]?tsx?)$/.test(path) || isComponent(path)) return false;
  if (path.endsWith(".cjs")) return true;
  const code = source.replace(/^\s*\/\/.*|^\s*\/\*[\s\S]*?\*\//gm, "");
  if (/^(?:import|export)(?:\s+[\w$]|\s*[{*"'])|\bimport\.meta\b/m.test(code)) return false;
  return /\brequire\(|\bmodule\.exports\b|\bexports\.|\b__(?:dir|file)name\b/.test(code) || undefined;
}

/** A file that does not show its module system has its package's, or else that of the files near it, or else Node's default. */
async function isCommonJs({
  tree,
  path,
  source,
}: Pick<Importer, "tree" | "path" | "source">): Promise<boolean> {
  const own = showsCommonJs(path, source);
  if (own !== undefined || path.endsWith(".jsx")) return own ?? false;
  const type = await packageType(tree, path);
  if (type) return type === "commonjs";
  for (const folder of foldersAbove(path))
    for (const file of (await filesIn(tree, folder)).filter((each) => /\.jsx?$/.test(each))) {
      const shown = showsCommonJs(file, (await readText(tree, file)) ?? "");
      if (shown !== undefined) return shown;
    }
  return true;
}

async function packageType(tree: Tree, path: string): Promise<string | undefined> {
  return /"type"\s*:\s*"(module|commonjs)"/.exec(
    (await nearestFile(tree, path, "package.json"))?.text ?? "",
  )?.[1];
}

async function obstacle(importer: Importer, { module }: NeededImport): Promise<string | undefined> {
  const { tree, path } = importer;
  if (canonical(path, module) === canonical(path, `/${path}`)) return OWN_MODULE;
  const targets = await filesOf(tree, path, { module });
  if (targets.length === 0 || !(await isCommonJs(importer))) return undefined;
  for (const target of targets)
    if (await isCommonJs({ tree, path: target, source: (await readText(tree, target)) ?? "" }))
      return undefined;
  return "this file is CommonJS and that one is not";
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

/** A module of the repository is spelt as the file spells its other relative imports. */
async function specifierFor({ path, statements, tree }: Importer, module: string): Promise<string> {
  if (!module.startsWith("/")) return module;
  const model = statements
    .filter(isImport)
    .map(specifierIn)
    .find((each) => /^\..*\/[^./]+$/.test(each) || (/^\./.test(each) && EXTENSION.test(each)));
  const target = canonical(path, module);
  const [file] = await filesOf(tree, path, { module });
  // Node finds an ES module only by its whole name.
  const isStrict =
    /\.m[jt]s$/.test(path) || (!path.endsWith(".cjs") && (await packageType(tree, path)) === "module");
  const ending =
    model === undefined
      ? (EXTENSION.exec(module)?.[0] ?? (isStrict ? ".js" : undefined))
      : EXTENSION.exec(model)?.[0];
  if (!ending || !file) return wayTo(path, model !== undefined && !ending ? target : module);
  const isCompiled = ending.includes("js");
  return wayTo(path, `/${isCompiled ? file.replace(/\.([cm]?)tsx?$/, ".$1js") : file}`);
}

async function add(importer: Importer, needed: NeededImport): Promise<Insertion> {
  const { path, statements, source } = importer;
  const imports = leadingImports(importer, isImport, isPreamble).filter(
    ({ start }) => start < importer.offset,
  );
  const requires = await isCommonJs(importer);
  const local = nameOf(needed);
  const item = local === needed.name ? local : `${needed.name}${requires ? ":" : " as"} ${local}`;
  const sibling = statements.find(
    (each) =>
      each.kind === KIND &&
      /^import\s*(?!\s|type\b)[^"'/]*\{\s*[\w$]/.test(each.text) &&
      canonical(path, specifierIn(each)) === canonical(path, needed.module),
  );
  if (sibling && !isWhole(needed)) {
    const [opening = "", space = ""] = /^[^{]*\{(\s*)/.exec(sibling.text) ?? [];
    return { at: sibling.start + opening.length, text: `${item},${space.replaceAll("\r", "") || " "}` };
  }
  const model = imports.at(-1);
  const quote =
    /["']/.exec(model?.text ?? sourceOf(path, source).replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ""))?.[0] ?? '"';
  const from = quote + (await specifierFor(importer, needed.module)) + quote;
  const names = !isWhole(needed) ? `{ ${item} }` : requires || needed.name ? local : `* as ${local}`;
  const hasSemicolons = model ? model.text.endsWith(";") : /;\s*$/m.test(source);
  const line = `${requires ? `const ${names} = require(${from})` : `import ${names} from ${from}`}${hasSemicolons ? ";" : ""}`;
  // Last, because the modules before it may have to load first.
  return model ? lineAfter(importer, model, line) : placeImport(importer, line, [], isPreamble);
}

export const typescriptImportEdits: ImportEdits = {
  nameOf,
  originOf: (path, { module, name }) => ({ module: canonical(path, module), path: name ? [name] : [] }),
  partial: { kind: KIND, regex: "^import type [^f]" },
  isTypeOnly: (statement, name) => statement.split(/[{},]/).some((item) => item.trim() === `type ${name}`),
  runsInOrder: /^variable_declarator$/,
  obstacle,
  add,
  filesOf,
  mentions: {
    any: [
      { kind: "export_specifier" },
      { kind: "shorthand_property_identifier" },
      { kind: "comment", regex: "@[a-zA-Z]+ +\\{|\\{@link|@jsx" },
    ],
  },
  pinned: {
    inside: {
      inside: {
        any: [{ kind: "export_statement" }, { kind: "statement_block", inside: { kind: "try_statement" } }],
      },
    },
  },
  // JSX is compiled to calls of React.
  isStillNeeded: ({ path, source }, { name }) =>
    (/^(?:React|h)$/.test(name) && /<\/|\/>/.test(source)) || (isComponent(path) && isInMarkup(source, name)),
};
