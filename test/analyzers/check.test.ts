import { describe, expect, test } from "vitest";
import { formatBaseline } from "../../src/baseline/write.ts";
import { parseRule } from "../../src/rule/read.ts";
import { PROJECT_RULE, projectRule, totalling } from "../support/analyzers.ts";
import { checkIn, newIn, recordBaselines } from "../support/check.ts";
import { verdictOfEdits } from "../support/gate.ts";
import { makeRepository } from "../support/repository.ts";

const exporting = (names) => [...names].map((name) => `export const ${name} = 1;\n`).join("");
const schema = (mark = "") =>
  `type Query { user: User } type User { name: ID @deprecated, nick: ID ${mark} }`;
const query = (name, field) => `query ${name} { user { ${field} } }\n`;

/** A rule, code with old findings, and changes with the findings that are new after each. */
const CASES = {
  "readme-required": [
    { folders: "p/*" },
    { "p/a/x.ts": "", "p/b/x.ts": "", "p/b/README.md": "" },
    [
      ["a rename", { "p/a/x.ts": null, "p/c/x.ts": "" }, []],
      ["a deleted README", { "p/b/README.md": null }, ["p/b/README.md:1"]],
      ["a fix here and a lack there", { "p/a/README.md": "", "p/c/x.ts": "" }, ["p/c/README.md:1"]],
    ],
  ],
  "max-exports": [
    { max: 2 },
    { "a.ts": exporting("abc") },
    [
      ["a rename", { "a.ts": null, "lib/b.ts": exporting("abc") }, []],
      ["another first export", { "a.ts": exporting("zbc") }, []],
      ["a copy", { "b.ts": exporting("abc") }, ["b.ts:1"]],
      ["a fix here and an excess there", { "a.ts": exporting("a"), "b.ts": exporting("xyz") }, ["b.ts:1"]],
    ],
  ],
  "near-duplicates": [
    {},
    { "b.ts": totalling("one"), "c.ts": totalling("two") },
    [
      ["a move and a rename", { "c.ts": "", "a.ts": `\n${totalling("three")}` }, []],
      ["an edit", { "c.ts": totalling("two", undefined, " log(sum);") }, []],
      ["a third copy", { "a.ts": totalling("three") }, ["a.ts:1"]],
    ],
  ],
  "graphql-deprecated": [
    {},
    { "schema.graphql": schema(), "a.gql": query("A", "name"), "b.gql": query("B", "nick") },
    [
      ["a move and a rename", { "a.gql": null, "c.ts": `gql\`${query("C", "name")}\`` }, []],
      ["a new fragment", { "a.gql": query("A", "...F"), "f.gql": "fragment F on User { name }" }, []],
      [
        "a fix here and a use there",
        { "a.gql": query("A", "__typename"), "c.gql": query("C", "name") },
        ["c.gql:1"],
      ],
      ["a change to the schema alone", { "schema.graphql": schema("@deprecated") }, ["b.gql:1"]],
    ],
  ],
};

describe.each(Object.entries(CASES))("%s", (analyzer, [options, files, changes]) => {
  test.each(changes)("%s, by the baseline and by the base", async (_, change, expected) => {
    const repository = makeRepository({ ...files, [PROJECT_RULE]: projectRule(analyzer, options) });
    await recordBaselines(repository);
    const base = repository.commit("Record");
    repository.write(change);
    expect(newIn(await checkIn(repository))).toEqual(expected);
    expect(newIn(await checkIn(repository, { bases: [base], changedOnly: true }))).toEqual(expected);
    await recordBaselines(repository, "prune");
    expect(newIn(await checkIn(repository))).toEqual(expected);
  });
});

test("a file that is named is compared with all the others, and only it is reported", async () => {
  const files = {
    "a.ts": totalling("one"),
    "b.ts": totalling("two"),
    [PROJECT_RULE]: projectRule("near-duplicates"),
  };
  expect(newIn(await checkIn(makeRepository(files), { paths: ["b.ts"] }))).toEqual(["b.ts:1"]);
});

test("pruning keeps the entry of a file that the rule skipped", async () => {
  const repository = makeRepository({
    "a.ts": exporting("abc"),
    [PROJECT_RULE]: projectRule("max-exports", { max: 2 }),
  });
  await recordBaselines(repository);
  repository.write({ "a.ts": `${exporting("abc")}f(${"[".repeat(20_000)}${"]".repeat(20_000)});\n` });
  expect(await checkIn(repository)).toMatchObject({
    notes: [{ code: "skipped-file" }],
    rules: [{ fixed: 0 }],
  });
  expect(await recordBaselines(repository, "prune")).toEqual({ write: [], remove: [] });
});

test("a change that brings the schema, the rule and its baseline blames nobody", async () => {
  const repository = makeRepository({ "a.gql": query("A", "name") });
  repository.write({ "schema.graphql": schema(), [PROJECT_RULE]: projectRule("graphql-deprecated") });
  await recordBaselines(repository);
  const { findings } = await checkIn(repository, { bases: [repository.git("rev-parse", "HEAD")] });
  expect(findings).toMatchObject([{ state: "baselined" }]);
});

test.each([
  [projectRule("max-exports", { maks: 2 }), /p\.yml at options: unknown key "maks"\. Did you mean "max"/],
  [projectRule("max-exports", { max: "many" }), /p\.yml at options\.max: expected a whole number/],
  [projectRule("max-export"), /p\.yml at analyzer: .* Did you mean "max-exports"/],
  ["severity: error", /p\.yml at analyzer: it is missing/],
  [projectRule("readme-required"), /p\.yml at options\.folders: it is missing/],
])("%j is refused", (text, error) => {
  expect(() => parseRule(text, PROJECT_RULE)).toThrow(error);
});

describe("the gate", () => {
  const BASELINE = ".linter-miner/baseline/p.json";
  const rule = (more = {}, max = 2) => projectRule("max-exports", { max }, { ignores: ["old/**"], ...more });
  const baseline = (...paths) =>
    formatBaseline(
      "p",
      paths.map((path) => ({ path, fingerprint: "0123456789ab" })),
    );
  const base = { [PROJECT_RULE]: rule(), [BASELINE]: baseline("a.ts"), "a.ts": exporting("abc") };

  test.each([
    ["removing the rule", { [PROJECT_RULE]: null }, true],
    ["a higher limit", { [PROJECT_RULE]: rule({}, 3) }, true],
    ["a lower severity", { [PROJECT_RULE]: rule({ severity: "warning" }) }, true],
    ["ignoring more", { [PROJECT_RULE]: rule({ ignores: ["**"] }) }, true],
    ["a longer baseline", { [BASELINE]: baseline("a.ts", "b/a.ts") }, true],
    ["moving a finding out of reach", { "old/a.ts": { from: "a.ts" } }, true],
    ["moving it with its entry", { "b/a.ts": { from: "a.ts" }, [BASELINE]: baseline("b/a.ts") }, false],
    ["another message", { [PROJECT_RULE]: rule({ message: "Split it." }) }, false],
  ])("%s", async (_, edits, required) => {
    expect(await verdictOfEdits(base, edits)).toMatchObject({ required, pass: !required });
  });
});
