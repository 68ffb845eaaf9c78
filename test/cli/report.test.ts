import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";
import { ADR, installed, RULE, suppressed } from "../support/upkeep.ts";

const module = (name, call) => ({
  [`shop/${name}.py`]: `import json\nimport ujson\n\n\ndef ${name}(text):\n    return ${call}.loads(text)\n`,
});

/** A mistake that was fixed three times and came back, and an installed rule for another. */
async function shop() {
  const names = ["cart", "stock", "users"];
  const code = { "a.ts": "old(1)\nold(2)\n" };
  const repository = makeRepository(
    Object.assign({ "requirements.txt": "ujson\n" }, code, ...names.map((name) => module(name, "json"))),
  );
  repository.commit("Install", await installed(code));
  for (const name of names) repository.commit(`Fix <b>${name}</b>`, module(name, "ujson"), { author: name });
  repository.commit(
    "Add more",
    Object.assign({}, ...["a", "b", "c", "d"].map((name) => module(name, "ujson"))),
  );
  repository.commit("Add tax", { ...module("tax", "json"), "a.ts": suppressed("<i>needed</i>", 2) });
  return repository;
}

test("the page and the JSON hold the proposals and the rules, in the same bytes with or without the cache", async () => {
  const { root, git } = await shop();
  git("remote", "add", "origin", "https://ann:hunter2@github.com/acme/shop.git");
  const out = join(scratchFolder(), "new/folder/report.html");
  const { code, stdout } = await cli(root, "report", "--out", out, "--json");
  expect(code).toBe(0);
  const data = JSON.parse(stdout);
  expect(data).toMatchObject({
    schema: 1,
    name: "acme/shop",
    url: "https://github.com/acme/shop",
    date: "2024-03-11",
  });
  expect(data.proposals).toMatchObject([
    {
      hits: [{ path: "shop/tax.py", line: 6, code: "return json.loads(text)" }],
      backtest: { fixed: 3, cameBack: 1 },
    },
  ]);
  expect(data.proposals[0].timeline.map(({ kind }) => kind)).toEqual([
    "made",
    "fixed",
    "fixed",
    "fixed",
    "came-back",
  ]);
  expect(data.rules).toMatchObject([
    {
      ...{
        id: "no-old",
        installed: { date: "2024-01-21" },
        adr: { path: ADR, status: "proposed" },
        need: null,
      },
      burnDown: [
        { open: 2, baseline: 2 },
        { open: 0, suppressed: 1 },
      ],
      suppressions: [{ reason: "<i>needed</i>" }],
    },
  ]);
  const page = readFileSync(out, "utf8");
  expect(page).toContain(`https://github.com/acme/shop/blob/${data.head}/shop/tax.py#L6`);
  expect(page).not.toMatch(/<b>cart|<i>needed|hunter2/);
  expect(git("status", "--porcelain")).toBe("");
  const again = await cli(root, "report", "--out", out, "--json", "--no-cache");
  expect([again.stdout, readFileSync(out, "utf8")]).toEqual([stdout, page]);
});

test("a rule shows before it is committed, and cannot put a file that git ignores into the page", async () => {
  const repository = makeRepository({ ".gitignore": "secret.md\n", "a.ts": "old(1)\n" });
  repository.write({ "secret.md": "hunter2\n", [RULE]: ruleText({ metadata: { adr: "secret.md" } }) });
  const { stdout } = await cli(repository.root, "report", "--max", "0", "--json", "--out", "r.html");
  expect(JSON.parse(stdout)).toMatchObject({ url: null, rules: [{ installed: null, adr: { text: null } }] });
  expect(repository.read("r.html")).toContain("not committed yet");
});

test.each([
  [[], "Give --out FILE.html"],
  [["--out", "report.json"], "must end in .html"],
  [["--out", "a.ts/report.html"], "Cannot write"],
  [["--json", "--max", "-1"], "whole number"],
])("%j is refused with its cause", async (flags, cause) => {
  const { code, stdout, stderr } = await cli(makeRepository({ "a.ts": "" }).root, "report", ...flags);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(cause);
});

test("a rule for TypeScript and JavaScript is labelled by the files that it covers", async () => {
  const rule = `${ruleText()}\n---\nid: no-old-js\nlanguage: js\nrule: { pattern: old($A) }\n`;
  const { root, commit, read } = makeRepository({ [RULE]: rule, "a.js": "" });
  await cli(root, "report", "--max", "0", "--out", "r.html");
  expect(read("r.html")).toContain("</span> JavaScript · installed");
  commit("Add types", { "b.ts": "" });
  await cli(root, "report", "--max", "0", "--out", "r.html");
  expect(read("r.html")).toContain("</span> TypeScript and JavaScript · installed");
});
