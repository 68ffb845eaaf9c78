import fc from "fast-check";
import { expect, test } from "vitest";
import { findAll, parse } from "../../src/engine/engine.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { ruleOf } from "../support/rules.ts";

test.each([
  ["path.join($$$A)", "paths.join(); import path from 'node:path'; path.sep"],
  ["$A.match($B)", "// no match here\nconst match = a.matches(b)"],
  ["require($A)", "required(a)"],
])("%s needs no parse of %j", (pattern, code) => {
  expect(scannerOf([ruleOf({ rule: { pattern } })]).mayFind("a.ts", code)).toBe(false);
});

const C_GAPS = ["/* a b */", "// a b\n"];

test.each([
  ["ts", "ts", "CODE", [...C_GAPS, "?", "!", "\u00a0", "<!-- a\n"]],
  ["python", "py", "(CODE)", ["# a b\n", "\\\n"]],
  ["ruby", "rb", "CODE", ["# a b\n", "\\\n", "&"]],
  ["rust", "rs", "fn f() { CODE; }", [...C_GAPS, "?"]],
  ["java", "java", "class A { int a = CODE; }", [...C_GAPS, "<T>"]],
  ["kotlin", "kt", "val a = CODE", [...C_GAPS, "?", "!!"]],
  ["csharp", "cs", "class A { int a = CODE; }", [...C_GAPS, "?", "\n#region a\n"]],
])("in %s no match is passed over, whatever stands around the dot", (language, end, frame, gaps) => {
  const gap = fc.array(fc.constantFrom(" ", "\t", "\n", "\r\n", ...gaps), { maxLength: 2 });
  for (const pattern of ["path.join($A)", "$P.join($A)"]) {
    const rule = ruleOf({ language, rule: { pattern } });
    const [document] = rule.documents;
    const { mayFind } = scannerOf([rule]);
    const matched = fc
      .sample(fc.tuple(gap, gap, gap), { seed: 16, numRuns: 150 })
      .map((parts) => parts.map((part) => part.join("")))
      .map(([first, second, third]) => frame.replace("CODE", `path${first}.${second}join${third}(1)`))
      .filter((code) => findAll(parse(document.dialect, code), document).length > 0);
    expect(matched.length).toBeGreaterThan(5);
    expect(matched.filter((code) => !mayFind(`a.${end}`, code))).toEqual([]);
  }
});
