import { expect, test } from "vitest";
import { totalling } from "../support/analyzers.ts";
import { astGrep, cli, SGCONFIG } from "../support/cli.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

const FILES = {
  "sgconfig.yml": SGCONFIG,
  "packages/a/one.ts": `export ${totalling("one")}export const b = 1;\n`,
  "packages/a/two.ts": totalling("two"),
  "schema.graphql": "type Query { user: User }\ntype User { id: ID, name: String @deprecated }\n",
  "user.graphql": "query { user { name } }\n",
  "sizes.txt": "\ufeffsmall\r\nlarge\r\n",
  "main.tf": 'resource "box" "a" {\n  size = "huge"\n}\n',
};
const TEMPLATES = {
  "allowed-values": ["--resource", "box", "--attribute", "size", "--values-from", "sizes.txt"],
  "graphql-deprecated": ["--lang", "graphql"],
  "graphql-required-field": ["--field", "id", "--schema", "schema.graphql"],
  "max-exports": ["--max", "1"],
  "near-duplicates": [],
  "readme-required": ["--files", "packages/*"],
};

test("each template's rule is written, tested, checked, gated, reported and retired", async () => {
  const repository = makeRepository(FILES);
  const run = async (code, ...args) => {
    const result = await cli(repository.root, ...args);
    expect(result, result.stdout + result.stderr).toMatchObject({ code });
    return result.stdout;
  };
  const gate = async (code, message, adrs = []) => {
    repository.commit(message);
    const folder = makeRepository();
    folder.write({ body: adrs.map((path) => `ADR: ${path}\n`).join("") });
    return run(code, "gate", "--base", "HEAD~", "--body-file", `${folder.root}/body`);
  };
  for (const [name, flags] of Object.entries(TEMPLATES))
    await run(0, "new", name, "--template", name, ...flags);
  const { rules } = JSON.parse(await run(0, "rules", "--json"));
  expect(rules.map(({ id, baselined }) => [id, baselined])).toEqual(
    Object.keys(TEMPLATES).map((id) => [id, id === "near-duplicates" ? 2 : 1]),
  );
  expect(await run(0, "test")).toContain("6 rules passed, 0 failed.");
  expect(await astGrep(repository.root, "test", "--skip-snapshot-tests")).toMatchObject({ code: 0 });
  for (const format of ["text", "github", "sarif"]) await run(0, "check", "--all", "--format", format);

  const adrs = rules.map(({ adr }) => adr);
  for (const path of adrs) {
    const answer = `We agreed on ${path} after reviews kept missing this, and a guide alone had not helped.`;
    repository.write({ [path]: repository.read(path).replace(/\[TODO:[^\]]*\]/g, answer) });
  }
  await gate(0, "Adopt", adrs);
  expect(JSON.parse(await run(0, "report", "--max", "0", "--json")).rules).toHaveLength(6);
  await run(0, "report", "--max", "0", "--out", `${scratchFolder()}/report.html`);

  repository.write({ "packages/b/three.ts": totalling("three") });
  repository.git("add", "-A");
  const staged = JSON.parse(
    await run(1, "check", "--staged", "--rule", "near-duplicates", "--format", "json"),
  );
  expect(staged.findings).toMatchObject([{ path: "packages/b/three.ts", state: "new" }]);
  await run(0, "check", "--update-baseline");
  expect(await gate(1, "Grow")).toContain("raises a count");

  const path = ".linter-miner/project/max-exports.yml";
  repository.write({ [path]: `# Why.\n${repository.read(path)}` });
  await gate(0, "Comment");
  repository.write({ [path]: repository.read(path).replace("max: 1", "max: 9") });
  expect(await gate(1, "Loosen")).toContain("changes the rule `max-exports`");
  repository.write({ ".linter-miner/project/graphql-deprecated.yml": null });
  expect(await gate(1, "Remove")).toContain("removes the rule `graphql-deprecated`");

  const retired = await run(
    0,
    "retire",
    "near-duplicates",
    "--reason",
    "Our services are meant to share no code.",
  );
  await gate(0, "Retire", [/^ADR: (.*)/m.exec(retired)[1]]);
});
