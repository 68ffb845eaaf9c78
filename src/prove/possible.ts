import { readText } from "../files/tree.ts";
import { escaped } from "../lang/clauses.ts";
import { languageOf } from "../lang/languages.ts";
import { type Import, lastOf } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOf, syntaxOfPath } from "../lang/syntaxes.ts";
import type { Api, Candidate } from "./candidate.ts";
import type { Grounds } from "./grounds.ts";

/** What exists in one language of a repository. */
interface Inventory {
  syntax: Syntax;
  files: [path: string, text: string][];
  everDeclared: Set<string>;
  declared: Set<string>;
  imports: Import[];
  manifests: string;
}

const inventories = new WeakMap<Grounds, Map<Syntax, Promise<Inventory>>>();

async function inventoryOf(syntax: Syntax, { sources, history, tree }: Grounds): Promise<Inventory> {
  const files = [...sources].filter(([path]) => syntaxOfPath(path) === syntax);
  const changes = history.commits.flatMap((commit) => commit.changes);
  const manifests = (await tree.paths()).filter(
    (path) => syntax.names.manifests.test(path) && !path.includes("node_modules/"),
  );
  return {
    syntax,
    files,
    everDeclared: new Set(
      changes.flatMap(({ path, declared }) => (syntaxOfPath(path) === syntax ? declared : [])),
    ),
    declared: new Set(
      files.flatMap(([, text]) =>
        [...text.matchAll(syntax.declaration)].map((match) => match.findLast(Boolean) ?? ""),
      ),
    ),
    imports: files.flatMap(([path, text]) => syntax.names.imports(text, path)),
    manifests: (await Promise.all(manifests.map((path) => readText(tree, path)))).join("\n"),
  };
}

/** Why the mistake can no longer be made, or the advice no longer followed: a sentence for each name that is gone. */
export async function missingApis(candidate: Candidate, grounds: Grounds): Promise<string[]> {
  const syntax = syntaxOf(languageOf(candidate.rule.documents[0].dialect));
  if (!syntax) return [];
  const apis = (candidate.apis ?? apisOfPatterns(candidate, syntax)).filter(({ role }) => role !== "word");
  if (apis.length === 0) return [];
  const own = inventories.get(grounds) ?? new Map<Syntax, Promise<Inventory>>();
  inventories.set(grounds, own.set(syntax, own.get(syntax) ?? inventoryOf(syntax, grounds)));
  const inventory = await own.get(syntax);
  const isGone = (api: Api): boolean =>
    inventory !== undefined && !exists(api, inventory, candidate.apis === undefined);
  const banned = apis.filter(({ role }) => role === "banned");
  const shown = ({ name, module }: Api): string => `\`${name === "*" ? module : name.replace(/^\./, "")}\``;
  return [
    ...(banned.every(isGone) ? banned : []).map(
      (api) => `${shown(api)} no longer exists, so the mistake cannot be made any more.`,
    ),
    ...apis
      .filter((api) => api.role === "advised" && isGone(api))
      .map((api) => `${shown(api)} no longer exists, so the advice would be wrong.`),
  ];
}

function exists({ name, module }: Api, inventory: Inventory, isGuess: boolean): boolean {
  const { syntax, files, everDeclared, declared, imports, manifests } = inventory;
  const { names } = syntax;
  const path = name.split(/\.|::/);
  const last = path.findLast((part) => part !== "*");
  const isIn = (texts: readonly (readonly [string, string])[], word: string): boolean => {
    const expression = new RegExp(`(?<![\\w$])${escaped(word)}(?![\\w$])`);
    return texts.some(
      ([, text]) => text.includes(word) && expression.test(withoutComments(syntax, text, word)),
    );
  };
  if (last && names.dropped?.has(last)) return false;
  if (module !== undefined) {
    if (names.isStandard(module)) return true;
    const own = files.filter(([file]) => names.holds({ module, path }, file));
    if (own.length > 0)
      return (
        !last ||
        isIn(own, last) ||
        (declared.has(last) && own.some(([, text]) => /\bimport \*|export \*|pub use /.test(text)))
      );
    const isImported = imports.some((one) => one.module === module);
    if (module.startsWith("/"))
      return (
        last !== undefined &&
        imports.some((one) => lastOf(one.module) === lastOf(module)) &&
        declared.has(last)
      );
    const listed = new RegExp(
      `(?<![\\w./-])${escaped(module.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/, "$1")).replaceAll("_", "[_-]")}(?![\\w-])`,
      "i",
    );
    const isOwnRoot = new RegExp(
      `^module ${escaped(module.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/, "$1"))}`,
      "m",
    ).test(manifests);
    if (
      !isImported &&
      (isOwnRoot || !listed.test(manifests)) &&
      !isIn(files, `${module}${names.separator}${path[0]}`)
    )
      return false;
    return !last || !everDeclared.has(last) || declared.has(last) || isIn(files, last);
  }
  const [root = ""] = path;
  if (!last || names.isBuiltIn(root) || declared.has(last)) return true;
  // A name that was never the repository's own comes from a library, which has it whether or not it is used.
  return (
    ((root === "" || isGuess) && !everDeclared.has(last)) ||
    isIn(files, root === "" || path.length > 1 ? `.${last}`.slice(1) : last)
  );
}

/** The lines that have the word, without their comments and strings. */
function withoutComments({ comment, string }: Syntax, text: string, word: string): string {
  const lines = text.split("\n").filter((line) => line.includes(word) && !/^\s*\*/.test(line));
  return lines
    .map((line) => line.replace(new RegExp(`${string.source}|${comment.source}`, "g"), ""))
    .join("\n");
}

/** The names that a rule's patterns and fix call, for a rule that does not say which names it needs. */
function apisOfPatterns({ rule }: Candidate, { keywords }: Syntax): Api[] {
  const [{ rule: query, fix }] = rule.documents;
  const patterns = [query, ...(query.any ?? []), ...(query.all ?? [])].flatMap(({ pattern }) =>
    typeof pattern === "object" ? pattern.context : (pattern ?? []),
  );
  const called = (code: string, role: Api["role"]): Api[] =>
    [...code.matchAll(/(?<![\w$])(?<!(?:func|def|fn|function) )([A-Za-z]\w*)\s*\(/g)].flatMap(
      ([, name = ""]) => (keywords.has(name) ? [] : { name, role }),
    );
  return [
    ...patterns.flatMap((code) => called(code, "banned")),
    ...(typeof fix === "string" ? called(fix, "advised") : []),
  ];
}
