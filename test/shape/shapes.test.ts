import { expect, test } from "vitest";
import { languages } from "../../src/lang/languages.ts";
import { repeats } from "../../src/scan/fires.ts";
import { candidateFromExamples } from "../../src/shape/example.ts";
import { expectRuleOfEdit } from "../support/examples.ts";
import { ruleOf } from "../support/rules.ts";

const go = (...lines) => `package p\n\nimport "os"\n\nfunc f() {\n\t${lines.join("\n\t")}\n}\n`;
const py = (...lines) => `import re\n\ndef f(s):\n    ${lines.join("\n    ")}\n`;
const OPEN = "file, _ := os.Open(name)";
const SEARCH = "found = re.search(a, s)";

test.each([
  {
    language: "go",
    before: go(OPEN, "read(file)"),
    after: go(OPEN, "defer file.Close()", "read(file)"),
    fires: [go(OPEN, "data := read(file)"), go("if a {", `\t${OPEN}`, "}", "defer other.Close()")],
    silent: [
      go(OPEN, "files = append(files, file)"),
      go("if a {", "\tfile, _ = os.Open(name)", "}", "defer file.Close()"),
    ],
  },
  {
    language: "python",
    before: py(SEARCH, "use(found.group())"),
    after: py(SEARCH, "if not found:", "    return", "use(found.group())"),
    fires: [py(SEARCH, "return found.group() if s else None")],
    silent: [
      py(SEARCH, "return found.group() if found else None"),
      py(SEARCH, "return found.group() if found is not None else None"),
      py(SEARCH, "return found and found.group()"),
    ],
  },
])("a rule for an omission in $language knows the other ways to do it right", expectRuleOfEdit);

test("a rule repeats another where it reports the same code, and not where it only shares its files", () => {
  const [narrow, wide, near] = ["old.read($A)", "old.$F($$$)", "var $A = $B"].map((pattern) =>
    ruleOf({ language: "typescript", rule: { pattern } }),
  );
  const cases = { typescript: ["var a = old.read(b)"] };
  expect([repeats(wide, narrow, cases), repeats(near, narrow, cases)]).toEqual([true, false]);
});

test("a crate's own modules that only gain `crate::` give no rule", async () => {
  const file = (module) => `use ${module}::Thing;\n\nfn f() {\n    Thing::new();\n}\n`;
  const rust = languages.find(({ id }) => id === "rust");
  const from = (after) => candidateFromExamples(rust, [{ before: file("stock"), after: file(after) }]);
  expect(await from("crate::stock")).not.toHaveProperty("rule");
  expect(await from("other::stock")).toHaveProperty("rule");
});
