import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startEditor } from "../../bench/editor-client.ts";
import { recordBaselines } from "../support/check.ts";
import { cliPath } from "../support/cli.ts";
import { rule } from "../support/clients.ts";
import { scratchFolder } from "../support/repository.ts";
import { repositoryWithRule } from "../support/rules.ts";

// One server serves every repository here.
const editor = await startEditor(cliPath, "--stdio", `--clientProcessId=${process.pid}`);
afterAll(async () => expect(await editor.stop()).toBe(0));

const uriOf = ({ root }, path) => pathToFileURL(join(root, path)).href;
const applied = (text, { edit }) =>
  TextDocument.applyEdits(TextDocument.create("", "", 0, text), Object.values(edit.changes)[0]);
const levels = (diagnostics) => diagnostics.map(({ code, severity }) => `${code} ${severity}`);

test.each(["", "\ufeff"])(
  "places count UTF-16 units, in a file never saved, with CRLF after %j",
  async (mark) => {
    const repository = repositoryWithRule({}, { fix: "fresh($A)", metadata: { adr: "adr/1 ü#.md" } });
    const uri = uriOf(repository, "new folder/ü #1.ts");
    const text = `${mark}f("😀", old("😀"));\r\n\told(2);\r\n`;
    const [first, second] = await editor.open(uri, text);
    expect(first).toMatchObject({
      range: {
        start: { line: 0, character: 8 + mark.length },
        end: { line: 0, character: 17 + mark.length },
      },
      codeDescription: { href: uriOf(repository, "adr/1 ü#.md") },
    });
    expect(second.range.start).toEqual({ line: 1, character: 1 });
    expect((await editor.actions(uri, 1)).map((action) => applied(text, action))).toEqual([
      text.replace("old(2", "fresh(2"),
      text.replace("\t", "\t// nolint:no-old // TODO: say why\r\n\t"),
    ]);
    const [all] = await editor.actions(uri, 0, ["source.fixAll"]);
    expect(applied(text, all)).toBe(text.replaceAll("old", "fresh"));
  },
);

test.each([
  [{ fix: "fresh($A)", metadata: { suppressible: false } }, ["Fix no-old"]],
  [{ fix: "$A * $A" }, ["Suppress no-old, with a reason"]],
  [
    { fix: "fresh($A)", metadata: { fixSafety: "unsafe", suppressible: false } },
    ["Fix no-old (unsafe: right only sometimes)"],
  ],
])("a rule with %j offers %j", async (keys, titles) => {
  const uri = uriOf(repositoryWithRule({}, keys), "a.ts");
  await editor.open(uri, "old(next());\n");
  expect((await editor.actions(uri, 0)).map(({ title }) => title)).toEqual(titles);
});

test("it follows the baseline, the config and the rules, with a client that watches nothing", async () => {
  const repository = repositoryWithRule({ "a.ts": "old(1);\n" });
  const uri = uriOf(repository, "a.ts");
  const until = (...wanted) =>
    editor.next(uri, ({ diagnostics }) => `${levels(diagnostics)}` === `${wanted}`);
  expect(levels(await editor.open(uri, "old(1);\n"))).toEqual(["no-old 1"]);
  await Promise.all([until("no-old 4"), recordBaselines(repository)]);
  repository.write(rule("no-one", { severity: "info", rule: { pattern: "1" } }));
  await until("no-old 4", "no-one 3");
  repository.write({ ".linter-miner/config.yml": "check: { ignore: [a.ts] }\n" });
  await until();
});

test("a broken baseline is told once, however much is typed, and again if it breaks again", async () => {
  const path = ".linter-miner/baseline/no-old.json";
  const repository = repositoryWithRule({ [path]: "{" });
  const uri = uriOf(repository, "a.ts");
  editor.messages.length = 0;
  await editor.open(uri, "old(1);\n");
  expect(await editor.edit(uri, "old(2);\n")).toEqual([]);
  expect(editor.messages).toEqual([expect.stringContaining(`${path} is not valid JSON`)]);
  repository.write({ [path]: null });
  expect(levels(await editor.edit(uri, "old(3);\n"))).toEqual(["no-old 1"]);
  repository.write({ [path]: "{" });
  await editor.edit(uri, "old(4);\n");
  expect(editor.messages).toHaveLength(2);
});

test("after a burst of edits the last one is answered, and closing clears it", async () => {
  const uri = uriOf(repositoryWithRule({}), "a.ts");
  await editor.open(uri, "");
  const answers = Array.from({ length: 30 }, (_, index) => editor.edit(uri, "old(1);\n".repeat(index + 1)));
  expect(await answers.at(-1)).toHaveLength(30);
  editor.notify("didClose", { uri });
  expect(await editor.next(uri)).toEqual([]);
});

test("a suppression without a reason says so", async () => {
  const uri = uriOf(repositoryWithRule({}), "a.ts");
  expect(levels(await editor.open(uri, "old(1); // nolint:no-old\n"))).toEqual([
    "no-old 1",
    "suppression-without-reason 3",
  ]);
});

test("what check does not read has no findings, and no message", async () => {
  const repository = repositoryWithRule({ ".gitignore": "built/\n", "built/a.ts": "old(1);\n" });
  editor.messages.length = 0;
  for (const uri of [uriOf(repository, "built/a.ts"), uriOf({ root: scratchFolder() }, "a.ts")])
    expect(await editor.open(uri, "old(1);\n")).toEqual([]);
  editor.open("untitled:Untitled-1", "old(1);\n");
  expect(await editor.actions("untitled:Untitled-1", 0)).toEqual([]);
  expect(editor.messages).toEqual([]);
});
