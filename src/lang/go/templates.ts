import { posix } from "node:path";
import { Failure } from "../../failure.ts";
import { nearestFile } from "../../files/folders.ts";
import type { Tree } from "../../files/tree.ts";
import { escaped } from "../clauses.ts";
import type { Query } from "../query.ts";
import { indented } from "../syntax.ts";
import {
  braced,
  kinds,
  nameOf,
  oneOf,
  parameters,
  type Sampled,
  type TemplateForms,
} from "../templates-forms.ts";
import { moduleNameIn } from "./modules.ts";

const file = (code: string): string => `package p\n\n${code}`;
const inFunction = (code: string): string => file(`func f() {\n${indented(code, "\t")}\n}`);

const FUNCTION = kinds("function_declaration", "method_declaration", "func_literal");
const COMMENT: Query = { kind: "comment" };

/** As for the go command, `a/...` stands for a package and all below it. */
function imports(modules: readonly string[]): Sampled {
  const paths = modules.map((module) => module.replace(/\/\.\.\.$/, ""));
  const regexes = paths.map((path, index) => escaped(path) + (path === modules[index] ? "" : "(/.*)?"));
  return {
    rule: { kind: "import_spec", has: { field: "path", regex: `^.${oneOf(regexes)}.$` } },
    invalid: [...paths.map((path) => file(`import "${path}"`)), file(`import (\n\talias "${paths[0]}"\n)`)],
    valid: [file(`import "${paths[0]}x"`), file(`var path = "${paths[0]}"`)],
  };
}

async function importPathOf(folder: string, tree: Tree): Promise<string> {
  const manifest = await nearestFile(tree, `${folder}/`, "go.mod");
  const module = manifest && moduleNameIn(manifest.text);
  if (module) return posix.join(module, posix.relative(manifest.folder, folder));
  throw new Failure(
    `No go.mod names the module of ${folder}. Use --template forbidden-import with its import path.`,
  );
}

/** `a, b int` is one declaration of two, and `int` one without a name, so each is counted from the one before. */
function moreParametersThan(max: number): Sampled {
  const NAME = { kind: "identifier" };
  const utils: Record<string, Query> = { "parameter-1": { any: [NAME, { nthChild: 1 }] } };
  for (let count = 2; count <= max + 1; count++) {
    const previous = { matches: `parameter-${count - 1}` };
    const ending = { has: { not: { precedes: { ...NAME, stopBy: "end" as const } }, all: [previous] } };
    utils[`parameter-${count}`] = {
      any: [
        { ...NAME, follows: { ...previous, stopBy: NAME } },
        { nthChild: 1, inside: { follows: { ...ending, stopBy: { kind: "parameter_declaration" } } } },
      ],
    };
  }
  const declare = (list: string): string => file(`func f(${list}) {}`);
  return {
    rule: {
      kind: "parameter_list",
      inside: { matches: "function", field: "parameters" },
      has: { has: { matches: `parameter-${max + 1}` } },
    },
    utils: { function: FUNCTION, ...utils },
    invalid: [
      declare(parameters(max + 1, (name) => `${name} int`)),
      declare(`${parameters(max + 1)} int`),
      declare(parameters(max + 1, () => "int")),
    ],
    valid: [
      declare(parameters(max, (name) => `${name} int`)),
      declare(`${parameters(max)} func(a, b int)`),
      file(`func f() (${parameters(max + 1)} int) { return }`),
    ],
  };
}

const isExported = { regex: "^\\p{Lu}" };

export const goTemplates: TemplateForms = {
  starter: {
    rule: { pattern: { context: "func _() { _ = replace_me($$$ARGS) }", selector: "call_expression" } },
    invalid: [inFunction("replace_me(1)")],
    valid: [inFunction("better(1)")],
  },
  imports,
  crossings: async (crossings, tree) => {
    const folders = [...new Set(crossings.map(({ to }) => to))];
    return imports(await Promise.all(folders.map(async (to) => `${await importPathOf(to, tree)}/...`)));
  },
  file: { kind: "source_file", first: "package p", last: "func f() {}" },
  functions: {
    query: FUNCTION,
    sample: (lines) => inFunction(`work()${"\n".repeat(lines - 3)}`),
    moreParametersThan,
  },
  nesting: {
    level: {
      ...kinds(
        "if_statement",
        "for_statement",
        "expression_switch_statement",
        "type_switch_statement",
        "select_statement",
      ),
      not: { inside: { kind: "if_statement", field: "alternative" } },
    },
    sample: (depth) => inFunction(braced(depth, "if ok", "work()", "\t")),
    flat: inFunction(`if ok {${"\n} else if ok {".repeat(5)}\n}`),
  },
  undocumented: {
    rule: { pattern: "$NAME", matches: "exported", not: { matches: "documented" } },
    utils: {
      exported: {
        ...isExported,
        ...kinds("identifier", "field_identifier", "type_identifier"),
        inside: {
          field: "name",
          ...kinds(
            "function_declaration",
            "method_declaration",
            "type_spec",
            "type_alias",
            "const_spec",
            "var_spec",
          ),
          not: {
            any: [
              { inside: { kind: "block", stopBy: "end" } },
              { has: { field: "receiver", has: { has: { field: "type", regex: "^\\*?[^\\p{Lu}*]" } } } },
            ],
          },
        },
      },
      // A comment on a group of declarations covers them all.
      documented: { inside: { follows: COMMENT, stopBy: "end" } },
    },
    invalid: [file("func Open() {}"), file("type Store struct{}"), file("func (s *Store) Close() {}")],
    valid: [
      file("// Open opens the store.\nfunc Open() {}"),
      file("// The sizes.\nconst (\n\tSmall = 1\n\tLarge = 2\n)"),
      file("func open() {}"),
      file("func (s *store) Close() {}"),
    ],
    blindSpots: ["Any comment just before a declaration counts, whatever it says."],
  },
  names: {
    function: {
      query: nameOf(kinds("function_declaration", "method_declaration"), "identifier", "field_identifier"),
      style: "MixedCaps",
      sample: (name) => file(`func ${name}() {}`),
    },
    type: {
      query: nameOf(kinds("type_spec", "type_alias"), "type_identifier"),
      style: "MixedCaps",
      sample: (name) => file(`type ${name} struct{}`),
    },
    variable: {
      query: {
        kind: "identifier",
        inside: {
          any: [
            { kind: "var_spec" },
            { kind: "expression_list", inside: { kind: "short_var_declaration", field: "left" } },
          ],
        },
      },
      style: "MixedCaps",
      sample: (name) => inFunction(`${name} := 1`),
    },
    constant: {
      query: { kind: "identifier", inside: { kind: "const_spec" } },
      style: "MixedCaps",
      sample: (name) => file(`const ${name} = 1`),
    },
  },
};
