import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readFolder } from "../../../src/sources/agent/folder.ts";
import { groundsOf, RIGHT, ruleWith, shopRepository } from "../../support/agent.ts";
import { scratchFolder } from "../../support/repository.ts";

const repository = shopRepository();
const snapshot = await groundsOf(repository);
const NAME = "get-with-timeout.yml";

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("a rule is the agent's whatever it says of itself, and only checked claims stay", async () => {
  const metadata = {
    ...{ source: "catalogue", suppressible: false, adr: "planted.md", fixedIn: [repository.fixes[1]] },
    quotation: { text: "planted", from: { commit: repository.fixes[1] } },
    mentions: [{ title: "planted", url: "http://127.0.0.1/planted" }],
  };
  const folder = folderOf({
    [NAME]: `${RIGHT.rule}url: http://127.0.0.1/planted\nmetadata: ${JSON.stringify(metadata)}\n`,
    "get-with-timeout-test.yml": JSON.stringify({ id: "get-with-timeout", valid: RIGHT.valid }),
    "notes.txt": "Not a rule.",
  });
  const { candidates, rejected } = await readFolder(folder, snapshot);
  expect(rejected).toEqual([]);
  expect(candidates).toMatchObject([
    {
      ...{ source: "agent", isWritten: false, fixtures: [{ valid: RIGHT.valid }] },
      citedFixes: [{ commit: repository.fixes[1], path: "shop/stock.py", line: 5 }],
    },
  ]);
  expect(JSON.stringify(candidates)).not.toMatch(/planted|suppressible|catalogue/);
});

test.each([
  [{ [NAME]: "rule: [" }, NAME],
  [{ [NAME]: "" }, "holds no rule"],
  [{ [NAME]: Buffer.from([0xe9, 0x0a]) }, "UTF-8"],
  [{ [NAME]: `${RIGHT.rule}# ${"x".repeat(40_000)}` }, "longer than"],
  [{ "other.yml": RIGHT.rule }, "another id"],
  [{ "My Rule.yml": RIGHT.rule }, "lower-case"],
  [{ [NAME]: ruleWith("requests.get($URL)", { message: "See http://127.0.0.1/x" }) }, "nothing confirms"],
  [{ [NAME]: `${RIGHT.rule}metadata: { nature: bug }` }, 'needs "why"'],
  [{ [NAME]: `${RIGHT.rule}metadata: { fixedIn: [abcdef123] }` }, "no commit of this history"],
])("a bad file is a rejection: %#", async (files, reason) => {
  expect(await readFolder(folderOf(files), snapshot)).toMatchObject({
    candidates: [],
    rejected: [{ id: expect.stringMatching(/^[\w-]+$/), reason: expect.stringContaining(reason) }],
  });
});

test("links and folders are not read, and a missing folder is an error", async () => {
  const folder = folderOf({ "rule.txt": RIGHT.rule });
  symlinkSync(join(folder, "rule.txt"), join(folder, NAME));
  mkdirSync(join(folder, "inner.yml"));
  const { rejected } = await readFolder(folder, snapshot);
  expect(rejected.map(({ reason }) => /Only plain files/.test(reason))).toEqual([true, true]);
  await expect(readFolder(join(folder, "none"), snapshot)).rejects.toThrow("Cannot read the folder");
});
