import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import { python } from "../../../lang/python/language.ts";
import type { Query } from "../../../lang/query.ts";
import { ruff } from "../../../linters/ruff.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, methodCall } from "./clauses.ts";

const NAME: Query = { kind: "identifier", pattern: "$NAME" };
const DEFAULTED = ofKinds(["default_parameter", "typed_default_parameter"]);
const inBody = (query: Query): Query => ({
  inside: { inside: { kind: "function_definition", ...field("body", anywhere(query)) } },
});

const change = (value: Query): Query => ({
  any: [
    methodCall(["append", "appendleft", "extend", "insert", "add", "update", "setdefault"], value),
    {
      ...ofKinds(["assignment", "augmented_assignment"]),
      ...field("left", { kind: "subscript", ...field("value", value) }),
    },
    { kind: "augmented_assignment", ...field("left", value) },
  ],
});

const post = (statement: string): string =>
  block(
    "class Post",
    block("def __init__(self, tags=[])", "self.tags = tags"),
    block("def tag(self, name)", statement),
  );

export const mutableDefault: Entry = {
  id: "mutable-default",
  language: python,
  nature: "bug",
  title: "Do not change a mutable default argument",
  problem: "A default value is made once, so what one call adds to it is still there in the next.",
  message: "Every call shares this default for $NAME. Default to None and make the value in the body.",
  blindSpots: [
    "It does not see a default that is changed by a function that it is passed to.",
    "It takes a default to be shared on purpose in an inner function, or where its name starts with `_` or says `cache` or `memo`.",
  ],
  matcher: {
    rule: allOf("mutable-default", "changed", "!replaced", "!of-inner-function"),
    utils: {
      "mutable-default": {
        ...DEFAULTED,
        all: [
          field("value", {
            any: [
              ofKinds(["list", "dictionary", "set"]),
              { kind: "call", ...field("function", named("list", "dict", "set", "defaultdict", "deque")) },
            ],
          }),
          field("name", { ...NAME, not: { regex: "^_|cache|memo" } }),
        ],
      },
      changed: inBody({
        any: [
          change(NAME),
          {
            kind: "assignment",
            all: [
              field("right", NAME),
              field("left", { kind: "attribute", pattern: "$ATTRIBUTE" }),
              {
                inside: anywhere({
                  kind: "class_definition",
                  has: anywhere(change({ pattern: "$ATTRIBUTE" })),
                }),
              },
            ],
          },
        ],
      }),
      // An inner function is made anew by each outer call, and often keeps its state this way.
      "of-inner-function": { inside: { inside: { inside: anywhere({ kind: "function_definition" }) } } },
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
    post("self.tags.append(name)"),
  ],
  valid: [
    block("def collect(item, found=None)", "found = [] if found is None else found", "found.append(item)"),
    block("def collect(item, found=[])", "found = list(found)", "found.append(item)"),
    block("def show(names=[])", "lines.append(names)"),
    block("def collect(item, found=())", "found += (item,)"),
    post("return Post([*self.tags, name])"),
    block("def unique(paths)", block("def is_new(path, seen={})", "seen[path] = True")),
    block("def square(n, cache={})", "cache[n] = n * n"),
  ],
};
