import { existsSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkIn, newIn, recordBaselines } from "../support/check.ts";
import { repositoryWithRule, ruleText } from "../support/rules.ts";

const BASELINE = ".linter-miner/baseline/no-old.json";
const CODE = "function load(name) {\n  open(name);\n  old(name);\n  close(name);\n}\n";

async function baselined(files = { "a.ts": CODE }, keys = {}) {
  const repository = repositoryWithRule({ "other.ts": "export {};\n", ...files }, keys);
  await recordBaselines(repository);
  return Object.assign(repository, { base: repository.commit("Record the baseline") });
}

describe.each(["baseline", "base"])("against the %s", (against) => {
  test.each([
    ["moved lines", { "a.ts": `// Loads.\n\n${CODE}` }, []],
    ["other indentation and CRLF", { "a.ts": CODE.replaceAll("  ", "\t").replaceAll("\n", "\r\n") }, []],
    ["a renamed file", { "a.ts": null, "lib/b c.ts": CODE }, []],
    ["a copy below", { "a.ts": `${CODE}old(name);\n` }, ["a.ts:6"]],
    ["a copy above", { "a.ts": `old(name);\n${CODE}` }, ["a.ts:1"]],
    ["a copied file", { "b.ts": CODE }, ["b.ts:3"]],
    ["a renamed file and its copy", { "a.ts": null, "copy.ts": CODE, "lib/a.ts": CODE }, ["copy.ts:3"]],
    ["another mistake in its place", { "a.ts": CODE.replace("old(name)", "old(path)") }, ["a.ts:3"]],
    [
      "a deleted file, and its mistake in another",
      { "a.ts": null, "other.ts": "old(name);\n" },
      ["other.ts:1"],
    ],
    [
      "a deleted file, and its mistake in a stranger",
      { "a.ts": null, "z.ts": "export const save = (x, y, z) => old(name);\n" },
      ["z.ts:1"],
    ],
  ])("%s", async (_, changes, expected) => {
    const repository = await baselined();
    const options = against === "base" ? { bases: [repository.base] } : {};
    repository.write(changes);
    expect(newIn(await checkIn(repository, options))).toEqual(expected);
    repository.commit("Change");
    const report = await checkIn(repository, options);
    expect([report.pass, newIn(report)]).toEqual([expected.length === 0, expected]);
  });

  test("a finding that gets a comment is not fixed, and one beside an older comment is", async () => {
    const excused = "old(name); // nolint:no-old // it is needed\n";
    const repository = await baselined({ "a.ts": CODE, "b.ts": CODE + excused });
    const options = against === "base" ? { bases: [repository.base] } : {};
    repository.write({ "a.ts": CODE.replace("old(name);\n", excused) });
    expect((await checkIn(repository, options)).rules).toMatchObject([{ fixed: 0, suppressed: 2 }]);
    repository.write({ "b.ts": CODE.replace("old", "fresh") + excused });
    expect((await checkIn(repository, options)).rules).toMatchObject([{ fixed: 1, suppressed: 2 }]);
  });
});

test("a baseline from a CRLF checkout holds for an LF one", async () => {
  const code = "old(`a\nb` +\n  c);\n";
  const repository = await baselined({ "a.ts": code.replaceAll("\n", "\r\n") });
  repository.write({ "a.ts": code });
  expect((await checkIn(repository)).findings).toMatchObject([{ state: "baselined" }]);
});

test("a mistake that the base had fixed is new, though the baseline still lists it", async () => {
  const repository = await baselined();
  const base = repository.commit("Fix", { "a.ts": CODE.replace("old", "fresh") });
  repository.commit("Put it back", { "a.ts": CODE });
  expect(newIn(await checkIn(repository))).toEqual([]);
  expect(newIn(await checkIn(repository, { bases: [base] }))).toEqual(["a.ts:3"]);
});

test("nobody is blamed for a mistake that the base has and the baseline lacks", async () => {
  const repository = await baselined();
  const base = repository.commit("Slip", { "b.ts": "old(1);\n", "c.ts": "old(2);\n" });
  repository.write({ "b.ts": "f();\nold(1);\n", "a.ts": "" });
  expect(await checkIn(repository, { bases: [base] })).toMatchObject({
    pass: true,
    rules: [{ new: 0, baselined: 2, fixed: 1 }],
  });
});

test("the entry of a deleted file is reported as stale, and pruning removes it and adds nothing", async () => {
  const repository = await baselined({ "a.ts": CODE, "b.ts": "old(1);\n" });
  repository.write({ "a.ts": null, "other.ts": "old(2);\n" });
  expect((await checkIn(repository)).notes).toMatchObject([
    { code: "stale-baseline", message: expect.stringContaining("1 finding gone from a.ts") },
  ]);
  await recordBaselines(repository, "prune");
  expect(Object.keys(JSON.parse(repository.read(BASELINE)).files)).toEqual(["b.ts", ""]);
  const report = await checkIn(repository);
  expect([report.notes, newIn(report)]).toEqual([[], ["other.ts:1"]]);
});

