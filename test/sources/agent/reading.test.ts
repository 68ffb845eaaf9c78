import { expect, test } from "vitest";
import { historyTools } from "../../../src/sources/agent/history.ts";
import { readingTools } from "../../../src/sources/agent/reading.ts";
import { groundsOf, shopRepository } from "../../support/agent.ts";

const repository = shopRepository({
  "old/settings.env": "PASSPHRASE=removed\n",
  "notes/saved on Windows.py": "\ufeffa = '--help'\r\nb = 2\r\n",
  "old/steps.py": Array.from({ length: 12 }, (_, index) => `step_${index}()\n`).join(""),
  "notes/app.js": "get(address);".repeat(100),
  "notes/big.js": `${"load_daily();".repeat(200_000)}\n`,
  "notes/long.txt": "filler\n".repeat(200_000),
});
repository.commit("Take the passphrase out", { "old/settings.env": null, "old/steps.py": null });
const snapshot = await groundsOf(repository);
const tools = [readingTools, historyTools].flatMap((toolsOf) => toolsOf(async () => snapshot));
const run = (name, input) => tools.find((tool) => tool.name === name).run(input);

test.each([
  ["list_files", {}, "notes/\nreport/\nshop/"],
  ["list_files", { path: "./report/" }, "report/daily.py"],
  [
    "search_code",
    { text: "get(address)" },
    "1 matching lines, without those of 1 minified file.\nreport/daily.py:5: page = requests.get(address)",
  ],
  [
    "search_code",
    { text: "load_daily" },
    "1 matching lines, without those of 1 minified file.\nreport/daily.py:4: def load_daily(address):",
  ],
  [
    "search_code",
    { text: "--help", path: "notes" },
    "1 matching lines.\nnotes/saved on Windows.py:1: a = '--help'",
  ],
  [
    "search_code",
    { text: "filler" },
    expect.stringMatching(/^At least \d+ matching.*… and \d+ more\. Ask for page 2\.$/s),
  ],
  ["read_file", { path: "notes/saved on Windows.py" }, "1\ta = '--help'\n2\tb = 2"],
  ["read_file", { path: "report/daily.py", line: 6 }, "6\t    return page.text"],
  [
    "read_file",
    { path: "report/daily.py", lines: 1 },
    "1\timport requests\n… and 5 more. Go on from line 2.",
  ],
  [
    "search_code",
    { text: "^[\\w]\\s=\\s(?:\\d)", regex: true },
    "1 matching lines.\nnotes/saved on Windows.py:2: b = 2",
  ],
  [
    "search_commits",
    { text: "STOP (cart|tax)", regex: true },
    `${repository.fixes[0].slice(0, 10)} 2024-01-21 Stop cart from hanging`,
  ],
  ["search_commits", { text: "hanging", path: "report" }, "No commit was found."],
  ["search_history", { text: "PASSPHRASE" }, "No commit was found."],
  [
    "show_syntax_tree",
    { language: "py", code: "a or b" },
    'module\n  expression_statement\n    boolean_operator\n      left: identifier "a"\n      operator: or "or"\n      right: identifier "b"',
  ],
])("%s %j", async (name, input, text) => {
  expect(await run(name, input)).toEqual({ text });
});

test("the history shows each change at the line that a cited fix needs", async () => {
  const [first] = repository.fixes;
  const change = "-    page = requests.get(address)\n+    page = requests.get(address, timeout=5)";
  const found = await run("search_history", { text: "get(address,", path: "shop/cart.py" });
  expect(found.text).toBe(`${first} 2024-01-21 Stop cart from hanging\nshop/cart.py:5\n${change}`);
  expect(
    (await run("search_history", { text: "timeout", path: "shop" })).text.match(/hanging/g),
  ).toHaveLength(3);
  expect((await run("show_commit", { commit: first.slice(0, 7) })).text).toContain(change);
});

test("of a long change, the history shows the lines with the text", async () => {
  const { text } = await run("search_history", { text: "step_7" });
  expect(text.split("\n").slice(1, 3)).toEqual(["old/steps.py:8", "-step_7()"]);
});

test("the searches of the history go page by page, and a commit is shown with its body", async () => {
  const own = shopRepository();
  const ids = Array.from({ length: 22 }, (_, index) =>
    own.commit(`Raise the limit to ${index}\n\nIt was too low.`, { "limit.py": `LIMIT = ${index}\n` }),
  ).toReversed();
  own.commit("Add a note", { "note.py": "NOTE = 1\n" });
  const checkout = await groundsOf(own);
  const ask = async (name, input) =>
    (
      await historyTools(async () => checkout)
        .find((tool) => tool.name === name)
        .run(input)
    ).text;
  const sought = { text: "LIMIT = \\d+", regex: true };
  expect(await ask("search_history", sought)).toMatch(/Ask for page 2\.$/);
  expect((await ask("search_history", { ...sought, page: 2 })).match(/^\w{40}/gm)).toEqual(ids.slice(10, 20));
  expect(await ask("search_history", { ...sought, page: 3 })).not.toContain("Ask for");
  expect(await ask("search_commits", { text: "too low" })).toMatch(/Ask for page 2\.$/);
  expect((await ask("search_commits", { text: "too low", page: 2 })).match(/to \d+/g)).toEqual([
    "to 1",
    "to 0",
  ]);
  expect(await ask("show_commit", { commit: ids[0] })).toContain("Raise the limit to 21\n\nIt was too low.");
});

test("bad input is answered with its cause", async () => {
  const unmerged = repository.git("commit-tree", "HEAD^{tree}", "-p", "HEAD", "-m", "Not on this branch");
  for (const [name, input, cause] of [
    ["read_file", {}, "at path"],
    ["read_file", { path: "report/daily.py", line: 7 }, "ends at line 6"],
    ["search_code", { text: "page", path: "../shop" }, "no tracked file or folder"],
    ["search_code", { text: "a\nb" }, "one line"],
    ["search_code", { text: "page(", regex: true }, "Invalid regular expression"],
    ["search_code", { text: "a(?!b)", regex: true }, "lookaround"],
    ["search_code", { text: "page", page: 9 }, "last page is 1"],
    ["search_history", { text: "page", path: "../shop" }, "outside the repository"],
    ["show_commit", { commit: "--all" }, "a commit's id"],
    ["show_commit", { commit: unmerged }, "no commit of this history"],
    ["show_syntax_tree", { language: "pyton", code: "a" }, 'Did you mean "python"?'],
  ]) {
    expect(await run(name, input)).toEqual({ isError: true, text: expect.stringContaining(cause) });
  }
});

test("the history shows a fix to a component's script", async () => {
  const component = (call) => ({ "web/Cart.vue": `<script>\n${call}\n</script>\n` });
  const shop = shopRepository(component("load(a)"));
  const commit = shop.commit("Fix the cart", component("load(a, 5)"));
  const show = historyTools(() => groundsOf(shop)).find(({ name }) => name === "show_commit");
  expect((await show.run({ commit })).text).toContain("-load(a)\n+load(a, 5)");
});
