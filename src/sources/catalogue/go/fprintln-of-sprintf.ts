import { anywhere } from "../../../lang/clauses.ts";
import { go } from "../../../lang/go/language.ts";
import { staticcheck } from "../../../linters/golangci.ts";
import { lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, call, packageCall, packageFixtures, withPackage } from "./clauses.ts";

const show = (statement: string): string => block("func show(w io.Writer, s string, all []any)", statement);
const file = (statement: string): string =>
  lines("package sample", "", 'import (\n\tout "fmt"\n\t"io"\n)', "", show(statement));
const byName = packageFixtures("fmt", (fmt) => show(`${fmt}.Fprintln(w, ${fmt}.Sprintf("got %s", s))`));

export const fprintlnOfSprintf: Entry = {
  id: "fprintln-of-sprintf",
  language: go,
  nature: "convention",
  title: "Use `fmt.Fprintf` instead of `fmt.Fprintln` around `fmt.Sprintf`",
  problem:
    "Printing the result of `fmt.Sprintf` builds a string only to copy it, where one call does the same.",
  message: "Use $PKG.Fprintf, with a line end in the format.",
  blindSpots: ["It does not see `fmt` under a dot import, or a string that is first kept in a variable."],
  matcher: withPackage("fmt", {
    rule: {
      all: [
        { matches: "fprintln" },
        { any: [{ matches: "format-and-values" }, { matches: "format-alone" }] },
      ],
    },
    utils: {
      fprintln: packageCall("Fprintln"),
      "format-and-values": call("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT, $$$VALUES))"),
      // A lone call is left out: it may return the format and the values together.
      "format-alone": {
        ...call("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT))"),
        not: { has: anywhere({ kind: "call_expression", pattern: "$FORMAT" }) },
      },
    },
    transform: {
      JOINED: { replace: { source: "$FORMAT", replace: "$", by: '+"\\n"' } },
      LINE: { replace: { source: "$JOINED", replace: '"\\+"\\\\n"$', by: '\\n"' } },
      REST: { replace: { source: "$$$VALUES", replace: "^(.)", by: ", $1" } },
    },
  }),
  fix: "$PKG.Fprintf($WRITER, $LINE$REST)",
  conforming: withPackage("fmt", { rule: packageCall("Fprintf") }),
  equivalents: [staticcheck("S1038")],
  invalid: [
    ...byName.invalid,
    show('fmt.Fprintln(w, fmt.Sprintf("100%%"))'),
    show("fmt.Fprintln(w, fmt.Sprintf(s, all...))"),
  ],
  valid: [
    show('fmt.Fprintf(w, "got %s\\n", s)'),
    show('fmt.Fprintln(w, fmt.Sprintf("got %s", s), s)'),
    show('fmt.Fprintln(w, fmt.Sprintf("100%%"), s)'),
    show('fmt.Fprintln(w, s, fmt.Sprintf("got %s", s))'),
    show('fmt.Fprintln(w, red(fmt.Sprintf("got %s", s)))'),
    show('fmt.Fprintln(w, color.Sprintf("got %s", s))'),
    show('fmt.Fprintln(w, fmt.Errorf("got %s", s))'),
    show('fmt.Fprintln(w, fmt.Errorf("failed"))'),
    show('fmt.Fprint(w, fmt.Sprintf("got %s", s))'),
    show('fmt.Fprint(w, fmt.Sprintf("100%%"))'),
    show("fmt.Fprintln(w, fmt.Sprintf(formatAndValue()))"),
    show('// fmt.Fprintln(w, fmt.Sprintf("got %s", s))'),
    ...byName.valid,
  ],
  fixes: [
    ['out.Sprintf("got %s and %d", s, 1)', '"got %s and %d\\n", s, 1'],
    ['out.Sprintf("100%%")', '"100%%\\n"'],
    ["out.Sprintf(s, all...)", 's+"\\n", all...'],
    ["out.Sprintf(`got\\%s`, s)", '`got\\%s`+"\\n", s'],
  ].map(([before, after]) => ({
    before: file(`out.Fprintln(w, ${before})`),
    after: file(`out.Fprintf(w, ${after})`),
  })),
};
