import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { z } from "zod";
import type { Tree } from "../../files/tree.ts";
import { escaped } from "../clauses.ts";
import type { Dialect } from "../language.ts";
import type { Query } from "../query.ts";
import {
  braced,
  type Crossing,
  kinds,
  nameOf,
  oneOf,
  parameters,
  readManifest,
  SAME_NAME,
  type Sampled,
  type TemplateForms,
  wayDown,
} from "../templates-forms.ts";

const MODULE_NAME: Query = {
  inside: {
    any: [
      { kind: "import_statement" },
      { kind: "export_statement", has: { field: "source", kind: "string" } },
      { kind: "arguments", follows: { regex: "^(import|require)$" } },
      { regex: "^\\w+\\s*=\\s*require\\(", inside: { kind: "import_statement" } },
    ],
  },
};

/** `regex` is for the start of a module's name; what lies below such a module is banned with it. */
function importsMatching(regex: string, samples: readonly string[]): Sampled {
  const [first] = samples;
  return {
    rule: { kind: "string", regex: `^.${regex}(/.*)?.$`, matches: "module-name" },
    utils: { "module-name": MODULE_NAME },
    invalid: [
      ...samples.map((module) => `import { a } from "${module}";`),
      `export * from "${first}/part";`,
      `const a = require("${first}");`,
      `const a = await import("${first}");`,
    ],
    valid: [`import { a } from "${first}x";`, `const name = "${first}";`],
    blindSpots: ["It does not see a module whose name is put together at run time."],
  };
}

function imports(modules: readonly string[]): Sampled {
  const regexOf = (module: string): string => {
    const bare = module.replace(/^node:/, "");
    return isBuiltin(bare) ? `(node:)?${escaped(bare)}` : escaped(module);
  };
  return importsMatching(oneOf(modules.map(regexOf)), modules);
}

const named = z.object({ name: z.string().min(1) });

async function crossings(all: readonly Crossing[], tree: Tree): Promise<Sampled> {
  const folders = [...new Set(all.map(({ to }) => to))];
  const manifests = await Promise.all(
    folders.map((to) => readManifest(tree, `${to}/package.json`, JSON.parse)),
  );
  const packages = manifests.flatMap((manifest) => named.safeParse(manifest).data?.name ?? []);
  const ways = oneOf(all.map((crossing) => escaped(wayDown(crossing).join("/"))));
  // `@/`, `~/` and `#` are the usual aliases for the folder of the sources.
  const regex = oneOf([`((\\.\\./)+|[@~#]/|#)${ways}`, ...packages.map(escaped)]);
  const samples = new Map(all.map(({ from, to }) => [to, posix.relative(from, to)]));
  const sampled = importsMatching(regex, [...samples.values(), ...packages]);
  const blindSpots = [SAME_NAME, "Of the aliases for paths, it knows only `@/`, `~/` and `#`."];
  return { ...sampled, blindSpots };
}

const FUNCTION = kinds(
  "function_declaration",
  "function_expression",
  "generator_function_declaration",
  "generator_function",
  "arrow_function",
  "method_definition",
);

const moreParametersThan = (max: number): Sampled => ({
  rule: {
    kind: "formal_parameters",
    has: { nthChild: { position: max + 1, ofRule: { matches: "parameter" } } },
  },
  utils: { parameter: { not: { any: [{ kind: "comment" }, { regex: "^this\\s*:" }] } } },
  invalid: [`function f(${parameters(max + 1)}) {}`, `const f = (${parameters(max + 1)}) => {};`],
  valid: [`function f(${parameters(max)}) {}`, `function f({ ${parameters(max + 1)} } /* options */) {}`],
});

export function typescriptTemplates(dialect: Dialect): TemplateForms {
  const hasTypes = dialect.name !== "javascript";
  const typed = (...names: string[]): string[] => (hasTypes ? names : []);
  const nameKinds = ["identifier", ...typed("type_identifier")];
  const types = [
    "class_declaration",
    ...typed(
      "abstract_class_declaration",
      "interface_declaration",
      "type_alias_declaration",
      "enum_declaration",
    ),
  ];
  const functions = ["function_declaration", "generator_function_declaration"];
  const isExport: Query = { kind: "export_statement" };
  const overloads = typed("function_signature").map((kind) => ({ has: { kind } }));
  const isTopConstant: Query = {
    inside: { regex: "^const\\s", inside: kinds("program", "export_statement") },
  };
  return {
    starter: { rule: { pattern: "replace_me($$$ARGS)" }, invalid: ["replace_me(1);"], valid: ["better(1);"] },
    imports,
    crossings,
    file: { kind: "program", first: "start();", last: "stop();" },
    functions: {
      query: FUNCTION,
      sample: (lines) => `function f() {\n  work();${"\n".repeat(lines - 2)}}`,
      moreParametersThan,
    },
    nesting: {
      level: {
        ...kinds(
          "if_statement",
          "for_statement",
          "for_in_statement",
          "while_statement",
          "do_statement",
          "switch_statement",
          "try_statement",
        ),
        not: { kind: "if_statement", inside: { kind: "else_clause" } },
      },
      sample: (depth) => braced(depth, "if (ok)", "work();", "  "),
      flat: `if (ok) {${"\n} else if (ok) {".repeat(5)}\n}`,
    },
    undocumented: {
      rule: { pattern: "$NAME", matches: "exported", not: { matches: "documented" } },
      utils: {
        exported: nameOf(
          {
            any: [
              { ...kinds(...functions, ...types, ...typed("function_signature")), inside: isExport },
              { kind: "variable_declarator", inside: { inside: isExport } },
            ],
          },
          ...nameKinds,
        ),
        // The comment on the first of several overloads covers them all.
        documented: {
          inside: {
            ...isExport,
            stopBy: "end",
            follows: {
              kind: "comment",
              regex: "^/\\*\\*",
              stopBy: { not: { any: [{ kind: "comment" }, ...overloads] } },
            },
          },
        },
      },
      invalid: ["export function open() {}", "export const size = 1;", "// A store.\nexport class Store {}"],
      valid: ["/** Opens the store. */\nexport function open() {}", "function open() {}"],
      blindSpots: [
        "It does not see what is exported by a list, as in `export { open }`, nor the members of a class.",
      ],
    },
    names: {
      function: {
        query: nameOf(kinds(...functions, "method_definition"), "identifier", "property_identifier"),
        style: "camelCase",
        sample: (name) => `function ${name}() {}`,
      },
      type: {
        query: nameOf(kinds(...types), ...nameKinds),
        style: "PascalCase",
        sample: (name) => `class ${name} {}`,
      },
      variable: {
        query: nameOf({ kind: "variable_declarator", not: isTopConstant }),
        style: "camelCase",
        sample: (name) => `let ${name} = 1;`,
      },
      constant: {
        query: nameOf({
          kind: "variable_declarator",
          ...isTopConstant,
          has: { field: "value", ...kinds("number", "string") },
        }),
        style: "UPPER_CASE",
        sample: (name) => `const ${name} = 1;`,
      },
    },
  };
}
