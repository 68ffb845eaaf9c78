import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { typescript } from "../../../lang/typescript/language.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { argument, binds, block, declares, FUNCTION, methodCall, TYPED } from "./clauses.ts";

const REGEX: Query = { kind: "identifier", pattern: "$REGEX" };

const utils: Record<string, Query> = {
  function: FUNCTION,
  search: methodCall(["test", "exec"], REGEX),
  "binds-regex": binds({ pattern: "$REGEX" }),
  stateful: {
    any: [
      { kind: "regex", ...field("flags", { regex: "[gy]" }) },
      {
        kind: "new_expression",
        all: [field("constructor", named("RegExp")), argument(2, { kind: "string", regex: "[gy]" })],
      },
    ],
  },
  "declares-regex": declares({
    kind: "variable_declarator",
    all: [field("name", REGEX), field("value", { matches: "stateful" })],
  }),
  // It is declared outside the function, so it outlives the call.
  shared: {
    all: [
      { inside: anywhere({ matches: "declares-regex" }) },
      { inside: anywhere({ matches: "function" }) },
      { not: { inside: { matches: "binds-regex", stopBy: { matches: "function" } } } },
      { not: { inside: anywhere(allOf("binds-regex", "!declares-regex")) } },
    ],
  },
  reset: {
    inside: anywhere({
      matches: "function",
      has: anywhere({
        any: [
          { kind: "member_expression", all: [field("property", named("lastIndex")), field("object", REGEX)] },
          // These leave `lastIndex` at 0.
          { all: [methodCall(["replace", "replaceAll", "match"]), argument(1, REGEX)] },
        ],
      }),
    }),
  },
  "run-to-the-end": {
    inside: {
      matches: "function",
      has: anywhere({
        ...ofKinds(["while_statement", "do_statement", "for_statement"]),
        all: [
          {
            any: [
              field("condition", anywhere({ matches: "search" })),
              { not: { kind: "for_statement" }, has: anywhere(methodCall(["exec"], REGEX)) },
              { regex: "^for\\s*\\(\\s*;\\s*;", has: anywhere(methodCall(["exec"], REGEX)) },
              field("increment", anywhere({ matches: "search" })),
            ],
          },
        ],
      }),
      stopBy: { matches: "function" },
    },
  },
};

const using = (regex: string, ...statements: string[]): string =>
  lines(`const TAG = ${regex};`, "", block("function hasTag(text)", ...statements));
const TEST = "return TAG.test(text);";

export const statefulSharedRegex: Entry = {
  id: "stateful-shared-regex",
  language: typescript,
  nature: "bug",
  title: "Reset `lastIndex` before searching with a shared `/g` or `/y` regex",
  problem:
    "With the `g` or `y` flag, `test` and `exec` start where the last match ended, so a later call misses text that matches.",
  message:
    "$REGEX keeps its lastIndex between calls. Drop its g or y flag, or set $REGEX.lastIndex = 0 first.",
  blindSpots: [
    "It does not see a regex that is imported or kept in a property.",
    "It trusts a loop over the matches to run to its end, and any mention of `lastIndex` to reset it.",
  ],
  matcher: { rule: allOf("search", "shared", "!reset", "!run-to-the-end"), utils },
  conforming: {
    rule: {
      all: [allOf("search", "shared"), { any: [{ matches: "reset" }, { matches: "run-to-the-end" }] }],
    },
    utils,
  },
  invalid: [
    using("/<\\w+>/g", TEST),
    `export ${using("/<(\\w+)>/y", "return TAG.exec(text)?.[1];")}`,
    using('new RegExp(source, "gi")', TEST),
    using("/<\\w+>/g", "for (const line of text) if (TAG.test(line)) count++;"),
    using("/<\\w+>/g", "OTHER.lastIndex = 0;", TEST),
    block("function tagged(rows)", "const tag = /<\\w+>/g;", "return rows.filter((row) => tag.test(row));"),
  ],
  invalidIn: [
    {
      dialects: TYPED,
      code: lines("const TAG: RegExp = /a/g;", "const has = (text: string) => TAG.test(text);"),
    },
  ],
  valid: [
    using("/<\\w+>/g", "TAG.lastIndex = 0;", TEST),
    using("/<\\w+>/", TEST),
    using("/<\\w+>/g", "while ((match = TAG.exec(text))) use(match);"),
    using("/<\\w+>/g", "let match = TAG.exec(text);", "while (match) match = TAG.exec(text);"),
    using("/<\\w+>/g", "for (let m = TAG.exec(text); m; m = TAG.exec(text)) use(m);"),
    using("/<\\w+>/g", 'return TAG.test(text) ? text.replace(TAG, "") : text;'),
    using("/<\\w+>/g", "return text.matchAll(TAG);"),
    using("/<\\w+>/g", "const TAG = /<b>/g;", TEST),
    using("/<\\w+>/g", "return patterns.some((TAG) => TAG.test(text));"),
    using("/<\\w+>/g", "for (const TAG of patterns) if (TAG.test(text)) return true;"),
    using('new RegExp("g", "i")', TEST),
    using("/<\\w+>/g", "return OTHER.test(text);"),
    lines("const TAG = /<\\w+>/g;", "const once = TAG.test(text);"),
  ],
};
