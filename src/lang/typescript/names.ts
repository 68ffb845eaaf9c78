import globals from "globals/globals.json" with { type: "json" };
import { anywhere, escaped, named } from "../clauses.ts";
import { lastOf, type Names } from "../names.ts";
import type { Query } from "../query.ts";
import { wordSet } from "../syntax.ts";
import { MODULE_ENDING } from "./imports.ts";

/** A fixed list, so that a run gives the same result on every version of Node. */
const STANDARD =
  wordSet(`assert async_hooks buffer child_process cluster console crypto dgram dns domain events
  fs http http2 https inspector module net os path perf_hooks process punycode querystring readline repl stream
  string_decoder timers tls tty url util v8 vm worker_threads zlib`);

const isStandard = (module: string): boolean => STANDARD.has(module.replace(/^node:|\/.*/g, ""));

/** Relative modules are told by their last part, since every folder spells the rest differently. */
function source(module: string): Query {
  if (module.startsWith("/")) return { regex: `/${escaped(lastOf(module))}(/index)?(\\.[cm]?[jt]sx?)?['"]$` };
  return { regex: `^['"]${escaped(module)}['"]$` };
}

const fromImport = (from: Query, binder?: Query): Query => ({
  kind: "import_statement",
  all: [{ has: { field: "source", ...from } }, ...(binder ? [{ has: anywhere(binder) }] : [])],
});

const required = (from: Query): Query => ({
  kind: "call_expression",
  regex: "^require\\(",
  has: { field: "arguments", has: from },
});

export const typescriptNames: Names = {
  separator: ".",
  print({ local, module, path: [name] }) {
    const item = name === undefined ? local : `{ ${name === local ? name : `${name} as ${local}`} }`;
    return `import ${item} from "${module.startsWith("/") ? `./${lastOf(module)}` : module}";`;
  },
  needed: ({ local, module, path: [name = "default"] }) =>
    name === local ? { module, name } : { module, name, as: local },
  unimported: (path) => ({ path }),
  importing({ module = "", names }) {
    const from = source(module);
    if (names.length > 0)
      return fromImport(from, { kind: "import_specifier", has: { nthChild: 1, ...named(...names) } });
    return { any: [fromImport(from), required(from)] };
  },
  importKinds: ["import_statement"],
  globalObjects: wordSet(`console crypto document global globalThis history localStorage location navigator
    performance process sessionStorage window`),
  isBuiltIn: (name) =>
    Object.hasOwn(globals.builtin, name) ||
    Object.hasOwn(globals.browser, name) ||
    Object.hasOwn(globals.node, name),
  isStandard,
  holds: ({ module = "" }, path) => `/${path}`.replace(MODULE_ENDING, "") === module,
  manifests: /(?:^|\/)package\.json$/,
};
