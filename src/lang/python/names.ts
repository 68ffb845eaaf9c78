import { escaped, named } from "../clauses.ts";
import { lastOf, type Names } from "../names.ts";
import type { Query } from "../query.ts";
import { BUILT_INS, DROPPED, isStandard } from "./library.ts";

/** A relative module is told by its last part, since every folder spells the rest differently. */
function moduleName(module: string, path: readonly string[]): Query {
  if (!module.startsWith("/")) return named([module, ...path].join("."));
  return { regex: `\\.${escaped([lastOf(module), ...path].join("."))}$` };
}

const fromImport = (module: Query, wanted?: Query): Query => ({
  kind: "import_from_statement",
  all: [
    { has: { field: "module_name", ...module } },
    ...(wanted ? [{ has: { not: { nthChild: 1 }, ...wanted } }] : []),
  ],
});

export const pythonNames: Names = {
  separator: ".",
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
  importing({ module = "", owners, names }) {
    const from = moduleName(module, owners);
    if (names.length > 0) return fromImport(from, { regex: `^(${names.join("|")})\\b` });
    const prefix = { regex: `^${escaped([module, ...owners].join("."))}\\b` };
    return { any: [fromImport(prefix), { kind: "import_statement", has: prefix }] };
  },
  importKinds: ["import_statement", "import_from_statement"],
  isBuiltIn: (name) => BUILT_INS.has(name),
  isStandard,
  dropped: DROPPED,
  holds({ module = "", path }, file) {
    const stem = `/${file}`.replace(/(?:\/__init__)?\.pyi?$/, "");
    const wanted = [module, ...path.slice(0, -1)].join("/").replace(/^\/?/, "/");
    return stem.endsWith(wanted) || (module.startsWith("/") && stem.startsWith(`${wanted}/`));
  },
  manifests: /(?:^|\/)(?:pyproject\.toml|setup\.(?:py|cfg)|requirements[^/]*\.txt|Pipfile)$/,
};
