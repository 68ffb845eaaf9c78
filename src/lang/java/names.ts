import { choice, escaped } from "../clauses.ts";
import type { Names, Origin } from "../names.ts";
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

export const javaNames: Names = {
  separator: ".",
  print: ({ module, path }) => `import ${path.length > 1 ? "static " : ""}${[module, ...path].join(".")};`,
  needed: ({ module, path }) => ({ module: [module, ...path.slice(0, -1)].join("."), name: path.at(-1) }),
  unimported: originOf,
  importing: ({ module, owners, names }) => ({
    kind: "import_declaration",
    regex: ` ${escaped([module, ...owners].join("."))}\\.${names.length > 0 ? `${choice(names)}\\b` : ""}`,
  }),
  importKinds: ["import_declaration", "package_declaration"],
  isBuiltIn: (name) => BUILT_INS.has(name),
  isStandard: (module) => /^javax?\./.test(module),
  holds: ({ module = "", path: [type] }, file) =>
    `/${file}`.endsWith(`/${module.replaceAll(".", "/")}/${type}.java`),
  manifests: /(?:^|\/)(?:pom\.xml|[^/]*\.gradle(?:\.kts)?|libs\.versions\.toml)$/,
};
