import { choice, escaped, hiddenBy, inScopeOf } from "../clauses.ts";
import { type Names, namesAt, type Origin, pathOf, type Target, type Way } from "../names.ts";
import type { Query } from "../query.ts";
import { wordSet } from "../syntax.ts";

const BUILT_INS = wordSet(`Boolean Byte Character Class ClassLoader Double Enum Error Exception Float
  IllegalArgumentException IllegalStateException Integer Long Math Number Object Process ProcessBuilder Runtime
  RuntimeException Short String StringBuffer StringBuilder System Thread ThreadLocal Throwable
  AssertionError NullPointerException UnsupportedOperationException`);

/** By custom, the package is what comes before the first capital. */
function originOf(segments: readonly string[]): Origin {
  const type = segments.findIndex((segment) => /^[A-Z]/.test(segment));
  return type < 2
    ? { path: [...segments] }
    : { module: segments.slice(0, type).join("."), path: segments.slice(type) };
}

/** An import of the segment at `index`, by its name or with a star. */
const importOf = (target: Target, index: number): Query => ({
  kind: "import_declaration",
  regex: ` ${escaped([target.module, ...target.owners.slice(0, index)].join("."))}\\.(${choice(namesAt(target, index))}|\\*);`,
});

export const javaNames: Names = {
  separator: ".",
  imports: (text) =>
    [...text.matchAll(/^import (?:static )?([\w.]+);/gm)].flatMap(([, name = ""]) => {
      const { module, path } = originOf(name.split("."));
      return module ? [{ local: path.at(-1) ?? "", module, path }] : [];
    }),
  print: ({ module, path }) => `import ${path.length > 1 ? "static " : ""}${[module, ...path].join(".")};`,
  needed: ({ module, path }) => ({ module: [module, ...path.slice(0, -1)].join("."), name: path.at(-1) }),
  unimported: originOf,
  ways(target) {
    const { module = "", owners, names } = target;
    const path = pathOf(target);
    return [
      { head: module, covers: 0, local: module },
      ...path.map((local, index): Way => {
        const clause = importOf(target, index);
        // Inside its own package, a type needs no import.
        const own = { kind: "package_declaration", regex: ` ${escaped(module)};` };
        return {
          head: index === owners.length && names.length > 1 ? "$NAME" : local,
          covers: index + 1,
          clause: inScopeOf(index === 0 ? { any: [clause, own] } : clause),
          local,
          sample: { local, module, path: path.slice(0, index + 1) },
        };
      }),
    ];
  },
  importing: ({ module, owners, names }) => ({
    kind: "import_declaration",
    regex: ` ${escaped([module, ...owners].join("."))}\\.${names.length > 0 ? `${choice(names)}\\b` : ""}`,
  }),
  importKinds: ["import_declaration", "package_declaration"],
  shadowed: (name) =>
    hiddenBy(name, { kind: "local_variable_declaration", has: { has: { field: "name", ...name } } }),
  isBuiltIn: (name) => BUILT_INS.has(name),
  isStandard: (module) => /^javax?\./.test(module),
  holds: ({ module = "", path: [type] }, file) =>
    `/${file}`.endsWith(`/${module.replaceAll(".", "/")}/${type}.java`),
  manifests: /(?:^|\/)(?:pom\.xml|[^/]*\.gradle(?:\.kts)?|libs\.versions\.toml)$/,
};
