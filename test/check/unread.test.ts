import { symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkIn, newIn, recordBaselines } from "../support/check.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";
import { repositoryWithRule, ruleText } from "../support/rules.ts";

const RULE = ".linter-miner/rules/no-old.yml";
const NOTHING = { write: [], remove: [] };
const noted = ({ notes }) => notes.map(({ code, path }) => `${code} ${path}`);

async function baselined() {
  const repository = repositoryWithRule({ "a/x.ts": "old(1);\n", "b/y.ts": "old(2);\n" });
  await recordBaselines(repository);
  repository.commit("Record the baseline");
  return repository;
}

test("a sparse checkout is judged as a whole one is", async () => {
  const repository = await baselined();
  repository.commit("Slip", { "b/z.ts": "old(3);\n" });
  repository.git("sparse-checkout", "set", "a");
  repository.write({ "a/x.ts": "old(1);\nold(4);\n" });
  const report = await checkIn(repository);
  expect([newIn(report), report.notes]).toEqual([["a/x.ts:2", "b/z.ts:1"], []]);
  expect(await recordBaselines(repository, "prune")).toEqual(NOTHING);
});

test("what a sparse and partial clone lacks is named and never pruned, and lacking rules are an error", async () => {
  const origin = await baselined();
  origin.git("config", "uploadpack.allowFilter", "true");
  const clone = { root: scratchFolder() };
  origin.git("clone", "-q", "--sparse", "--filter=blob:none", `file://${origin.root}`, clone.root);
  await expect(checkIn(clone)).rejects.toThrow("git sparse-checkout add .linter-miner");
  origin.git("-C", clone.root, "sparse-checkout", "add", ".linter-miner", "a");
  const report = await checkIn(clone);
  expect([noted(report), report.rules[0].fixed]).toEqual([["skipped-file b/y.ts"], 0]);
  expect(await recordBaselines(clone)).toEqual(NOTHING);
});

test.each([
  ["a source that became binary", { "b/y.ts": "old(2);\n\0" }],
  ["a rule whose file was emptied", { [RULE]: "" }],
])("the entries of %s stay", async (_, changes) => {
  const repository = await baselined();
  repository.write(changes);
  expect(await recordBaselines(repository, "prune")).toEqual(NOTHING);
});

test.each([".linter-miner", ".linter-miner/rules", RULE])("%s as a link is an error", async (path) => {
  const repository = makeRepository({ "shared/no-old.yml": ruleText() });
  if (path !== ".linter-miner") repository.write({ [path.replace(/[^/]*$/, ".keep")]: "" });
  symlinkSync(`${repository.root}/shared`, `${repository.root}/${path}`);
  await expect(checkIn(repository)).rejects.toThrow(`${path} is a symbolic link`);
});

test("rules in a submodule are an error, and sources in one are named", async () => {
  const repository = repositoryWithRule({ "a.ts": "" });
  const shared = makeRepository({ "r.yml": ruleText({ id: "r" }) });
  const add = (path) =>
    repository.git("-c", "protocol.file.allow=always", "submodule", "add", shared.root, path);
  add("lib");
  expect(noted(await checkIn(repository))).toEqual(["skipped-file lib"]);
  add(".linter-miner/rules/shared");
  await expect(checkIn(repository)).rejects.toThrow("rules/shared is a repository of its own");
});

test.each([".*", "*.yml", ".linter-miner/"])("a rule that %s hides from git still runs", async (pattern) => {
  const repository = makeRepository({
    ".gitignore": `${pattern}\n`,
    "a.ts": "old(1);\n",
    [RULE]: ruleText(),
  });
  expect(newIn(await checkIn(repository))).toEqual(["a.ts:1"]);
});

test.each([RULE, ".linter-miner/config.yml", ".linter-miner/baseline/no-old.json"])(
  "%s in Latin-1 is an error",
  async (path) => {
    const repository = repositoryWithRule({ [path]: Buffer.from("# café\n", "latin1") });
    await expect(checkIn(repository)).rejects.toThrow(`${path} is not valid UTF-8`);
  },
);

test("every rule and source that is not used is named", async () => {
  const repository = repositoryWithRule({
    ".github/scripts/a.ts": "",
    ".linter-miner/rules/other.yml.txt": "",
    ".linter-miner/stray.yml": "",
    [`testdata/p/${RULE}`]: ruleText(),
    "packages/p/.linter-miner/config.yml": "",
    "latin.ts": Buffer.from("old(1); // café", "latin1"),
  });
  symlinkSync("latin.ts", `${repository.root}/link.ts`);
  writeFileSync(Buffer.from(`${repository.root}/café.ts`, "latin1"), "");
  const report = await checkIn(repository);
  expect(newIn(report)).toEqual(["latin.ts:1"]);
  expect(noted(report).sort()).toEqual([
    "not-utf8 latin.ts",
    "rule-not-read .linter-miner/rules/other.yml.txt",
    "rule-not-read .linter-miner/stray.yml",
    "rule-not-read packages/p/.linter-miner/config.yml",
    "rule-not-read testdata/p/.linter-miner",
    "skipped-file .github",
    "skipped-file caf\ufffd.ts",
    "skipped-file link.ts",
  ]);
});

test("a path that was named and that no rule covers gets a note", async () => {
  const repository = repositoryWithRule({ "a.ts": "", "page.astro": "", "docs/a.md": "" });
  const report = await checkIn(repository, { paths: ["a.ts", "page.astro", "docs"] });
  expect(noted(report)).toEqual(["skipped-file page.astro", "skipped-file docs"]);
});

test("an edit that git was told to overlook counts as a change", async () => {
  const repository = await baselined();
  repository.git("update-index", "--assume-unchanged", "a/x.ts");
  repository.write({ "a/x.ts": "old(1);\nold(3);\n" });
  expect(newIn(await checkIn(repository, { bases: ["HEAD"], changedOnly: true }))).toEqual(["a/x.ts:2"]);
});
