import { named, ofKinds } from "../../../lang/clauses.ts";
import { go } from "../../../lang/go/language.ts";
import { field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, call, packageCall, packageFixtures, withPackage } from "./clauses.ts";

const missing = (test: string): string => block("func missing(err error) bool", `return ${test}`);
const byName = packageFixtures("strings", (strings) =>
  missing(`${strings}.Contains(err.Error(), "not found")`),
);

export const errorMatchedByText: Entry = {
  id: "error-matched-by-text",
  language: go,
  nature: "convention",
  title: "Tell errors apart with `errors.Is` or `errors.As`, not by their text",
  problem: "A test of an error's text fails silently when the error is wrapped, reworded or translated.",
  message: "Tell errors apart with errors.Is or errors.As, not by their text.",
  blindSpots: [
    "It does not see text that is first kept in a variable.",
    "It cannot know whether the error's package offers anything better than text.",
  ],
  matcher: withPackage("strings", {
    rule: {
      any: [{ matches: "searches-text" }, { matches: "compares-text" }, { matches: "switches-on-text" }],
    },
    utils: {
      "error-text": call("$ERROR.Error()"),
      "searches-text": {
        all: [
          packageCall("Contains", "HasPrefix", "HasSuffix", "EqualFold"),
          field("arguments", {
            has: {
              nthChild: 1,
              any: [
                { matches: "error-text" },
                { all: [packageCall("ToLower"), field("arguments", { has: { matches: "error-text" } })] },
              ],
            },
          }),
        ],
      },
      "compares-text": {
        kind: "binary_expression",
        all: [
          { has: { matches: "error-text" } },
          field("operator", named("==", "!=")),
          { has: { ...ofKinds(["interpreted_string_literal", "raw_string_literal"]), regex: "^..." } },
        ],
      },
      "switches-on-text": {
        matches: "error-text",
        inside: { kind: "expression_switch_statement", field: "value" },
      },
    },
  }),
  conforming: withPackage("errors", { rule: packageCall("Is", "As", "AsType") }),
  invalid: [
    ...byName.invalid,
    missing('strings.HasPrefix(strings.ToLower(err.Error()), "no such")'),
    missing('err.Error() == "not found"'),
    missing('"EOF" != result.Err.Error()'),
    block("func handle(err error)", 'switch err.Error() {\ncase "EOF":\n}'),
  ],
  valid: [
    missing("errors.Is(err, fs.ErrNotExist)"),
    missing('strings.Contains(name, "not found")'),
    missing("strings.Contains(output, err.Error())"),
    missing('err.Error() != ""'),
    missing("err.Error() == last.Error()"),
    missing('report("failed: " + err.Error())'),
    ...byName.valid,
  ],
};
