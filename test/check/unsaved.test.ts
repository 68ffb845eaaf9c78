import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { editsBetween } from "../../src/check/edits.ts";
import { checkText } from "../../src/check/unsaved.ts";
import { openWorkspace } from "../../src/check/workspace.ts";
import { replaceIn } from "../../src/scan/replacement.ts";
import { checkIn, recordBaselines } from "../support/check.ts";
import { rule } from "../support/clients.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";
import { repositoryWithRule, ruleText } from "../support/rules.ts";

const checked = async ({ root }, path, text, workspace = openWorkspace()) =>
  checkText(await workspace.open(join(root, path)), text);
const statesOf = ({ findings }) => findings.map(({ state }) => state);

test.each([
  ["a.ts", "typescript", "if (a) {\n  f(\n»    old(1),\n  );\n}\n"],
  ["a.ts", "typescript", "»const s = `\n  #{old(1)}\n`;\n".replace("#", "$")],
  ["a.ts", "typescript", "f();\n»// @ts-expect-error\nold(1);\n"],
  ["a.tsx", "tsx", "const a = (\n»  <p>\n    {old(1)}\n  </p>\n);\n"],
  ["a.py", "python", "#!/usr/bin/env python\n»a = 1 + \\\n    old(1)\n"],
  ["a.html", "javascript", "<p>\n<script>old(1)</script>\n"],
])("in %s, of %s, a suppression goes where » is: %j", async (path, language, marked) => {
  const { findings, suppressed } = await checked(
    repositoryWithRule({}, { language }),
    path,
    marked.replace("»", ""),
  );
  const sign = language === "python" ? "#" : "//";
  expect(await suppressed(findings[0], "why")).toBe(
    marked.includes("»") ? marked.replace(/»( *)/, `$1${sign} nolint:no-old ${sign} why\n$1`) : undefined,
  );
});

test("a copy of an old finding is new, and a moved or renamed one is not, while a workspace stays open", async () => {
  const code = "export function total(cart) {\n  return old(cart.items) + cart.shipping;\n}\n";
  const repository = repositoryWithRule({ "a.ts": code, "b.ts": "" });
  await recordBaselines(repository);
  repository.commit("Record");
  const workspace = openWorkspace();
  expect(statesOf(await checked(repository, "b.ts", code, workspace))).toEqual(["new"]);
  repository.write({ "a.ts": "" });
  workspace.forget();
  expect(statesOf(await checked(repository, "b.ts", code, workspace))).toEqual(["baselined"]);
  repository.write({ "a.ts": null, "c.ts": code });
  expect(statesOf(await checked(repository, "c.ts", code, workspace))).toEqual(["baselined"]);
});

const SCHEMA = 'type Query { old: Int @deprecated(reason: "Use fresh.") }';
const analyzer = (text) => ({ ".linter-miner/project/p.yml": `severity: error\n${text}` });

test.each([
  [
    "types from another file",
    {
      ...rule("r", { rule: { pattern: "$C.close()" }, metadata: { where: { C: { type: "Socket" } } } }),
      "net.ts": "export class Socket {}\nexport function dial(): Socket {}\n",
    },
    ["a.ts", 'import { dial } from "./net";\nwindow.close();\ndial().close();\n'],
  ],
  [
    "a project rule",
    analyzer("analyzer: max-exports\noptions: { max: 1 }"),
    ["a.ts", "export const a = 1;\nexport const b = 2;\n"],
  ],
  [
    "a project rule on GraphQL",
    { ...analyzer("analyzer: graphql-deprecated"), "schema.graphql": SCHEMA },
    ["q.graphql", "query {\n  old\n}\n"],
  ],
  ["Ruby", rule("r", { language: "ruby" }), ["a.rb", "def f\n  old(1)\nend\n"]],
  ["PHP", rule("r", { language: "php" }), ["a.php", "<?php\nold(1);\n"]],
  [
    "C",
    rule("r", { language: "c", rule: { kind: "goto_statement" } }),
    ["a.c", "void f() {\n  goto end;\n}\n"],
  ],
  [
    "Vue",
    rule("r", {}),
    ["a.vue", '<template><p>é</p></template>\n<script lang="ts">\nold(1);\n</script>\n'],
  ],
])(
  "with %s, unsaved text has the findings of the saved file, and can be suppressed",
  async (_, files, [path, text]) => {
    const repository = makeRepository(files);
    const { findings, suppressed } = await checked(repository, path, text);
    const quiet = await suppressed(findings[0], "why");
    repository.write({ [path]: text });
    expect(findings).toEqual((await checkIn(repository)).findings);
    repository.write({ [path]: quiet });
    expect(statesOf(await checkIn(repository))).toEqual(["suppressed"]);
  },
);

test("a package's own rules apply to its files alone, from the moment that they are saved", async () => {
  const repository = makeRepository({ "a.ts": "", "shop/a.ts": "" });
  const workspace = openWorkspace();
  const states = async (path) => {
    const file = await workspace.open(join(repository.root, path));
    return file ? statesOf(await checkText(file, "old(1);")) : [];
  };
  expect(await states("shop/a.ts")).toEqual([]);
  repository.write({ "shop/.linter-miner/rules/no-old.yml": ruleText() });
  expect([await states("a.ts"), await states("shop/a.ts")]).toEqual([[], ["new"]]);
  repository.write({ "shop/a.ts": "old(1);" });
  await recordBaselines(repository);
  expect(await states("shop/a.ts")).toEqual(["baselined"]);
});

test("a file that is reached through a link has the rules of the repository that it lies in", async () => {
  const root = scratchFolder();
  symlinkSync(join(repositoryWithRule({ "src/a.ts": "" }).root, "src"), join(root, "link"));
  expect(statesOf(await checked({ root }, "link/a.ts", "old(1);"))).toEqual(["new"]);
});

test("the edits between two texts turn one into the other, and split no character or line end", () => {
  const text = fc
    .array(fc.constantFrom("a", "b", " ", "(", "\n", "\r\n", "😀", "😁"))
    .map((parts) => parts.join(""));
  const property = fc.property(text, text, (before, after) => {
    const edits = editsBetween(before, after);
    expect(replaceIn(before, edits)).toBe(after);
    for (const offset of edits.flatMap(({ start, end }) => [start, end]))
      expect(before.slice(0, offset)).not.toMatch(/[\r\ud83d]$/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
