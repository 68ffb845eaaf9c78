import { expect, test } from "vitest";
import { factsOf } from "../../src/facts/kinds.ts";
import { codeAround } from "../../src/history/excerpt.ts";
import { hollowed } from "../../src/history/hollow.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";

const steps = (end) => Array.from({ length: 16 }, (_, index) => `step${index}(a)${end}`).join("\n");

test.each([
  ["a.go", `f := open(a)\n${steps("")}\nif f == nil {\n\twanted(f)\n${steps("")}\n\treturn\n}\nf.Close()`],
  ["a.py", `f = open(a)\n${steps("")}\nif f:\n    wanted(f)\nelse:\n    pass\n${steps("")}\nreturn f`],
  [
    "a.ts",
    `const f = open(a)\n  .ready()\n${steps("")}\nwanted({\n${steps(",").replace(/^/gm, "  a: ")}\n})`,
  ],
  ["a.java", `var f = open(a);\n${steps(";")}\ntry {\n  wanted(f);\n} catch (Oops e) {\n}\n${steps(";")}`],
])("in %s a site has the same facts, though the statements around it are not parsed", (path, body) => {
  const syntax = syntaxOfPath(path);
  const text = syntax.sample({ imports: [], body });
  const line = text.split("\n").findIndex((each) => each.includes("wanted")) + 1;
  const factsWith = (near) =>
    codeAround(syntax, path, text, [[line, 1, line, 1]], near)
      .sitesOn(line, line)
      .map(factsOf);
  expect(factsWith([])).toEqual(factsWith(undefined));
  expect(factsWith([]).flat()).toContain("function\tf");
  expect(hollowed(syntax, text.split("\n"), [line]).part).not.toContain("open(a)");
});

test("a header whose imports were partly seen before gives them all, in order", () => {
  const localsOf = (header) =>
    codeAround(syntaxOfPath("a.ts"), "a.ts", `${header}\nf()\n`, []).imports.map(({ local }) => local);
  expect(localsOf("import a from 'a'\nimport {\n  b,\n} from 'b'")).toEqual(["a", "b"]);
  expect(localsOf("import c from 'c'\nimport a from 'a'\nimport d from 'd'")).toEqual(["c", "a", "d"]);
});
