import { escaped } from "../clauses.ts";
import type { Query } from "../query.ts";
import { indented } from "../syntax.ts";
import {
  braced,
  kinds,
  nameOf,
  oneOf,
  packagesIn,
  parameters,
  type Sampled,
  type TemplateForms,
} from "../templates-forms.ts";

const inClass = (code: string): string => `class C {\n${indented(code, "    ")}\n}`;
const inMethod = (code: string): string => inClass(`void f() {\n${indented(code, "    ")}\n}`);
const declare = (count: number): string =>
  inClass(`void f(${parameters(count, (name) => `int ${name}`)}) {}`);

const METHODS = ["method_declaration", "constructor_declaration"];
const TYPES = [
  "class_declaration",
  "interface_declaration",
  "enum_declaration",
  "record_declaration",
  "annotation_type_declaration",
];
const withModifier = (regex: string): Query => ({ has: { kind: "modifiers", has: { regex } } });
const CONSTANT: Query = {
  inside: { kind: "field_declaration", all: [withModifier("^static$"), withModifier("^final$")] },
};

/** A longer name holds the shorter as a node, so one test covers imports and names written in full. */
function imports(given: readonly string[]): Sampled {
  const modules = [...new Set(given.map((module) => module.replace(/\.\*$/, "")))];
  const [first = ""] = modules;
  return {
    rule: { regex: `^${oneOf(modules.map(escaped))}$`, matches: "qualified-name" },
    utils: {
      "qualified-name": {
        any: [
          ...["scoped_identifier", "scoped_type_identifier", "field_access"].map((kind) => ({ kind })),
          { kind: "identifier", nthChild: 1, inside: kinds("scoped_identifier", "import_declaration") },
        ],
        not: { inside: { kind: "package_declaration", stopBy: "end" } },
      },
    },
    invalid: [
      ...modules.map((module) => `import ${module}.*;`),
      `import static ${first}.Part.member;`,
      ...(first.includes(".") ? [inClass(`${first}.Part field;`)] : []),
    ],
    valid: [`import ${first}x.*;`, `package ${first};`],
    blindSpots: ["It does not see a class that comes in through a wider import with `*`."],
  };
}

export const javaTemplates: TemplateForms = {
  starter: {
    rule: { pattern: "replace_me($$$ARGS)" },
    invalid: [inMethod("replace_me(1);")],
    valid: [inMethod("better(1);")],
  },
  imports,
  crossings: async (all, tree) =>
    imports((await Promise.all(all.map(({ to }) => packagesIn(to, tree, "java")))).flat()),
  file: { kind: "program", first: "class A {}", last: "class B {}" },
  functions: {
    query: kinds(...METHODS, "lambda_expression"),
    sample: (lines) => inMethod(`work();${"\n".repeat(lines - 3)}`),
    moreParametersThan: (max) => ({
      rule: {
        kind: "formal_parameters",
        not: { inside: { kind: "record_declaration" } },
        has: { nthChild: { position: max + 1, ofRule: kinds("formal_parameter", "spread_parameter") } },
      },
      invalid: [declare(max + 1)],
      valid: [declare(max), `record R(${parameters(max + 1, (name) => `int ${name}`)}) {}`],
    }),
  },
  nesting: {
    level: {
      ...kinds(
        "if_statement",
        "for_statement",
        "enhanced_for_statement",
        "while_statement",
        "do_statement",
        "switch_expression",
        "try_statement",
        "try_with_resources_statement",
      ),
      not: { kind: "if_statement", inside: { kind: "if_statement", field: "alternative" } },
    },
    sample: (depth) => inMethod(braced(depth, "if (ok)", "work();", "    ")),
    flat: inMethod(`if (ok) {${"\n} else if (ok) {".repeat(5)}\n}`),
  },
  undocumented: {
    rule: { pattern: "$NAME", matches: "public", not: { matches: "documented" } },
    utils: {
      public: nameOf({
        ...kinds(...METHODS, ...TYPES),
        all: [{ any: [withModifier("^public$"), { inside: { kind: "interface_body" } }] }],
        not: {
          any: [
            withModifier("^(@Override|private)$"),
            { inside: { ...kinds(...TYPES), stopBy: "end", not: withModifier("^public$") } },
          ],
        },
      }),
      documented: {
        inside: { follows: { regex: "^/\\*\\*", stopBy: { not: kinds("line_comment", "block_comment") } } },
      },
    },
    invalid: [
      "public class Store {}",
      "/** A store. */\npublic class Store {\n    public void close() {}\n}",
    ],
    valid: [
      "/** A store. */\npublic class Store {\n    @Override\n    public void close() {}\n}",
      inClass("public void close() {}"),
    ],
    blindSpots: ["It passes over fields, and over what is `protected`."],
  },
  names: {
    function: {
      query: nameOf({ kind: "method_declaration" }),
      style: "camelCase",
      sample: (name) => inClass(`void ${name}() {}`),
    },
    type: { query: nameOf(kinds(...TYPES)), style: "PascalCase", sample: (name) => `class ${name} {}` },
    variable: {
      query: nameOf({
        kind: "variable_declarator",
        not: { any: [CONSTANT, { inside: { kind: "constant_declaration" } }] },
      }),
      style: "camelCase",
      sample: (name) => inMethod(`int ${name} = 1;`),
    },
    constant: {
      query: nameOf({ kind: "variable_declarator", ...CONSTANT, not: { regex: "^serialVersionUID\\b" } }),
      style: "UPPER_CASE",
      sample: (name) => inClass(`static final int ${name} = 1;`),
    },
  },
};
