import { expect, test } from "vitest";
import { partsOf } from "../../src/facts/fact.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";
import { changeBetween } from "../../src/learn/examples.ts";

const words = (sign, facts) =>
  facts.map((one) => [sign + partsOf(one).kind, ...partsOf(one).values].join(" "));

/** What the change did to each site, as "anchor: +gained", "anchor: -lost" or "anchor → replacement". */
function changed(extension, before, after, save = (text) => text) {
  const path = `a.${extension}`;
  const syntax = syntaxOfPath(path);
  const file = (body) => save(syntax.sample({ imports: [], body, isAsync: /await/.test(after) }));
  return changeBetween(syntax, path, { before: file(before), after: file(after) }).edits.flatMap(
    ({ anchor: { name }, isGone, replacement, lost, gained }) =>
      isGone
        ? `${name} → ${replacement?.name ?? "nothing"}`
        : [...words("-", lost), ...words("+", gained)].map((each) => `${name}: ${each}`),
  );
}

const FIXES = [
  ["ts", "return q.fetch()", "return await q.fetch()", ".fetch: +used awaited"],
  ["ts", "return s.substr(1)", "return s.slice(1)", ".substr → .slice"],
  ["ts", "return a == b", "return a === b", "== → ==="],
  ["ts", "return parseInt(a)", "return parseInt(a, 10)", "parseInt: +given 2"],
  ["ts", "return load(path)", "return load(normalize(path))", "load: +through 1 normalize"],
  ["ts", "return s.replace(a, b)", "return s.replace(a, () => b)", ".replace: +sort 2 function"],
  [
    "ts",
    "const a = JSON.parse(b)",
    "try {\n  const a = JSON.parse(b)\n} catch {}",
    "JSON.parse: +inside try",
  ],
  ["py", "n = load(old(a.b))", "n = first(load(new(a.b)), c)", "old → new"],
  ["py", "fetch(url)", "fetch(url, timeout=5)", "fetch: +option timeout"],
  ["py", "run(c, shell=True)", "run(c)", "run: -setting shell True"],
  ["py", "f = open(p)\nf.read()", "with open(p) as f:\n    f.read()", "open: +inside with"],
  ["py", "m = find(a)\nreturn m.id", "m = find(a)\nif m is None:\n    return\nreturn m.id", "find: +tested"],
  [
    "go",
    "t := newTicker(d)\nwait(t.C)",
    "t := newTicker(d)\ndefer t.Stop()\nwait(t.C)",
    "newTicker: +handled Stop",
  ],
  ["go", "n, _ := parse(s)\nuse(n)", "n, err := parse(s)\nuse(n, err)", "parse: -used discarded"],
  ["go", 'return errorf("a: %v", err)', 'return errorf("a: %w", err)', "errorf: +piece %w"],
  ["go", "if bad {\n\tfail(w)\n}\nsend(w)", "if bad {\n\tfail(w)\n\treturn\n}\nsend(w)", "fail: +exits"],
  [
    "go",
    "m.Lock()\nif a {\n\treturn\n}\nm.Unlock()",
    "m.Lock()\nif a {\n\tm.Unlock()\n\treturn\n}\nm.Unlock()",
    "return: -held Lock Unlock",
  ],
  ["rs", "let _ = out.flush();", "out.flush()?;", ".flush: +used propagated"],
  ["rs", "let a = read(p).unwrap();", "let a = read(p)?;", ".unwrap → nothing"],
  ["java", "return s.toLowerCase();", "return s.toLowerCase(Locale.ROOT);", ".toLowerCase: +given 1"],
  ["java", "return Arrays.asList(a);", "return List.of(a);", "Arrays.asList → List.of"],
];

test.each(FIXES)("in %s, from %j to %j: %s", (extension, before, after, expected) => {
  const found = changed(extension, before, after);
  expect(found).toContain(expected);
  expect(changed(extension, before, after, (text) => text.replaceAll("\n", "\r\n"))).toEqual(found);
});

test.each([
  ["the layout", "ts", "send(a, b)", "send(\n  a,\n  b,\n)"],
  ["a comment", "go", "send(a)", "// Why.\nsend(a)"],
  ["the words of a message", "py", 'warn("it went wrong")', 'warn("it has failed")'],
  ["the kind of quote", "ts", "send('a')", 'send("a")'],
  ["code that is only deleted", "java", "send(a);\n\n\nlog(b);", "send(a);"],
])("%s is no edit", (_, extension, before, after) => {
  expect(changed(extension, before, after)).toEqual([]);
});

test("a name that comes from another module is a swap of its import", () => {
  const file = (module) => `from ${module} import loads\n\n\ndef f(a):\n    return loads(a)\n`;
  const { edits } = changeBetween(syntaxOfPath("a.py"), "a.py", {
    before: file("pickle"),
    after: file("json"),
  });
  expect(edits).toMatchObject([
    { anchor: { type: "import", name: "pickle.loads" }, replacement: { name: "json.loads" }, line: 1 },
  ]);
});
