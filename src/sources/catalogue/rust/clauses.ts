import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { bracesWith, field } from "../clauses.ts";

export const block = bracesWith("    ");

export const IN_MACROS = "It does not see code inside a macro.";

/** Where the code that runs now ends, and code that runs at another time begins. */
export const BODY = ofKinds(["function_item", "closure_expression", "async_block"]);

export const methodCall = (names: string[], receiver?: Query): Query => ({
  kind: "call_expression",
  ...field("function", {
    all: [field("field", named(...names)), ...(receiver ? [field("value", receiver)] : [])],
  }),
});

/** The util `util`: an expression that fits the regex, or a variable whose last `let` or parameter does. */
export function madeByUtils(util: string, regex: string): Record<string, Query> {
  const variable: Query = { kind: "identifier", pattern: "$VARIABLE" };
  const binding = field("pattern", anywhere(variable));
  return {
    "declares-it": {
      any: [
        { kind: "let_declaration", all: [binding, field("value", { regex })] },
        { kind: "parameters", has: { all: [binding, field("type", { regex })] } },
      ],
    },
    "after-declaration": { follows: anywhere({ matches: "declares-it" }) },
    "declares-another": {
      kind: "let_declaration",
      all: [
        binding,
        { not: { matches: "declares-it" } },
        { any: [{ matches: "after-declaration" }, { inside: anywhere({ matches: "after-declaration" }) }] },
      ],
    },
    [util]: {
      any: [
        { regex, not: { kind: "identifier" } },
        {
          all: [
            variable,
            { inside: anywhere({ matches: "after-declaration" }) },
            { not: { inside: anywhere({ follows: anywhere({ matches: "declares-another" }) }) } },
          ],
        },
      ],
    },
  };
}
