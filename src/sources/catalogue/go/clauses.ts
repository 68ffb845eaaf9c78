import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import type { Matcher, Query } from "../../../lang/query.ts";
import { allOf, bracesWith, field, lines } from "../clauses.ts";

export const block = bracesWith("\t");

export const FUNCTION = ofKinds(["function_declaration", "method_declaration", "func_literal"]);

/** On its own, `pkg.Name(x)` parses as a conversion. */
export const call = (code: string): Query => ({
  pattern: { context: `func _() { _ = ${code} }`, selector: "call_expression" },
});

export const identifier = (variable: string): Query => ({ kind: "identifier", pattern: variable });

/** Binds `$PKG` to a name of the package that `withPackage` gives. */
export const PACKAGE: Query = { pattern: "$PKG", matches: "package" };

/** A call of one of these functions of that package. */
export const packageCall = (...names: string[]): Query => ({
  kind: "call_expression",
  ...field("function", { all: [field("field", named(...names)), field("operand", PACKAGE)] }),
});

const nameOf = (path: string): string => path.replace(/.*\//, "");

const imported = (spec: Query): Query => ({
  inside: anywhere({
    kind: "source_file",
    has: { kind: "import_declaration", has: anywhere({ kind: "import_spec", ...spec }) },
  }),
});

/** Adds the util `package`: the package with this path, under whatever name the file gives it. */
export function withPackage(path: string, { utils, ...matcher }: Matcher): Matcher {
  const name = nameOf(path);
  const isPath = field("path", named(`"${path}"`));
  return {
    ...matcher,
    utils: {
      ...utils,
      package: allOf(`named-${name}`, "!shadowed"),
      [`named-${name}`]: {
        any: [
          { ...named(name), not: imported({ regex: `^(${name}\\s|".*/${name}"$)`, not: isPath }) },
          imported({ all: [isPath, field("name", { pattern: "$PKG" })] }),
        ],
      },
      shadowed: {
        inside: anywhere({
          follows: anywhere({
            any: [
              {
                ...ofKinds(["short_var_declaration", "range_clause"]),
                ...field("left", { has: identifier("$PKG") }),
              },
              { ...ofKinds(["var_declaration", "parameter_list"]), has: { has: identifier("$PKG") } },
            ],
          }),
        }),
      },
    },
  };
}

/** The mistake under the package's own name and an alias, and where that name means something else. */
export function packageFixtures(
  path: string,
  mistake: (name: string) => string,
): { valid: string[]; invalid: string[] } {
  const name = nameOf(path);
  return {
    invalid: [
      lines(`import "${path}"`, "", mistake(name)),
      lines("import (", `\tstd "${path}"`, ")", "", mistake("std")),
    ],
    valid: [
      lines(`import "${path}"`, "", mistake("other")),
      lines(`import "example.com/${name}"`, "", mistake(name)),
      lines(`import ${name} "example.com/other"`, "", mistake(name)),
      mistake(name).replace("{\n", `{\n\t${name} := newStub()\n`),
      mistake(name).replace("func ", `func (${name} stub) `),
    ],
  };
}

const PANIC: Query = {
  kind: "expression_statement",
  regex: "^(panic|[\\w.()]+\\.(Exit|Goexit|(Fatal|Panic)\\w*))\\(",
};

export const JUMP: Query = {
  any: [ofKinds(["return_statement", "continue_statement", "break_statement", "goto_statement"]), PANIC],
};

/**
 * Utils that follow something held, such as a lock, from the statement that takes it to a `return`.
 * The util `names-release` must match the method that lets it go.
 */
export const holdingUtils: Record<string, Query> = {
  "release-by-hand": {
    kind: "expression_statement",
    has: { kind: "call_expression", ...field("function", { matches: "names-release" }) },
  },
  // A branch that releases and then leaves has released nothing for the code after it.
  "may-release": {
    any: [
      {
        has: {
          matches: "names-release",
          stopBy: {
            kind: "statement_list",
            has: { any: [ofKinds(["return_statement", "continue_statement"]), PANIC] },
          },
        },
      },
      { has: anywhere({ kind: "func_literal", has: anywhere({ matches: "names-release" }) }) },
    ],
  },
  "after-release": { follows: anywhere({ matches: "may-release" }) },
  "return-while-held": {
    kind: "return_statement",
    not: {
      any: [
        { has: anywhere({ matches: "names-release" }) },
        { matches: "after-release" },
        {
          inside: anywhere({
            all: [{ inside: anywhere({ pattern: "$BRANCH" }) }, { matches: "after-release" }],
          }),
        },
      ],
    },
  },
  "leaves-early": {
    pattern: "$BRANCH",
    all: [
      { has: { matches: "return-while-held", stopBy: { kind: "func_literal" } } },
      { not: { matches: "may-release" } },
      { precedes: anywhere({ has: anywhere({ matches: "names-release" }) }) },
    ],
  },
};
