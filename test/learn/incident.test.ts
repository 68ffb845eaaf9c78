import { expect, test } from "vitest";
import { openRepository } from "../../src/git/repository.ts";
import { silentLog } from "../../src/log.ts";
import { draftOfCommit } from "../../src/new/generalise.ts";
import { parseFixtures, parseRule } from "../../src/rule/read.ts";
import { runFixtures } from "../../src/scan/fixtures.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { fileOf } from "../support/learning.ts";
import { makeRepository } from "../support/repository.ts";

const filesOf = (bodies) =>
  Object.fromEntries(Object.entries(bodies).map(([path, body]) => [path, fileOf(path, body)]));

/** `new --from-commit` on a commit that turns some bodies into others. */
async function fromCommit(before, after) {
  const { root, commit } = makeRepository(filesOf(before));
  commit("Fix it", filesOf(after));
  const repository = await openRepository(root);
  const said = [];
  const log = { ...silentLog, info: (text) => said.push(text), warn: (text) => said.push(text) };
  return { said, draft: (pick?) => draftOfCommit("it", repository, { revision: "HEAD", pick }, log) };
}

const countIn = async ({ rule }, path, body) =>
  (await scannerOf([rule]).scanText(path, fileOf(path, body))).findings.length;

test.each([
  ["a.ts", "try {\n  return q.fetch()\n} catch {}", "try {\n  return await q.fetch()\n} catch {}"],
  ["a.py", "run(command, shell=True)", "run(command)"],
  ["a.py", "try:\n    g()\nexcept:\n    pass", "try:\n    g()\nexcept OSError:\n    pass"],
  ["a.go", "write(p, b, 0777)", "write(p, b, 0600)"],
  ["a.go", "t := newTicker(d)\nwait(t.C)", "t := newTicker(d)\ndefer t.Stop()\nwait(t.C)"],
  ["a.rs", "let _ = out.flush();", "out.flush()?;"],
  ["A.java", "return s.toLowerCase();", "return s.toLowerCase(Locale.ROOT);"],
])("in %s, the rule from one fix finds another %j, and spares %j", async (path, bad, good) => {
  const sibling = `other/${path}`;
  const draft = await (await fromCommit({ [path]: bad, [sibling]: bad }, { [path]: good })).draft();
  expect([await countIn(draft, sibling, bad), await countIn(draft, path, good)]).toEqual([1, 0]);
  expect(runFixtures(draft.rule, draft.fixtures)).toEqual([]);
});

test("the rungs are listed from wide to narrow, the literal that matters is kept, and any can be picked", async () => {
  const common = Array.from({ length: 40 }, (_, index) => `h.Set("K${index}", key)`).join("\n");
  const { said, draft } = await fromCommit(
    { "a.go": 'h.Set("Vary", key)', "b.go": 'w.Set("Vary", "Origin")', "c.go": common },
    { "a.go": 'h.Add("Vary", key)' },
  );
  const best = await draft();
  expect([
    await countIn(best, "b.go", 'w.Set("Vary", "Origin")'),
    await countIn(best, "c.go", common),
  ]).toEqual([1, 0]);
  const listed = [...said[0].matchAll(/^ {2}(\d+)\. .*\((\d+) hits?\)$/gm)].map(([, number, hits]) => [
    Number(number),
    Number(hits),
  ]);
  const counts = listed.map(([, hits]) => hits);
  expect(counts).toEqual(counts.toSorted((a, b) => b - a));
  expect(listed.map(([number]) => number)).toEqual(listed.map((_, index) => index + 1));
  expect(await countIn(await draft(listed[0][0]), "c.go", common)).toBe(40);
  for (const [number] of listed)
    expect(await countIn(await draft(number), "a.go", 'h.Add("Vary", key)')).toBe(0);
  await expect(draft(99)).rejects.toThrow("There is no rule 99");
});

test("a rule never reports what the same commit wrote", async () => {
  const written = "return fetch(mirror)";
  const { draft } = await fromCommit(
    { "a.py": "fetch(url)" },
    { "a.py": "fetch(url, timeout=5)", "b.py": written },
  );
  const narrowed = await draft();
  expect([await countIn(narrowed, "a.py", "fetch(url)"), await countIn(narrowed, "b.py", written)]).toEqual([
    1, 0,
  ]);
});

