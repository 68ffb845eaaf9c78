import { anywhere, named } from "../../../lang/clauses.ts";
import { typescript } from "../../../lang/typescript/language.ts";
import { eslint } from "../../../linters/eslint.ts";
import { allOf, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { binds, block, methodCall } from "./clauses.ts";

const numbers = (parser: string): string => lines(`export const parts = "1.2.3".split(".").map(${parser});`);

export const mapParseInt: Entry = {
  id: "map-parse-int",
  language: typescript,
  nature: "bug",
  title: "Do not pass `parseInt` straight to `map`",
  problem: '`map` passes each index as the radix, so `["1", "2", "3"].map(parseInt)` gives `[1, NaN, NaN]`.',
  message: "map passes the index as the radix. Write (text) => $PARSE(text, 10).",
  blindSpots: ["It does not see `parseInt` under another name."],
  matcher: {
    rule: allOf("parse-int", "callback-of-map", "!own-parse-int"),
    utils: {
      "parse-int": { any: [{ pattern: "parseInt" }, { pattern: "Number.parseInt" }], pattern: "$PARSE" },
      "callback-of-map": { inside: { kind: "arguments", inside: methodCall(["map", "flatMap"]) } },
      "own-parse-int": { kind: "identifier", inside: anywhere(binds(named("parseInt"))) },
    },
  },
  fix: "(text) => $PARSE(text, 10)",
  equivalents: [eslint("unicorn/no-array-callback-reference", ["unicorn/recommended", "unicorn/all"])],
  invalid: [numbers("parseInt"), numbers("Number.parseInt"), lines("parts?.flatMap(parseInt);")],
  valid: [
    numbers("(text) => parseInt(text, 10)"),
    numbers("parseFloat"),
    numbers("Number"),
    lines('option("--count", parseInt);'),
    lines('import { parseInt } from "lodash";', numbers("parseInt")),
    block("function read(parts, parseInt)", "return parts.map(parseInt);"),
  ],
  fixes: ["parseInt", "Number.parseInt"].map((name) => ({
    before: numbers(name),
    after: numbers(`(text) => ${name}(text, 10)`),
  })),
};
