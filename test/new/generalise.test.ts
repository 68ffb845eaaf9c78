import { expect, test } from "vitest";
import { draftFor } from "../../src/new/request.ts";
import { firesOn } from "../../src/scan/fires.ts";
import { runFixtures } from "../../src/scan/fixtures.ts";

const draftOf = (lang, bad, good) => draftFor("it", { lang, bad: [bad].flat(), good: [good].flat() }, {});
const go = (imports, code) => `package p\n\nimport (${imports})\n\nfunc f() error {\n\treturn ${code}\n}`;

test.each([
  ["py", "yaml.load(f)", "yaml.safe_load(f)", "yaml.load(open(p))", "json.load(f)"],
  [
    "go",
    "time.ParseDuration(s)",
    "clock.Parse(s)",
    go("", "time.ParseDuration(a.b)"),
    go("", "clock.ParseDuration(a)"),
  ],
  ["ts", "s.substr(1)", "s.slice(1)", "user.name.substr(0, 2)", "substr(1)"],
  [
    "ts",
    "JSON.parse(JSON.stringify(x))",
    "structuredClone(x)",
    "JSON.parse(JSON.stringify(a.b))",
    "JSON.parse(text)",
  ],
  ["ts", "xs.indexOf(x) !== -1", "xs.includes(x)", "if (a.b.indexOf(c) !== -1) {}", "xs.indexOf(x) !== 0"],
  ["ts", "open(path, true)", "open(path, false)", "open('a', true)", "close(path, true)"],
  ["ts", "debugger;", "", "if (a) { debugger; }", "debug();"],
  [
    "ts",
    "$DB.query($SQL + $X, $$$)",
    "$DB.query($SQL, $X, $$$)",
    "a.b.query('c' + d, e)",
    "db.query(sql, e)",
  ],
  [
    "ts",
    "try { return $F($$$A) } catch ($E) { $$$B }",
    "try { return await $F($$$A) } catch ($E) { $$$B }",
    "async function load() { try { return get(1) } catch (e) { log(e) } }",
    "async function load() { return get(1) }",
  ],
  [
    "py",
    "for $X in $XS:\n    $XS.remove($X)",
    "for $X in list($XS):\n    $XS.remove($X)",
    "def g(a):\n    for b in a:\n        a.remove(b)",
    "for b in a:\n    c.remove(b)",
  ],
  [
    "go",
    "for $X := range $XS {\n\tdefer $X.Close()\n}",
    "for $X := range $XS {\n\t$X.Close()\n}",
    "package p\n\nfunc g() {\n\tfor a := range b {\n\t\tdefer a.Close()\n\t}\n}",
    "package p\n\nfunc g() {\n\tdefer a.Close()\n}",
  ],
  ["ts", "$R = $F($$$A);", "$R = await $F($$$A);", "function g() { a = get(1); }", "get(1);"],
  ["ts", ["a.f(b) > 0", "a.f(b) >= 1"], ["a.g(b)", "a.g(b)"], "c.f(1) >= 1", "c.f(1) > 1"],
  [
    "go",
    "time.Now().Sub(start)",
    "time.Since(start)",
    go("", "time.Now().Sub(a.b)"),
    go("", "time.Now().Add(a)"),
  ],
  [
    "go",
    go('"errors"; "fmt"', 'errors.New(fmt.Sprintf("a", b))'),
    go('"fmt"', 'fmt.Errorf("a", b)'),
    go("", "errors.New(fmt.Sprintf(c))"),
    go('"errors"', 'errors.New("a")'),
  ],
  ["rs", "v.len() == 0", "v.is_empty()", "fn f() { if a.b.len() == 0 {} }", "fn f() { v.len() == 1; }"],
  [
    "java",
    's.equals("")',
    "s.isEmpty()",
    'class A { boolean b = c().equals(""); }',
    'class A { boolean b = s.equals("c"); }',
  ],
  [
    "tf",
    'acl = "public-read"',
    'acl = "private"',
    'b {\n  acl = "public-read"\n}\n',
    'name = "public-read"\n',
  ],
])("in %s, from %j to %j", async (lang, bad, good, flagged, allowed) => {
  const { rule, fixtures } = await draftOf(lang, bad, good);
  const fires = (code) => firesOn(rule, { [rule.documents[0].dialect.name]: [code] });
  expect([fires(flagged), fires(allowed), runFixtures(rule, fixtures)]).toEqual([true, false, []]);
  expect(rule.documents.map(({ id }) => id)).toEqual(lang === "ts" ? ["it", "it-tsx", "it-js"] : ["it"]);
});

test.each([
  ["py", "len(xs) == 0", "not xs", "not $A"],
  ["tf", "a = element(var.names, 0)", "a = var.names[0]", "$A[$B]"],
  ["ts", "JSON.parse(JSON.stringify(x))", "lodash.cloneDeep(x)", undefined],
])("in %s, %s gets a fix only if %s needs no import", async (lang, bad, good, fix) => {
  expect((await draftOf(lang, bad, good)).rule.documents[0].fix).toBe(fix);
});

test("what only TypeScript can say gets no document for JavaScript", async () => {
  const { rule } = await draftOf("ts", "let a: any = f()", "let a: unknown = f()");
  expect(rule.documents.map(({ id }) => id)).toEqual(["it", "it-tsx"]);
});

test("an example saved with a byte order mark and CRLF gives the same rule", async () => {
  const [bad, good] = ["try:\n    f()\nexcept:\n    pass", "try:\n    f()\nexcept Exception:\n    pass"];
  const saved = (code) => `\ufeff${code.replaceAll("\n", "\r\n")}\r\n`;
  const clean = await draftOf("py", bad, good);
  expect(clean.rule).toBeDefined();
  expect(await draftOf("py", saved(bad), saved(good))).toEqual(clean);
});

test.each([
  ["old(", "fresh(", "does not parse"],
  ["a + b", "(a + b)", "No pattern"],
])("%s and %s give a reason and no rule", async (bad, good, reason) => {
  expect((await draftOf("ts", bad, good)).reason).toContain(reason);
});
