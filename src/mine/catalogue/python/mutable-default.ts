import { python } from "../../../lang/python/language.ts";
import type { Query } from "../../../lang/query.ts";
import { allOf, anyKind, far, field, named } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { ruff } from "../linters/ruff.ts";
import { block, methodCall } from "./clauses.ts";

const NAME: Query = { kind: "identifier", pattern: "$NAME" };
const DEFAULTED = anyKind("default_parameter", "typed_default_parameter");
const inBody = (query: Query): Query => ({
  inside: { inside: { kind: "function_definition", ...field("body", far(query)) } },
});

export const mutableDefault: Entry = {
  id: "mutable-default",
  language: python,
  nature: "bug",
  title: "Do not change or keep a mutable default argument",
  problem: "A default value is made once, so what one call adds to it is still there in the next.",
  message: "Every call shares this default for $NAME. Default to None and make the value in the body.",
  blindSpots: [
    "It does not see a default that is changed by a function that it is passed to.",
    "It takes a parameter whose name starts with `_` or says `cache` or `memo` to be shared on purpose.",
  ],
  matcher: {
    rule: allOf("mutable-default", "changed-or-kept", "!replaced"),
    utils: {
      "mutable-default": {
        ...DEFAULTED,
        all: [
          field("value", {
            any: [
              anyKind("list", "dictionary", "set"),
              { kind: "call", ...field("function", named("list", "dict", "set", "defaultdict", "deque")) },
            ],
          }),
          field("name", { ...NAME, not: { regex: "^_|cache|memo" } }),
        ],
      },
      "changed-or-kept": inBody({
        any: [
          methodCall(["append", "appendleft", "extend", "insert", "add", "update", "setdefault"], NAME),
          { kind: "augmented_assignment", ...field("left", NAME) },
          {
            ...anyKind("assignment", "augmented_assignment"),
            ...field("left", { kind: "subscript", ...field("value", NAME) }),
          },
          { kind: "assignment", all: [field("left", { kind: "attribute" }), field("right", NAME)] },
        ],
      }),
      replaced: inBody({ kind: "assignment", ...field("left", NAME) }),
    },
  },
  conforming: {
    rule: {
      ...DEFAULTED,
      all: [
        field("value", { kind: "none" }),
        field("name", NAME),
        inBody({ kind: "assignment", regex: "\\[\\]|\\{\\}|set\\(\\)", ...field("left", NAME) }),
      ],
    },
  },
  equivalents: [ruff("B006", { defaultSince: 16 })],
  invalid: [
    block("def collect(item, found=[])", "found.append(item)", "return found"),
    block("def count(key, totals: dict = {})", "totals[key] = 1"),
    block("async def walk(node, *, seen=set())", "seen |= {node}"),
    block("def __init__(self, tags=[])", "self.tags = tags"),
  ],
  valid: [
    block("def collect(item, found=None)", "found = [] if found is None else found", "found.append(item)"),
    block("def collect(item, found=[])", "found = list(found)", "found.append(item)"),
    block("def show(names=[])", "lines.append(names)"),
    block("def collect(item, found=())", "found += (item,)"),
    block("def __init__(self, tags=[])", "self.tags = list(tags)"),
    block("def square(n, cache={})", "cache[n] = n * n"),
  ],
};
