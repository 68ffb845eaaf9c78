import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import { go } from "../../../lang/go/language.ts";
import type { Query } from "../../../lang/query.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import {
  block,
  FUNCTION,
  holdingUtils,
  identifier,
  packageCall,
  packageFixtures,
  withPackage,
} from "./clauses.ts";

const opening: Record<string, Query> = {
  "opens-file": {
    kind: "short_var_declaration",
    all: [
      field("right", { has: packageCall("Open", "OpenFile", "Create", "CreateTemp") }),
      field("left", { has: { ...identifier("$FILE"), nthChild: 1 } }),
    ],
  },
  "names-release": {
    kind: "selector_expression",
    all: [field("field", named("Close")), field("operand", identifier("$FILE"))],
  },
  "uses-file": {
    has: anywhere({
      ...identifier("$FILE"),
      not: { inside: { inside: { kind: "assignment_statement", field: "left" } } },
    }),
  },
  "handed-on": {
    precedes: anywhere({
      any: [
        { ...ofKinds(["defer_statement", "go_statement"]), matches: "uses-file" },
        { has: anywhere({ kind: "func_literal", has: anywhere({ matches: "names-release" }) }) },
      ],
    }),
  },
};

const CHECK = block("if err != nil", "return err");
const load = (...statements: string[]): string =>
  block("func load(path string) error", "f, err := os.Open(path)", CHECK, ...statements);
const READ = block("if err := read(f); err != nil", "return err");
const byName = packageFixtures("os", (os) => load(READ, "return f.Close()").replace("os.", `${os}.`));

export const closeWithoutDefer: Entry = {
  id: "close-without-defer",
  language: go,
  nature: "bug",
  title: "Close a file with `defer`",
  problem: "A file that is closed only by hand stays open when the function returns early or panics.",
  message: "$FILE stays open if the function ends early. Defer $FILE.Close() once the error is checked.",
  blindSpots: [
    "It sees only files that `:=` takes straight from package `os`.",
    "It does not report a file that is never closed, since another function may own it.",
  ],
  matcher: withPackage("os", {
    rule: {
      all: [
        { matches: "opens-file" },
        { not: { matches: "handed-on" } },
        { any: [{ matches: "returns-before-close" }, { matches: "closed-last" }] },
      ],
    },
    utils: {
      ...opening,
      ...holdingUtils,
      // Until the file is used, a return belongs to the check of the opening's error.
      "after-use": {
        follows: anywhere({
          all: [{ matches: "uses-file" }, { follows: anywhere({ matches: "opens-file" }) }],
        }),
      },
      "returns-file": { has: anywhere({ kind: "return_statement", has: { has: identifier("$FILE") } }) },
      "returns-before-close": {
        precedes: anywhere({
          all: [
            { any: [{ matches: "uses-file" }, { matches: "after-use" }] },
            allOf("leaves-early", "!after-release", "!returns-file"),
          ],
        }),
      },
      "closed-last": {
        // A script that exits on every error has no path that could leak.
        inside: { has: anywhere({ kind: "return_statement" }), inside: { inside: FUNCTION } },
        precedes: anywhere({
          all: [
            allOf("release-by-hand", "after-use"),
            {
              not: {
                precedes: anywhere({
                  any: [{ kind: "expression_statement" }, { has: anywhere({ kind: "call_expression" }) }],
                }),
              },
            },
          ],
        }),
      },
    },
  }),
  conforming: withPackage("os", { rule: allOf("opens-file", "handed-on"), utils: opening }),
  invalid: [
    ...byName.invalid,
    load("n, err := count(f)", CHECK, "f.Close()", "return report(n)"),
    load("show(f)", "f.Close()", "return nil"),
    load(READ, "if err := f.Close(); err != nil { return err }", "return os.Remove(path)"),
  ],
  valid: [
    load("defer f.Close()", READ, "return nil"),
    load("defer closeQuietly(f)", READ, "return f.Close()"),
    load("defer func() { _ = f.Close() }()", READ, "return f.Close()"),
    load(block("if err := read(f); err != nil", "f.Close()", "return err"), "return f.Close()"),
    load(block("if err := read(f); err != nil", "_ = f.Close()", "return err"), "return f.Close()"),
    load("if err := read(f); err != nil { return errors.Join(err, f.Close()) }", "return f.Close()"),
    load("err = read(f)", "f.Close()", CHECK, "return os.Remove(path)"),
    load("show(f)", "f.Close()", "return os.Remove(path)"),
    load("f.Close()", "return nil"),
    load("if stale { f, err = os.Open(backup) }", CHECK, "err = read(f)", "return f.Close()"),
    block(
      "func main()",
      "f, err := os.Open(path)",
      "if err != nil { log.Fatal(err) }",
      "show(f)",
      "f.Close()",
    ),
    load(READ, "return keep(f)"),
    load(READ, "atExit(func() { f.Close() })", "return nil"),
    load("done := func() error { return f.Close() }", READ, "return f.Close()"),
    load(READ, "return f.Close()").replace("os.Open", "os.Stat"),
    ...byName.valid,
  ],
};
