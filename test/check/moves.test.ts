import { describe, expect, test } from "vitest";
import { raisesAnyCount } from "../../src/baseline/baseline.ts";
import { parseBaseline } from "../../src/baseline/read.ts";
import { resolveBases } from "../../src/check/base.ts";
import { openRepository } from "../../src/git/repository.ts";
import { checkIn, newIn, recordBaselines } from "../support/check.ts";
import { scratchFolder } from "../support/repository.ts";
import { repositoryWithRule, ruleText } from "../support/rules.ts";

const BASELINE = ".linter-miner/baseline/no-old.json";
const RULE = { language: "python", files: ["src/**"] };
const READ = "def read_settings(path):\n    with open(path) as f:\n        return old(f)\n";
const FIXED = READ.replace("old", "fresh");
const UPLOAD = "def upload(request):\n    with open(request.file) as f:\n        return old(f)\n";
const REST = "def total(items):\n    return sum(item.price for item in items)\n";
const RENAMED = READ.replace(/\bf\b/g, "handle");
const [A, B] = ["src/a.py", "src/b.py"];

async function baselined(files = { [A]: READ + REST }, keys = RULE) {
  const repository = repositoryWithRule(files, keys);
  await recordBaselines(repository);
  return Object.assign(repository, { base: repository.commit("Record the baseline") });
}

describe.each(["baseline", "base"])("against the %s", (against) => {
  const judge = async (changes, files?, keys?) => {
    const repository = await baselined(files, keys);
    repository.commit("Change", changes);
    return checkIn(repository, against === "base" ? { bases: [repository.base] } : {});
  };

  test.each([
    ["a function in another file", { [A]: REST, [B]: READ }],
    ["a moved function with a new name", { [A]: REST, [B]: READ.replace("read_", "load_") }],
    [
      "a moved function that leaves a stub",
      { [A]: `def read_settings(p):\n    return b.read_settings(p)\n`, [B]: READ },
    ],
    [
      "a function that became a method",
      { [A]: REST, [B]: `class C:\n${READ.replace("(path", "(self, path").replace(/^(?=.)/gm, "    ")}` },
    ],
    ["a renamed function", { [A]: READ.replace("read_", "load_") + REST }],
    [
      "a renamed function with types",
      {
        [A]:
          READ.replace("read_settings(path)", "load(path: os.PathLike[t.AnyStr]) -> t.Dict[str, t.Any]") +
          REST,
      },
    ],
    [
      "a rewritten function made private",
      { [A]: "def _read_settings(url):\n    f = get(url)\n    return old(f)\n" },
    ],
    ["a renamed variable", { [A]: RENAMED + REST }],
    ["a renamed variable in a moved function", { [A]: REST, [B]: RENAMED }],
    ["a renamed variable in a renamed file", { [A]: null, [B]: RENAMED + REST }],
    ["an extracted helper", { [A]: `${READ.replace("old", "parse")}def parse(f):\n    return old(f)\n` }],
  ])("%s is neither new nor fixed", async (_, changes) => {
    expect((await judge(changes)).rules).toMatchObject([{ new: 0, baselined: 1, fixed: 0 }]);
  });

  test.each([
    ["a copy", { [B]: READ }, [`${B}:3`]],
    ["the copy beside a move", { [A]: REST, [B]: READ, "src/c.py": READ }, ["src/c.py:3"]],
    ["a copy whose original was fixed", { [A]: FIXED + REST, [B]: READ }, [`${B}:3`]],
    ["a copy with other names", { [A]: READ + REST + RENAMED.replace("read_", "load_") }, [`${A}:8`]],
    ["other code that looks alike", { [A]: REST, [B]: UPLOAD }, [`${B}:3`]],
    [
      "another variable that was there before",
      { [A]: READ.replace("old(f)", "old(path)") + REST },
      [`${A}:3`],
    ],
  ])("%s is new", async (_, changes, expected) => {
    expect(newIn(await judge(changes))).toEqual(expected);
  });

  test.each([
    [
      "go",
      "go",
      { kind: "call_expression", regex: "^old" },
      "package p\n",
      "func read(f File) T {\n\tcheck(f)\n\treturn old(f)\n}\n",
    ],
    [
      "typescript",
      "ts",
      { pattern: "old($A)" },
      "",
      "export const read = (f: File) => {\n  check(f);\n  return old(f);\n};\n",
    ],
    ["rust", "rs", { pattern: "old($A)" }, "", "fn read(f: File) -> T {\n    check(f);\n    old(f)\n}\n"],
    [
      "java",
      "java",
      { pattern: "old($A)" },
      "",
      "class C { T read(File f) {\n  check(f);\n  return old(f);\n} }\n",
    ],
  ])(
    "in %s, a moved function with a renamed variable is not new",
    async (language, end, rule, head, code) => {
      const changes = { [`a.${end}`]: head, [`b.${end}`]: head + code.replace(/\bf\b/g, "file") };
      const { rules } = await judge(changes, { [`a.${end}`]: head + code }, { language, rule });
      expect(rules).toMatchObject([{ new: 0, baselined: 1, fixed: 0 }]);
    },
  );

  test("of two equal findings, the one that moved is followed", async () => {
    const report = await judge(
      { [A]: "x = old(1)\n", [B]: "y = old(1)\n" },
      { [A]: "y = old(1)\nx = old(1)\n" },
    );
    expect(newIn(report)).toEqual([]);
  });

  test.each([
    ["out of its globs", { [A]: null, "lib/a.py": READ + REST }, "lib/a.py"],
    ["into a hidden folder", { [A]: REST, "src/.old/b.py": READ }, "src/.old/b.py"],
    ["into an ignored folder", { [A]: REST, "src/gen/b.py": READ }, "src/gen/b.py"],
    ["to another extension", { [A]: null, "src/a.txt": READ + REST }, "src/a.txt"],
  ])("a finding that went %s is named, and not fixed", async (_, changes, path) => {
    const report = await judge(changes, {
      [A]: READ + REST,
      ".linter-miner/config.yml": "check: { ignore: [src/gen] }",
    });
    expect(report.rules).toMatchObject([{ fixed: 0 }]);
    expect(report.notes).toContainEqual(expect.objectContaining({ code: "left-rule", path, line: 3 }));
  });

  test("a deleted finding is fixed, though a test has the same code", async () => {
    const { rules } = await judge({ [A]: REST }, { [A]: READ + REST, "tests/t.py": READ });
    expect(rules).toMatchObject([{ fixed: 1 }]);
  });
});

