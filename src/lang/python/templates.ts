import { posix } from "node:path";
import type { Tree } from "../../files/tree.ts";
import { escaped } from "../clauses.ts";
import type { Query } from "../query.ts";
import { indented } from "../syntax.ts";
import {
  type Crossing,
  kinds,
  nameOf,
  oneOf,
  parameters,
  SAME_NAME,
  type Sampled,
  type TemplateForms,
  wayDown,
} from "../templates-forms.ts";

/** A dotted name, split before its last part. Both are regular expressions; a top-level module has no parent. */
interface Dotted {
  parent: string;
  last: string;
  whole: string;
}

function absolute(module: string): Dotted {
  const [, parent = "", last = ""] = /^(?:(.*)\.)?(.*)$/s.exec(module) ?? [];
  return { parent: escaped(parent), last: escaped(last), whole: escaped(module) };
}

function relative(way: readonly string[]): Dotted {
  const { parent, last, whole } = absolute(way.join("."));
  return { parent: `\\.{2,}${parent}`, last, whole: `\\.{2,}${whole}` };
}

function importsOf(names: readonly Dotted[], modules: readonly string[]): Sampled {
  const regex = `^${oneOf(names.map(({ whole }) => whole))}(\\.|$)`;
  const parents = [...new Set(names.map(({ parent }) => parent))].filter(Boolean);
  const members = parents.map((parent): Query => {
    const last = oneOf(names.filter((name) => name.parent === parent).map((name) => name.last));
    return {
      kind: "import_from_statement",
      all: [
        { has: { field: "module_name", regex: `^${parent}$` } },
        { has: { regex: `^${last}(\\s|$)`, follows: { regex: "^import$", stopBy: "end" } } },
      ],
    };
  });
  const [first = ""] = modules;
  const forms: Query[] = [
    { kind: "import_statement", has: { kind: "dotted_name", regex, stopBy: "end" } },
    { kind: "import_from_statement", has: { field: "module_name", regex } },
    ...members,
  ];
  return {
    rule: { matches: "banned-import" },
    utils: { "banned-import": { any: forms } },
    invalid: [
      ...modules.map((module) => `import ${module}`),
      `import ${first}.part as alias`,
      `from ${first} import member`,
      ...(first.includes(".") ? [`from ${first.replace(/\.(?=[^.]*$)/, " import ")}`] : []),
    ],
    valid: [`import ${first}x`, `name = "${first}"`],
    blindSpots: ["It does not see `importlib` or `__import__`."],
  };
}

/** A package's name starts at the highest folder above it that is a package, or else below `src`. */
async function moduleOfFolder(folder: string, tree: Tree): Promise<string> {
  let top = folder;
  while (top.includes("/") && (await tree.read(`${posix.dirname(top)}/__init__.py`)))
    top = posix.dirname(top);
  const isRegular = await tree.read(`${top}/__init__.py`);
  const path = isRegular ? posix.relative(posix.dirname(top), folder) : folder.replace(/^(.*\/)?src\//, "");
  return path.replaceAll("/", ".");
}

async function crossings(all: readonly Crossing[], tree: Tree): Promise<Sampled> {
  const modules = [...new Set(await Promise.all(all.map(({ to }) => moduleOfFolder(to, tree))))];
  const ways = all.map(wayDown);
  const {
    invalid,
    blindSpots = [],
    ...rest
  } = importsOf([...modules.map(absolute), ...ways.map(relative)], modules);
  return {
    ...rest,
    invalid: [...invalid, `from ..${ways[0]?.join(".")} import member`],
    blindSpots: [SAME_NAME, ...blindSpots],
  };
}

const moreParametersThan = (max: number): Sampled => ({
  rule: { kind: "parameters", has: { nthChild: { position: max + 1, ofRule: { matches: "parameter" } } } },
  utils: { parameter: { not: { any: [{ kind: "comment" }, { regex: "^((self|cls)\\s*(:|$)|[*/]$)" }] } } },
  invalid: [`def f(${parameters(max + 1)}): ...`],
  valid: [`def f(${parameters(max)}): ...`, `class C:\n    def f(self, *, ${parameters(max)}): ...`],
});

const nested = (depth: number): string =>
  depth === 0 ? "work()" : `if ok:\n${indented(nested(depth - 1), "    ")}`;

const FUNCTION: Query = { kind: "function_definition" };
const CLASS: Query = { kind: "class_definition" };

export const pythonTemplates: TemplateForms = {
  starter: { rule: { pattern: "replace_me($$$ARGS)" }, invalid: ["replace_me(1)"], valid: ["better(1)"] },
  imports: (modules) => importsOf(modules.map(absolute), modules),
  crossings,
  file: { kind: "module", first: "start()", last: "stop()" },
  functions: {
    query: FUNCTION,
    sample: (lines) => `def f():\n    work()${"\n".repeat(lines - 2)}    work()`,
    moreParametersThan,
  },
  nesting: {
    level: kinds(
      "if_statement",
      "for_statement",
      "while_statement",
      "try_statement",
      "with_statement",
      "match_statement",
    ),
    sample: nested,
    flat: `if ok:\n    work()${"\nelif ok:\n    work()".repeat(5)}`,
  },
  undocumented: {
    rule: { pattern: "$NAME", matches: "public", not: { matches: "documented" } },
    utils: {
      public: {
        regex: "^[^_]",
        ...nameOf({
          any: [FUNCTION, CLASS],
          not: {
            any: [
              {
                inside: { stopBy: "end", any: [FUNCTION, { ...CLASS, has: { field: "name", regex: "^_" } }] },
              },
              {
                follows: {
                  kind: "decorator",
                  regex: "\\b(overload|override|setter|deleter)$",
                  stopBy: "end",
                },
              },
            ],
          },
        }),
      },
      documented: {
        precedes: {
          kind: "block",
          stopBy: "end",
          has: {
            kind: "expression_statement",
            nthChild: { position: 1, ofRule: { not: { kind: "comment" } } },
            has: kinds("string", "concatenated_string"),
          },
        },
      },
    },
    invalid: ["def load():\n    work()", 'class Store:\n    """A store."""\n\n    def close(self): ...'],
    valid: ['def load():\n    """Loads the store."""', "def _load():\n    def inner(): ..."],
    blindSpots: ["A name is public unless it starts with an underscore: `__all__` is not read."],
  },
  names: {
    function: { query: nameOf(FUNCTION), style: "snake_case", sample: (name) => `def ${name}(): ...` },
    type: { query: nameOf(CLASS), style: "PascalCase", sample: (name) => `class ${name}: ...` },
    variable: {
      query: {
        kind: "identifier",
        inside: {
          kind: "assignment",
          field: "left",
          inside: { ...FUNCTION, stopBy: { any: [FUNCTION, CLASS] } },
        },
      },
      style: "snake_case",
      sample: (name) => `def f():\n    ${name} = 1`,
    },
  },
};
