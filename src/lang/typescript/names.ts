import { posix } from "node:path";
import globals from "globals/globals.json" with { type: "json" };
import { anywhere, escaped, hiddenBy, inScopeOf, named, ofKinds } from "../clauses.ts";
import { ALIAS, IMPORTED, type Import, lastOf, type Names, namesAt, pathOf, type Way } from "../names.ts";
import type { Query } from "../query.ts";
import { wordSet } from "../syntax.ts";

const IMPORT = /^import\s+(?:type\s+)?([\w$\s,*]{0,200})(?:\{([^{}]*)\})?\s*from\s*["']([^"'\n]+)["']/gm;
const REQUIRE =
  /(?:const|let|var|,)\s+(?:([\w$]+)|\{([^{}]*)\})\s*=\s*require\(["']([^"'\n]+)["']\)(?:\.([\w$]+))?/g;
const ENDING = /(?:\/index)?(?:\.[cm]?[jt]sx?)?$/;

/** A fixed list, so that a run gives the same result on every version of Node. */
const STANDARD =
  wordSet(`assert async_hooks buffer child_process cluster console crypto dgram dns domain events
  fs http http2 https inspector module net os path perf_hooks process punycode querystring readline repl stream
  string_decoder timers tls tty url util v8 vm worker_threads zlib`);

const isStandard = (module: string): boolean => STANDARD.has(module.replace(/^node:|\/.*/g, ""));

function importsOf(text: string, file: string): Import[] {
  return [...text.matchAll(IMPORT), ...text.matchAll(REQUIRE)].flatMap(
    ([, whole = "", list = "", source = "", member]) => {
      const module = source.startsWith(".")
        ? posix.resolve(posix.dirname(`/${file}`), source).replace(ENDING, "")
        : source;
      const wholes = whole.replace(/\*\s*as\b/, "").match(/[\w$]+/g) ?? [];
      const items = list.replace(/\/\/.*/g, "").split(",");
      return [
        ...wholes.map((local) => ({ local, module, path: member ? [member] : [] })),
        ...items.flatMap((item) => {
          const [name, local = name] = item.replace(/^\s*type\s|\sas\s/g, " ").match(/[\w$]+/g) ?? [];
          return name && local ? [{ local, module, path: name === "default" ? [] : [name] }] : [];
        }),
      ];
    },
  );
}

/** Relative modules are told by their last part, since every folder spells the rest differently. */
function source(module: string, exact = false): Query {
  if (module.startsWith("/")) return { regex: `/${escaped(lastOf(module))}(/index)?(\\.[cm]?[jt]sx?)?['"]$` };
  const name = isStandard(module) && !exact ? `(node:)?${module.replace(/^node:/, "")}` : escaped(module);
  return { regex: `^['"]${name}['"]$` };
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

const bringsIn = (from: Query, inImport: Query, inRequire: Query): Query =>
  inScopeOf({
    any: [
      fromImport(from, inImport),
      {
        ...ofKinds(["lexical_declaration", "variable_declaration"]),
        has: {
          all: [{ has: { field: "value", ...required(from) } }, { has: { field: "name", ...inRequire } }],
        },
      },
    ],
  });

const declares = (name: Query): Query => ({
  ...ofKinds(["lexical_declaration", "variable_declaration"]),
  has: { has: { field: "name", ...name }, not: { has: { field: "value", regex: "^require\\(" } } },
});

export const typescriptNames: Names = {
  separator: ".",
  imports: importsOf,
  print({ local, module, path: [name] }) {
    const item = name === undefined ? local : `{ ${name === local ? name : `${name} as ${local}`} }`;
    return `import ${item} from "${module.startsWith("/") ? `./${lastOf(module)}` : module}";`;
  },
  needed: ({ local, module, path: [name = "default"] }) =>
    name === local ? { module, name } : { module, name, as: local },
  unimported: (path) => ({ path }),
  ways(target) {
    const { module = "" } = target;
    const from = source(module);
    const bound = { kind: "identifier", pattern: IMPORTED };
    const whole: Way = {
      head: IMPORTED,
      covers: 0,
      clause: bringsIn(from, { ...bound, not: { inside: { kind: "import_specifier" } } }, bound),
      local: ALIAS,
      sample: { local: ALIAS, module, path: [] },
    };
    const [first] = pathOf(target);
    if (first === undefined) return [whole];
    const item = { has: { nthChild: 1, ...named(...namesAt(target, 0)) } };
    const renames = {
      ...item,
      all: [{ has: { nthChild: { position: 1, reverse: true }, pattern: IMPORTED } }],
    };
    const shorthand = { ...named(...namesAt(target, 0)), pattern: IMPORTED };
    return [
      whole,
      {
        head: IMPORTED,
        covers: 1,
        clause: bringsIn(
          from,
          { kind: "import_specifier", ...renames },
          { has: { any: [shorthand, renames] } },
        ),
        local: ALIAS,
        sample: { local: ALIAS, module, path: [first] },
      },
    ];
  },
  importing({ module = "", names }) {
    const from = source(module, true);
    if (names.length > 0)
      return fromImport(from, { kind: "import_specifier", has: { nthChild: 1, ...named(...names) } });
    return { any: [fromImport(from), required(from)] };
  },
  importKinds: ["import_statement"],
  shadowed: (name) => hiddenBy(name, { ...declares(name), inside: { not: { kind: "program" } } }),
  redefined: (name) =>
    inScopeOf({
      any: [
        { kind: "import_statement", has: anywhere(name) },
        { ...ofKinds(["function_declaration", "class_declaration"]), has: { field: "name", ...name } },
        declares(name),
        { kind: "export_statement", has: { any: [{ has: { field: "name", ...name } }, declares(name)] } },
      ],
    }),
  globalObjects: wordSet(`console crypto document global globalThis history localStorage location navigator
    performance process sessionStorage window`),
  isBuiltIn: (name) =>
    Object.hasOwn(globals.builtin, name) ||
    Object.hasOwn(globals.browser, name) ||
    Object.hasOwn(globals.node, name),
  isStandard,
  holds: ({ module = "" }, path) => `/${path}`.replace(ENDING, "") === module,
  manifests: /(?:^|\/)package\.json$/,
};