test("against a base, other code that looks alike is new in the same file too", async () => {
  const repository = await baselined();
  for (const code of [FIXED + UPLOAD, `\n\n\n${UPLOAD}`]) {
    repository.write({ [A]: code });
    expect(newIn(await checkIn(repository, { bases: [repository.base] }))).toEqual([`${A}:6`]);
  }
});

test("a move is followed when only one end of it is checked or pruned", async () => {
  const repository = await baselined();
  repository.write({ [A]: REST, [B]: READ });
  for (const path of [A, B])
    expect((await checkIn(repository, { paths: [path] })).rules).toMatchObject([{ new: 0, fixed: 0 }]);
  await recordBaselines(repository, "prune", { paths: [A] });
  expect(await checkIn(repository)).toMatchObject({ pass: true, notes: [] });
});

test("pruning keeps what was moved or renamed, and raises no count", async () => {
  const repository = await baselined({ [A]: READ, [B]: UPLOAD, "src/c.py": "old(1)\n" });
  const before = parseBaseline(repository.read(BASELINE), BASELINE);
  repository.commit("Change", { [A]: RENAMED, [B]: "", "src/c.py": "", "src/d.py": UPLOAD });
  await recordBaselines(repository, "prune");
  repository.commit("Prune");
  expect(raisesAnyCount(before, parseBaseline(repository.read(BASELINE), BASELINE))).toBe(false);
  expect(await checkIn(repository)).toMatchObject({ notes: [], rules: [{ new: 0, baselined: 2, fixed: 0 }] });
});

test("a shallow clone follows a move by its fingerprint, and still reports a copy", async () => {
  const repository = await baselined();
  repository.commit("Move", { [A]: REST, [B]: READ, "src/c.py": READ });
  const root = scratchFolder();
  repository.git("clone", "-q", "--depth=1", `file://${repository.root}`, root);
  expect(newIn(await checkIn({ root }))).toEqual(["src/c.py:3"]);
});

test("a renamed rule keeps its baseline, which pruning spares and recording renames", async () => {
  const repository = await baselined();
  repository.write({ ".linter-miner/rules/no-old.yml": ruleText({ ...RULE, id: "use-fresh" }) });
  expect(await recordBaselines(repository, "prune")).toEqual({ write: [], remove: [] });
  expect(await checkIn(repository)).toMatchObject({
    pass: true,
    notes: [{ path: BASELINE, message: expect.stringContaining("use-fresh.json") }],
  });
  expect((await recordBaselines(repository)).remove).toEqual([BASELINE]);
  expect(await checkIn(repository)).toMatchObject({ pass: true, notes: [] });
});

test("a change that leaves a rule without its baseline is told so", async () => {
  const repository = await baselined();
  repository.write({ [BASELINE]: null });
  expect((await checkIn(repository, { bases: [repository.base] })).notes).toMatchObject([
    { code: "missing-baseline" },
  ]);
});

test("what a merge brings in is not new, while it is under way or after a criss-cross", async () => {
  const repository = repositoryWithRule({ README: "" }, RULE);
  const { git, commit } = repository;
  const newSince = async (revision) => {
    const bases = await resolveBases(await openRepository(repository.root), revision);
    return newIn(await checkIn(repository, { bases, changedOnly: true }));
  };
  git("branch", "pr");
  const slip = commit("Slip", { [A]: READ });
  git("checkout", "-q", "pr");
  commit("Notes", { NOTES: "" });
  git("checkout", "-q", "main");
  git("merge", "-q", "--no-edit", "pr");
  git("checkout", "-q", "pr");
  git("merge", "-q", "--no-commit", slip);
  repository.write({ [B]: UPLOAD });
  expect([await newSince("HEAD"), await newSince("main")]).toEqual([[`${B}:3`], [`${B}:3`]]);
  commit("Merge");
  expect(await newSince("main")).toEqual([`${B}:3`]);
});
