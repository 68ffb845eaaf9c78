import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { field, indented, lines } from "../clauses.ts";

export const block = (head: string, ...statements: string[]): string =>
  lines(`${head}:`, ...indented("    ", statements));

export const FUNCTION = ofKinds(["function_definition", "lambda"]);

export const methodCall = (names: string[], object?: Query): Query => ({
  kind: "call",
  ...field("function", {
    all: [field("attribute", named(...names)), ...(object ? [field("object", object)] : [])],
  }),
});

const NAME: Query = { kind: "identifier", pattern: "$NAME" };

/** An import in a scope around the node, perhaps under `try` or `if`. */
const imported = (statement: Query): Query => ({
  inside: anywhere({
    has: { ...statement, stopBy: { not: ofKinds(["try_statement", "if_statement", "block"]) } },
  }),
});

/** An import statement that brings in `$NAME` for one of these names. */
const bringsIn = (original: Query): Query => ({
  has: {
    any: [
      { kind: "dotted_name", ...original, has: NAME },
      { kind: "aliased_import", all: [field("name", original), field("alias", NAME)] },
    ],
  },
});

/** The util `util`: a call of one of these functions of the module, however they are imported. */
export function moduleCallUtils(util: string, module: string, names: string[]): Record<string, Query> {
  return {
    [util]: {
      kind: "call",
      all: [
        {
          any: [
            {
              all: [
                methodCall(names, NAME),
                imported({ kind: "import_statement", ...bringsIn(named(module)) }),
              ],
            },
            {
              all: [
                field("function", NAME),
                imported({
                  kind: "import_from_statement",
                  all: [field("module_name", named(module)), bringsIn(named(...names))],
                }),
              ],
            },
          ],
        },
        { not: { matches: "shadowed" } },
      ],
    },
    shadowed: {
      inside: anywhere({
        ...FUNCTION,
        all: [
          {
            any: [
              field("parameters", { has: { any: [NAME, { has: { ...NAME, nthChild: 1 } }] } }),
              field(
                "body",
                anywhere({ ...ofKinds(["assignment", "for_statement"]), ...field("left", NAME) }),
              ),
            ],
          },
        ],
      }),
    },
  };
}

/** The mistake under each way to import the function, and where its name means something else. */
export function importFixtures(
  module: string,
  name: string,
  mistake: (callee: string) => string,
): { valid: string[]; invalid: string[] } {
  const under = (statement: string, callee: string): string => lines(statement, "", mistake(callee));
  const usual = under(`import ${module}`, `${module}.${name}`);
  return {
    invalid: [
      usual,
      under(`import os, ${module} as short`, `short.${name}`),
      under(`from ${module} import ${name}`, name),
      under(`from ${module} import ${name} as other`, "other"),
      under(`try:\n    import ${module}\nexcept ImportError:\n    pass`, `${module}.${name}`),
    ],
    valid: [
      under(`import ${module}`, `stub.${name}`),
      under(`import stub as ${module}`, `${module}.${name}`),
      under(`from stub import ${name}`, name),
      under(`from ${module} import ${name} as other`, name),
      usual.replace("():", `(${module}):`),
      usual.replace("():", `():\n    ${module} = Stub()`),
    ],
  };
}
