import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse, parseAllDocuments } from "yaml";
import { astGrep, cli, SGCONFIG } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";

const LANGUAGES = {
  typescript: {
    end: "ts",
    types:
      "export class Connection {\n  close(force?: boolean) {}\n}\nexport class Window {\n  close() {}\n}\n",
    site: (name, type, isFixed) =>
      `import { ${type} } from "./types";\n\nexport function ${name}(${name}Item: ${type}) {\n  work();\n  ${isFixed ? "await " : ""}${name}Item.close();\n}\n`.replace(
        "export f",
        "export async f",
      ),
  },
  go: {
    end: "go",
    types:
      "package app\n\ntype Connection struct{}\n\nfunc (Connection) Close() error { return nil }\n\ntype Window struct{}\n\nfunc (Window) Close() {}\n",
    site: (name, type, isFixed) =>
      `package app\n\nfunc ${name}(${name}Item *${type}) {\n\t${isFixed ? "defer " : ""}${name}Item.Close()\n\twork()\n}\n`,
  },
};

/** Three connections were fixed and one is left. The windows have the same method, and are `areFixed` or not. */
function history({ end, types, site }, areFixed = false) {
  const file = (name, type, isFixed) => ({ [`app/${name}.${end}`]: site(name, type, isFixed) });
  const repository = makeRepository(
    Object.assign(
      { [`app/types.${end}`]: types, "sgconfig.yml": SGCONFIG },
      ...["one", "two", "three", "left"].map((name) => file(name, "Connection", false)),
      ...["a", "b", "c", "d", "e"].map((name) => file(`${name}pane`, "Window", areFixed && name !== "a")),
    ),
  );
  const fixes = ["one", "two", "three"].map((name) =>
    repository.commit(`Fix the leak of a connection in ${name}`, file(name, "Connection", true), {
      author: name,
    }),
  );
  return { ...repository, fixes };
}

const WHERE = { RECEIVER: { type: "Connection" } };

test.each(Object.entries(LANGUAGES))(
  "in %s, mine keeps a rule to the type that was fixed",
  async (_, language) => {
    const { root } = history(language);
    const [proposal] = JSON.parse((await cli(root, "mine", "--json", "--write")).stdout).proposals;
    expect(parseAllDocuments(proposal.rule)[0].toJS().metadata.where).toEqual(WHERE);
    expect(proposal.hits.map(({ path }) => path)).toEqual([`app/left.${language.end}`]);
    expect([proposal.backtest.fixed, proposal.conforming]).toEqual([3, 3]);
    expect(proposal.adr).toMatch(/Stock ast-grep .* would also report 5 places/);
    expect(await cli(root, "test", "--mutate")).toMatchObject({ code: 0 });
    expect(await astGrep(root, "test", "--skip-snapshot-tests")).toMatchObject({ code: 0 });
  },
);

test("a habit that the other types keep too needs no type", async () => {
  const { root } = history(LANGUAGES.typescript, true);
  const [proposal] = JSON.parse((await cli(root, "mine", "--json")).stdout).proposals;
  expect(proposal.hits.map(({ path }) => path)).toEqual(["app/apane.ts", "app/left.ts"]);
});

test("one commit gives the type too", async () => {
  const { root, fixes } = history(LANGUAGES.go);
  expect(await cli(root, "new", "deferred", "--from-commit", fixes[0])).toMatchObject({ code: 0 });
  expect(parse(readFileSync(join(root, ".linter-miner/rules/deferred.yml"), "utf8")).metadata.where).toEqual(
    WHERE,
  );
  const [adr] = readdirSync(join(root, "docs/adr"));
  expect(readFileSync(join(root, "docs/adr", adr), "utf8")).toContain("would also report 5 places");
  expect(await cli(root, "test")).toMatchObject({ code: 0 });
});

test("prove replays a person's rule with the declarations of each commit", async () => {
  const { root, commit } = history(LANGUAGES.typescript);
  commit("Close a pane late", { "app/apane.ts": LANGUAGES.typescript.site("apane", "Window", true) });
  const rule = {
    language: "typescript",
    rule: { pattern: "$C.close()", inside: { kind: "expression_statement" } },
    metadata: { where: { C: { type: "Connection" } } },
  };
  writeFileSync(join(root, "awaited.yml"), JSON.stringify(rule));
  const proof = JSON.parse((await cli(root, "prove", join(root, "awaited.yml"), "--json")).stdout);
  expect(proof).toMatchObject({ accepted: true, hits: [{ path: "app/left.ts" }], backtest: { fixed: 3 } });
  expect(proof.conforming).toBe(3);
});
