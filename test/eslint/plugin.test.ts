import { rmSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { recordBaselines } from "../support/check.ts";
import { cli, dist, projectRoot } from "../support/cli.ts";
import {
  documented,
  inEslint,
  newPlaces,
  reportedBy,
  repositoryWithFindings,
  rule,
} from "../support/clients.ts";
import { makeRepository } from "../support/repository.ts";

const config = { "eslint.config.mjs": documented("js").replace("linter-miner/eslint", `${dist}/eslint.js`) };
const eslint = ({ root }, ...args) => inEslint(`${projectRoot}node_modules/.bin/eslint`, root, ...args);
const script = (id, keys) => rule(id, { language: "javascript", ...keys });

/** As an editor's extension does: one process, and text that is not saved. */
async function lint({ root }, text, options = {}) {
  const [result] = await new ESLint({ cwd: root, ...options }).lintText(text, { filePath: "a.js" });
  return result;
}

test("ESLint reports what check calls new, and its cache follows the baseline", async () => {
  const repository = await repositoryWithFindings();
  repository.write(config);
  const { code, places, messages } = await eslint(repository, "--cache");
  expect(places).toEqual(newPlaces(await reportedBy(repository, "shop/cart.js", "utf16le")));
  expect(messages).toMatchObject([
    {
      ruleId: "linter-miner/errors",
      severity: 2,
      message: "Use fresh. [no-old] (ADR: docs/adr/0001 zones.md)",
    },
    { ruleId: "linter-miner/warnings", severity: 1 },
  ]);
  expect(code).toBe(1);
  await recordBaselines(repository);
  expect(await eslint(repository, "--cache")).toMatchObject({ code: 0, places: [] });
});

test("the cache follows a type in another file, in a config that names the plugin itself", async () => {
  const opening = (type) =>
    `export class Conn {}\nexport class File {}\nexport function open(): ${type} {}\n`;
  const repository = makeRepository({
    "eslint.config.mjs": `import plugin from "${dist}/eslint.js";
      export default [{ plugins: { "linter-miner": plugin }, rules: { "linter-miner/errors": "error" } }];`,
    ...script("no-close", { rule: { pattern: "$C.close()" }, metadata: { where: { C: { type: "Conn" } } } }),
    "db.ts": opening("File"),
    "use.js": 'import { open } from "./db";\nopen().close();\n',
  });
  expect(await eslint(repository, "--cache")).toMatchObject({ code: 0, places: [] });
  repository.write({ "db.ts": opening("Conn") });
  expect(await eslint(repository, "--cache")).toMatchObject({ code: 1, messages: [{ line: 2 }] });
});

test.each([
  ["many uses of one import", `import { old } from "old";\n\n${"old(1);\n".repeat(12)}`],
  [
    "two imports",
    'import { old } from "old";\nimport { pow } from "pow";\n\nold(1);\npow(a);\nold(2);\npow(b);\n',
  ],
  ["nested findings, a byte order mark and CRLF", '\ufefff("😀", pow(pow(a + 1)));\r\nold(old(1));\r\n'],
])("--fix gives what check --fix gives, for %s", async (_, text) => {
  const repository = makeRepository({
    ...config,
    ...script("no-old", { fix: "fresh($A)", metadata: { imports: [{ module: "fresh", name: "fresh" }] } }),
    ...script("no-pow", { rule: { pattern: "pow($A)" }, fix: "$A ** 2" }),
    "package.json": '{ "type": "module" }',
    "a.js": text,
  });
  const { output, messages } = await lint(repository, text, { fix: true });
  await cli(repository.root, "check", "--fix");
  expect({ output, messages }).toEqual({ output: repository.read("a.js"), messages: [] });
});

test("an unsafe fix is a suggestion, and a message stays text", async () => {
  const keys = { message: "No {{ $A }}.", fix: "fresh($A)", metadata: { fixSafety: "unsafe" } };
  const repository = makeRepository({ ...config, ...script("no-old", keys) });
  const { output, messages } = await lint(repository, "old(a);\n", { fix: true });
  expect(output).toBeUndefined();
  expect(messages).toMatchObject([
    { message: "No {{ a }}. [no-old]", suggestions: [{ fix: { text: "fresh(a)" } }] },
  ]);
});

test("a process that lives on follows the rules, and tells what keeps it from checking", async () => {
  const repository = makeRepository(config);
  const said = async () => (await lint(repository, "old(1);\n")).messages.map(({ message }) => message);
  expect(await said()).toEqual([]);
  repository.write(script("no-old", { rule: { kind: "no_such_kind" } }));
  expect(await said()).toEqual([expect.stringMatching(/cannot check: .*no-old\.yml/)]);
  repository.write(script("no-old"));
  expect(await said()).toEqual(["Use fresh. [no-old]"]);
  rmSync(join(repository.root, ".git"), { recursive: true });
  expect(await said()).toEqual([expect.stringContaining("not a git repository")]);
});
