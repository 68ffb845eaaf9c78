import { java } from "../../../lang/java/language.ts";
import type { Query } from "../../../lang/query.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { firstArgument, method, methodCall } from "./clauses.ts";

const CHANGE = methodCall(["toLowerCase", "toUpperCase"]);
const COMPARISON = methodCall(["equals", "startsWith", "endsWith", "contains"]);
/** Only this letter changes its case differently in Turkish. */
const KEYWORD: Query = { kind: "string_literal", regex: "[iI]" };

const isFile = (...statements: string[]): string => method("boolean isFile(String scheme)", ...statements);

export const caseChangeWithoutLocale: Entry = {
  id: "case-change-without-locale",
  language: java,
  nature: "bug",
  title: "Pass `Locale.ROOT` when changing the case of a keyword",
  problem: 'Without a locale, the user\'s decides: in Turkish, `"FILE".toLowerCase()` is not `"file"`.',
  message: "This is compared with a keyword, so it must not depend on the user's locale. Pass Locale.ROOT.",
  blindSpots: [
    "It sees only a result that goes straight into a comparison with a literal, a `switch` or an enum's `valueOf`.",
  ],
  matcher: {
    rule: allOf("default-locale", "taken-as-keyword"),
    utils: {
      "default-locale": {
        all: [
          CHANGE,
          field("arguments", { regex: "^\\(\\)$" }),
          field("object", { pattern: "$TEXT" }),
          field("name", { pattern: "$METHOD" }),
        ],
      },
      "taken-as-keyword": {
        any: [
          { inside: { field: "object", all: [COMPARISON, firstArgument(KEYWORD)] } },
          { inside: { kind: "argument_list", inside: { all: [COMPARISON, field("object", KEYWORD)] } } },
          {
            inside: {
              kind: "argument_list",
              inside: methodCall(["valueOf"], { not: { regex: "^String$" } }),
            },
          },
          { inside: { kind: "parenthesized_expression", inside: { kind: "switch_expression" } } },
        ],
      },
    },
  },
  fix: "$TEXT.$METHOD(Locale.ROOT)",
  imports: [{ module: "java.util", name: "Locale" }],
  conforming: { rule: { all: [CHANGE, firstArgument({ regex: "Locale|^(ROOT|ENGLISH|US)$" })] } },
  invalid: [
    isFile('return scheme.toLowerCase().equals("file");'),
    isFile('return "FILE".equals(scheme.trim().toUpperCase());'),
    isFile("return Scheme.valueOf(scheme.toUpperCase()) == Scheme.FILE;"),
    isFile('switch (scheme.toLowerCase()) { case "file": return true; }', "return false;"),
  ],
  valid: [
    isFile('return scheme.toLowerCase(Locale.ROOT).equals("file");'),
    isFile('return scheme.equalsIgnoreCase("file");'),
    isFile('return scheme.toLowerCase().equals("http");'),
    isFile('return scheme.trim().equals("file");'),
    isFile("return show(scheme.toUpperCase());"),
    isFile("return title.toLowerCase().contains(query.toLowerCase());"),
  ],
  fixes: [
    {
      before: isFile('return scheme.trim().toLowerCase().equals("file");'),
      after: isFile('return scheme.trim().toLowerCase(Locale.ROOT).equals("file");'),
    },
  ],
};