test("where no rule tells the two apart, it says what changed and offers two files that open", async () => {
  const { reason } = await (
    await fromCommit({ "a.py": "total = 1" }, { "a.py": "total = 1\nlimit = 2" })
  ).draft();
  expect(reason).toMatch(/a\.py:\d\n {2}\+ limit = 2\n.*prove it --fix-commit HEAD/s);
  const [, rule, fixtures] = reason.split(/^==> .* <==\n/m);
  expect(parseRule(rule, "rule").id).toBe("it");
  expect(parseFixtures(fixtures, "fixtures")).toMatchObject([
    { id: "it", valid: [expect.stringContaining("limit = 2")] },
  ]);
});

test("a class that the advised name belongs to stays a part of the rule", async () => {
  const other = "return b instanceof Error";
  const { draft } = await fromCommit(
    { "a.js": "return a instanceof Array", "b.js": other },
    { "a.js": "return Array.isArray(a)" },
  );
  const rule = await draft();
  expect([
    await countIn(rule, "a.js", "return c instanceof Array"),
    await countIn(rule, "b.js", other),
  ]).toEqual([1, 0]);
});

test("no rule asks other code for a variable of the function that was fixed", async () => {
  const { draft } = await fromCommit(
    { "a.go": "report(first)", "b.go": "report(second)\nreport(third)" },
    { "a.go": "if failure != nil {\n\treport(first)\n}" },
  );
  const found = await draft();
  expect([
    await countIn(found, "a.go", "report(first)"),
    await countIn(found, "b.go", "report(second)"),
  ]).toEqual([1, 0]);
});

test("a rule for a known pitfall says what goes wrong, and a far-fetched one comes with a warning", async () => {
  const known = await fromCommit({ "a.py": "return eval(text)" }, { "a.py": "return literal_eval(text)" });
  expect((await known.draft()).rule.documents[0].message).toMatch(/`eval\(\)`\. \S/);
  expect(known.said.join()).not.toContain("Little speaks");
  const vague = await fromCommit({ "a.py": "show(first)" }, { "a.py": "show(second)" });
  await vague.draft();
  expect(vague.said.join()).toContain("Little speaks");
});

test("where there is no rule, the skeleton is in the file's dialect and has no docstring", async () => {
  const { draft } = await fromCommit(
    { "a.py": '"""Old words."""\nwait()', "b.js": "wait();" },
    { "a.py": '"""New words."""\nwait()', "b.js": "wait();\nlet rest;" },
  );
  const { reason } = await draft();
  expect(reason).toContain("language: javascript");
  expect(reason).not.toContain("words");
});

test.each([
  ["A.java", "use(new Date());", "use(Instant.now());", "use(new Date(time));"],
  ["a.js", "rows.unshift(...more);", "rows = more.concat(rows);", "rows.unshift(one);"],
])("in %s, the rule from %j to %j spares %j", async (path, bad, good, other) => {
  const files = { [path]: bad, [`b/${path}`]: bad, [`c/${path}`]: other };
  const draft = await (await fromCommit(files, { [path]: good })).draft();
  expect([await countIn(draft, path, bad), await countIn(draft, path, other)]).toEqual([1, 0]);
});

test("the value that may be missing is preferred to the call that met it, though only that has hits", async () => {
  const { draft } = await fromCommit(
    { "a.py": "user = find_user(name)\nreturn user.format(page)", "b.py": "return title.format(page)" },
    { "a.py": "user = find_user(name)\nif user is None:\n    return None\nreturn user.format(page)" },
  );
  expect((await draft()).title).toBe("The result of `find_user()` must be tested");
});

test("a message names the argument that the fix passed", async () => {
  const { draft } = await fromCommit({ "a.js": "return toInt(text)" }, { "a.js": "return toInt(text, 10)" });
  expect((await draft()).rule.documents[0].message).toContain("Earlier fixes passed `10`.");
});

test("a small crate is not the home of a function at its root", async () => {
  const reading = (call) => `pub fn read(key: &str) -> usize {\n    ${call}(key).iter().count()\n}\n`;
  const { root, commit } = makeRepository({
    "src/lib.rs": "pub fn read_setting(key: &str) -> Option<String> {\n    None\n}\n",
    "src/a.rs": reading("std::env::var"),
    "src/b.rs": reading("std::env::var"),
  });
  commit("Fix it", { "src/a.rs": `use crate::read_setting;\n\n${reading("read_setting")}` });
  const { rule } = await draftOfCommit("it", await openRepository(root), { revision: "HEAD" }, silentLog);
  expect((await scannerOf([rule]).scanText("src/b.rs", reading("std::env::var"))).findings).toHaveLength(1);
});
