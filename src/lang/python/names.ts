import { posix } from "node:path";
import { anywhere, escaped, hiddenBy, inScopeOf, named, ofKinds } from "../clauses.ts";
import { ALIAS, IMPORTED, type Import, lastOf, type Names, namesAt, pathOf, type Target } from "../names.ts";
import type { Query } from "../query.ts";
import { BUILT_INS, DROPPED, STANDARD } from "./library.ts";

const STATEMENT = /^[ \t]*(?:from ([\w.]+) )?import (?:\(([^()]*)\)|((?:[\w., \t]|\\\n)+))/gm;

function importsOf(text: string, file: string): Import[] {
  return [...text.matchAll(STATEMENT)].flatMap(([, from, listed, plain = ""]) =>
    (listed ?? plain)
      .replace(/#.*|\\/g, "")
      .split(",")
      .flatMap((item): Import[] => {
        const [name = "", alias] = item.trim().split(/\s+as\s+/);
        if (!/^[\w.]+$/.test(name)) return [];
        if (from === undefined) {
          const [module = "", ...path] = name.split(".");
          return [alias ? { local: alias, module, path } : { local: module, module, path: [] }];
        }
        const local = alias ?? name;
        const [, dots, rest = ""] = /^(\.*)(.*)/.exec(from) ?? [];
        if (dots) {
          const up = "../".repeat(dots.length - 1);
          const module = posix.resolve(posix.dirname(`/${file}`), up, rest.replaceAll(".", "/"));
          return [
            rest ? { local, module, path: [name] } : { local, module: posix.join(module, name), path: [] },
          ];
        }
        const [module = "", ...path] = rest.split(".");
        return [{ local, module, path: [...path, name] }];
      }),
  );
}

/** A relative module is told by its last part, since every folder spells the rest differently. */
function moduleName(module: string, path: readonly string[]): Query {
  if (!module.startsWith("/")) return named([module, ...path].join("."));
  return { regex: `\\.${escaped([lastOf(module), ...path].join("."))}$` };
}

const item = (name: Query): Query => ({
  any: [
    { kind: "dotted_name", ...name, has: { nthChild: 1, pattern: IMPORTED } },
    {
      kind: "aliased_import",
      all: [{ has: { field: "name", ...name } }, { has: { field: "alias", pattern: IMPORTED } }],
    },
  ],
});

const fromImport = (module: Query, wanted?: Query): Query => ({
  kind: "import_from_statement",
  all: [
    { has: { field: "module_name", ...module } },
    ...(wanted ? [{ has: { not: { nthChild: 1 }, ...wanted } }] : []),
  ],
});

/** The statement that binds `$IMPORTED` to the module and `covers` segments after it. */
function binder(target: Target, covers: number): Query {
  const { module = "", owners } = target;
  if (covers > 0) {
    const from = fromImport(
      moduleName(module, owners.slice(0, covers - 1)),
      item(named(...namesAt(target, covers - 1))),
    );
    if (covers > owners.length || module.startsWith("/")) return from;
    const aliased = { kind: "aliased_import", ...item(moduleName(module, owners.slice(0, covers))) };
    return { any: [from, { kind: "import_statement", has: aliased }] };
  }
  if (module.startsWith("/")) return { kind: "import_from_statement", has: item(named(lastOf(module))) };
  return { kind: "import_statement", has: item({ regex: `^${module}\\b` }) };
}

/** Imports often stand under `if TYPE_CHECKING:` or `try:`. */
const inScope = (statement: Query): Query =>
  inScopeOf({
    any: [statement, { ...ofKinds(["if_statement", "try_statement"]), has: { has: statement } }],
  });

const assigns = (name: Query): Query => ({
  kind: "expression_statement",
  has: { kind: "assignment", has: { field: "left", ...name } },
});

export const pythonNames: Names = {
  separator: ".",
  imports: importsOf,
  print({ local, module, path }) {
    const segments = module.startsWith("/") ? ["", lastOf(module), ...path] : [module, ...path];
    const name = segments.pop();
    const from = segments.length > 0 ? `from ${segments.join(".") || "."} ` : "";
    return `${from}import ${name}${name === local ? "" : ` as ${local}`}`;
  },
  needed({ local, module, path }) {
    const name = path.at(-1);
    const owner = [module, ...path.slice(0, -1)].join(module.startsWith("/") ? "/" : ".");
    return { module: owner, ...(name && { name }), ...(local !== (name ?? lastOf(module)) && { as: local }) };
  },
  unimported: (path) => ({ path }),
  ways(target) {
    const { module = "" } = target;
    const path = pathOf(target);
    return Array.from({ length: path.length + 1 }, (_, covers) => ({
      head: IMPORTED,
      covers,
      clause: inScope(binder(target, covers)),
      local: ALIAS,
      sample: { local: ALIAS, module, path: path.slice(0, covers) },
    }));
  },
  importing({ module = "", owners, names }) {
    const from = moduleName(module, owners);
    if (names.length > 0) return fromImport(from, { regex: `^(${names.join("|")})\\b` });
    const prefix = { regex: `^${escaped([module, ...owners].join("."))}\\b` };
    return { any: [fromImport(prefix), { kind: "import_statement", has: prefix }] };
  },
  importKinds: ["import_statement", "import_from_statement"],
  shadowed: (name) =>
    hiddenBy({ ...name, inside: { not: { kind: "type" } } }, { ...assigns(name), inside: { kind: "block" } }),
  redefined: (name) => ({
    inside: anywhere({
      kind: "module",
      has: {
        any: [
          { kind: "import_from_statement", has: { not: { nthChild: 1 }, has: name } },
          { ...ofKinds(["function_definition", "class_definition"]), has: { field: "name", ...name } },
          assigns(name),
        ],
      },
    }),
  }),
  isBuiltIn: (name) => BUILT_INS.has(name),
  isStandard: (module) => STANDARD.has(module.replace(/\..*/, "")),
  dropped: DROPPED,
  holds({ module = "", path }, file) {
    const stem = `/${file}`.replace(/(?:\/__init__)?\.pyi?$/, "");
    const wanted = [module, ...path.slice(0, -1)].join("/").replace(/^\/?/, "/");
    return stem.endsWith(wanted) || (module.startsWith("/") && stem.startsWith(`${wanted}/`));
  },
  manifests: /(?:^|\/)(?:pyproject\.toml|setup\.(?:py|cfg)|requirements[^/]*\.txt|Pipfile)$/,
};
