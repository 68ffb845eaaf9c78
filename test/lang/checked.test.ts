import { expect, test } from "vitest";
import { fixText } from "../../src/check/fix-text.ts";
import { dialectOfPath, languageOf, sourceOf } from "../../src/lang/languages.ts";
import { rolesOfPath } from "../../src/lang/roles.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { candidateFromExamples } from "../../src/sources/examples/examples.ts";
import { fixFile } from "../support/check.ts";
import { repositoryWithRule, scanFiles, stockFindings } from "../support/rules.ts";
import { treeOf } from "../support/tree.ts";

const call = (code) => ({ context: `void f() { ${code}; }`, selector: "call_expression" });

/** In each file, `%` stands for the statements of a function. */
const LANGUAGES = [
  ["ruby", "a.rb", "def f\n%\nend\n", "a.old($A)", "a.old('é😀')", "#"],
  ["php", "a.php", "<?php\nfunction f() {\n%\n}\n", "$this->old($A)", "$this->old('é😀');", "//"],
  ["php", "b.php", "<?php\nfunction f() {\n%\n}\n", "$X->$M($$$)", "$a->old(1, 2);", "#"],
  ["csharp", "A.cs", "class A {\nvoid F() {\n%\n}\n}\n", "Old.Call($A)", 'Old.Call("é😀");', "//"],
  ["kotlin", "A.kt", "fun f() {\n%\n}\n", "$A!!", 'g("é😀", a!!)', "//"],
  ["c", "a.h", "void f(void) {\n%\n}\n", call("old($A)"), 'old("é😀");', "//"],
  ["cpp", "a.cc", "void f() {\n%\n}\n", call("std::old($$$A)"), 'std::old("é😀", 1);', "//"],
];

test.each(LANGUAGES)(
  "%s in %s is matched as by stock ast-grep",
  async (language, path, file, pattern, bad) => {
    const files = { [path]: file.replace("%", () => `  ${bad}\n\n\t${bad}`) };
    const { findings } = await scanFiles(files, { language, rule: { pattern } });
    expect(findings).toHaveLength(2);
    expect(findings).toMatchObject(
      await stockFindings(repositoryWithRule(files, { language, rule: { pattern } }).root),
    );
  },
);

test.each(LANGUAGES)("a comment suppresses %s in %s", async (language, path, file, pattern, bad, sign) => {
  const lines = [
    `${sign} nolint:no-old ${sign} why\n${bad}`,
    bad,
    `${bad} ${sign}nolint:no-old ${sign} why`,
    bad,
    `${sign} Why.\n${sign} ast-grep-ignore: no-old\n${bad}`,
    `${bad} ${sign} nolint:no-old`,
  ];
  const files = { [path]: file.replace("%", () => lines.join("\n")) };
  const { findings } = await scanFiles(files, { language, rule: { pattern } });
  expect(findings.map(({ suppressed }) => suppressed)).toEqual([true, false, true, false, true, false]);
});

test.each([
  ["ruby", "a.rb", "x = %\n", "twice($A)"],
  ["php", "a.php", "<?php\n$x = %;\n", "twice($A)"],
  ["csharp", "A.cs", "var x = %;\n", "twice($A)"],
  ["kotlin", "A.kt", "val x = %\n", "twice($A)"],
  ["c", "a.c", "int x = %;\n", call("twice($A)")],
  ["cpp", "a.cpp", "int x = %;\n", call("twice($A)")],
])("a fix in %s gets its parentheses, and repeats no call", async (language, path, file, pattern) => {
  const fixed = async (code) =>
    (await fixFile({ [path]: file.replace("%", code) }, { language, rule: { pattern }, fix: "$A + $A" }))
      .source;
  expect(await fixed("3 * twice(1)")).toBe(file.replace("%", "3 * (1 + 1)"));
  expect(await fixed("twice(read())")).toBe(file.replace("%", "twice(read())"));
});

test.each([
  ["a.rb", "YAML.load(a)", "YAML.safe_load(a)", "YAML.load b, c", "YAML.safe_load b, c"],
  ["a.rb", "a.save", "a.save!", "saved&.save(b) { c }", "saved&.save!(b) { c }"],
  ["a.kt", "a.first()", "a.single()", "val b = c?.first { d }", "val b = c?.single { d }"],
  ["a.php", "$a->query($b)", "$a->prepare($b)", "<?php $c?->query($d);", "<?php $c?->prepare($d);"],
  ["a.cpp", "a->get(b)", "a->at(b)", "int c = d.get(1);", "int c = d.at(1);"],
])(
  "in %s, a fix learned from %s and %s keeps all of %s but its name",
  async (path, before, after, code, fixed) => {
    const { rule } = candidateFromExamples(languageOf(dialectOfPath(path)), [{ before, after }]);
    expect((await fixText(scannerOf([rule]), treeOf({}), path, `${code}\n`)).source).toBe(`${fixed}\n`);
  },
);

test("a header is mined as C unless it holds C++", () => {
  const plain =
    '#ifdef __cplusplus\nextern "C" {\n#endif\n/* A\n   class of errors: none. */\nint f(void);\n';
  expect([sourceOf("a.h", plain), sourceOf("a.h", "namespace a\n{\nint f();\n}\n")]).toEqual([plain, ""]);
});

test.each([
  ["php", "a.php", "<?php\n%\nold(1);\n", "Lib", "use Lib\\{Other, Fresh};", "use Lib\\Fresh as Other;"],
  ["kotlin", "a.kt", "%\nval a = old(1)\n", "org.lib", "import org.lib.Fresh", "import org.other.Fresh"],
])(
  "a fix in %s is applied only where its import is there",
  async (language, path, file, module, right, wrong) => {
    const keys = { language, fix: "Fresh($A)", metadata: { imports: [{ module, name: "Fresh" }] } };
    const count = async (line) => (await fixFile({ [path]: file.replace("%", line) }, keys)).fixed;
    expect([await count(right), await count(wrong)]).toEqual([1, 0]);
  },
);

test("a comment above a Ruby branch does not speak for its body", async () => {
  const files = { "a.rb": "# nolint:no-old # why\nif old(1)\n  old(2)\nend\n" };
  const { findings } = await scanFiles(files, { language: "ruby", rule: { pattern: "old($A)" } });
  expect(findings.map(({ suppressed }) => suppressed)).toEqual([true, false]);
});

test.each([
  ["spec/models/user.rb lib/a_test.rb src/Tests/A.php src/ATest.php A.UnitTests/B.cs", "test"],
  ["a/src/jvmTest/kotlin/A.kt src/a_test.cc src/test_a.c", "test"],
  ["db/schema.rb var/cache/A.php A/Form.Designer.cs A/obj/B.cs src/a.pb.cc", "generated"],
  ["vendor/a/B.php deps/lua/a.c src/3rdparty/a.cpp", "vendored"],
  ["lib/a/spec.rb src/Contest.php Requests/A.cs src/FunSpec.kt src/external/a.c", undefined],
])("the role of %s is %s", (paths, role) => {
  for (const path of paths.split(" ")) expect(rolesOfPath(path)[0], path).toBe(role);
});