test("recording some paths keeps the other entries, and a second time changes nothing", async () => {
  const repository = await baselined({ "a.ts": CODE, "lib/b.ts": "old(1);\n" });
  repository.write({ "a.ts": "", "lib/b.ts": null, "lib/c.ts": "old(2);\n" });
  await recordBaselines(repository, "update", { paths: ["lib"] });
  expect(Object.keys(JSON.parse(repository.read(BASELINE)).files)).toEqual(["a.ts", "lib/c.ts", ""]);
  expect(await recordBaselines(repository, "update", { paths: ["lib"] })).toEqual({ write: [], remove: [] });
});

test("the baseline of a removed rule goes, and that of a rule that is off stays", async () => {
  const repository = await baselined();
  const remains = async (rule) => {
    repository.write({ ".linter-miner/rules/no-old.yml": rule });
    await recordBaselines(repository);
    return existsSync(`${repository.root}/${BASELINE}`) && repository.read(BASELINE).includes("a.ts");
  };
  expect([await remains(ruleText({ severity: "off" })), await remains(null)]).toEqual([true, false]);
});

test("branches that fix neighbouring files merge", async () => {
  const repository = await baselined({ "a.ts": CODE, "b.ts": CODE, "c.ts": CODE, "d.ts": CODE });
  for (const name of ["b", "c", "d"]) {
    repository.git("checkout", "-qb", name, "main");
    repository.write({ [`${name}.ts`]: "" });
    await recordBaselines(repository);
    repository.commit(`Fix ${name}`);
  }
  for (const name of ["b", "c"]) repository.git("merge", "-q", "--no-edit", name);
  expect(await checkIn(repository)).toMatchObject({
    notes: [],
    findings: [{ path: "a.ts", state: "baselined" }],
  });
});

test.each(["warning", "info", "hint"])("a new finding of severity %s does not fail", async (severity) => {
  expect(await checkIn(repositoryWithRule({ "a.ts": CODE }, { severity }))).toMatchObject({
    pass: true,
    findings: [{ state: "new", severity }],
  });
});

test("a rule whose globs cover no file is reported", async () => {
  const { notes } = await checkIn(repositoryWithRule({ "src/a.ts": CODE }, { files: ["./src/**"] }));
  expect(notes).toMatchObject([{ code: "rule-covers-nothing", path: ".linter-miner/rules/no-old.yml" }]);
});

test("reformatting never changes the verdict", async () => {
  const statements = [
    ["old", "(", "Q", "C", ")"],
    ["old", "(", "[", "a", ",", "old", "(", "b", ")", "C", "]", ")"],
    ["old", "(", "{", "key", ":", "Q", "C", "}", ")"],
    ["fresh", "(", "old", "(", "a", "+", "b", ")", ")"],
  ];
  const layout = fc.record({
    gaps: fc.array(fc.constantFrom("", " ", "\t", "\n    ", " /* c */ ", " // c\n"), {
      minLength: 1,
      maxLength: 9,
    }),
    Q: fc.constantFrom("'s'", '"s"'),
    C: fc.constantFrom(",", ""),
    end: fc.constantFrom(";\n", "\n", ";\n\n"),
    lineEnd: fc.constantFrom("\n", "\r\n"),
  });
  const print = (program, { gaps, end, lineEnd, ...tokens }) =>
    program
      .map(
        (words) =>
          words
            .map((word, index) => (index > 1 ? gaps[index % gaps.length] : "") + (tokens[word] ?? word))
            .join("") + end,
      )
      .join("")
      .replaceAll("\n", lineEnd);
  const program = fc.array(fc.constantFrom(...statements), { maxLength: 4 });
  const repository = await baselined(
    {},
    { rule: { kind: "call_expression", has: { field: "function", regex: "^old$" } } },
  );
  await fc.assert(
    fc.asyncProperty(program, program, layout, layout, async (old, added, before, after) => {
      repository.write({ "a.ts": print(old, before) });
      await recordBaselines(repository);
      repository.write({ "a.ts": print([...old, ...added], after) });
      const report = await checkIn(repository);
      const calls = added.flat().filter((word) => word === "old").length;
      expect(report).toMatchObject({ pass: calls === 0, rules: [{ new: calls, fixed: 0 }] });
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a rule file that was emptied is reported", async () => {
  const { notes } = await checkIn(repositoryWithRule({ "a.ts": "", ".linter-miner/rules/lost.yml": "" }));
  expect(notes).toMatchObject([{ path: ".linter-miner/rules/lost.yml", code: "rule-covers-nothing" }]);
});

test("against a base, a file counts as changed whatever git was told about it", async () => {
  const names = ["assumed.ts", "skipped.ts", "untracked.ts", "[odd] *.ts"];
  const repository = repositoryWithRule(
    Object.fromEntries([...names, "same.ts"].map((name) => [name, "old(1);\n"])),
  );
  repository.git("update-index", "--assume-unchanged", "assumed.ts");
  repository.git("update-index", "--skip-worktree", "skipped.ts");
  repository.git("rm", "--cached", "untracked.ts");
  repository.write(Object.fromEntries(names.map((name) => [name, "old(1);\nold(2);\n"])));
  const report = await checkIn(repository, {
    bases: [repository.git("rev-parse", "HEAD")],
    changedOnly: true,
  });
  expect(newIn(report)).toEqual(names.toSorted().map((name) => `${name}:2`));
  expect(report.files).toBe(names.length);
});
