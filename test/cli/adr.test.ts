import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ADR_PATH, adrText } from "../support/adr.ts";
import { cli } from "../support/cli.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

test("adr show prints what the gate reads, with the repository's config", async () => {
  const { root } = makeRepository({
    [ADR_PATH]: adrText({ alternatives: "TBD" }).replace("## Decision", "## Our call"),
    ".linter-miner/config.yml": "adr: { headings: { decision: [Our call] } }",
  });
  expect(
    JSON.parse((await cli(scratchFolder(), "adr", "show", ADR_PATH, "--json", "--repo", root)).stdout),
  ).toEqual({
    schema: 1,
    title: "Use a queue",
    template: false,
    status: "proposed",
    sections: { context: true, decision: true, alternatives: false, consequences: true },
    marks: [],
  });
  expect(await cli(root, "adr", "show", "docs")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not a file"),
  });
});

test("adr show needs no repository, and says when it finds no status", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "a.md"), "# Queue\n");
  expect(await cli(folder, "adr", "show", "a.md")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/status +none found/),
  });
});

test("adr supersede changes one line of the old record", async () => {
  const next = "docs/adr/0002-use-a-log.md";
  const { root, read, git } = makeRepository({ [ADR_PATH]: adrText(), [next]: adrText() });
  expect((await cli(root, "adr", "supersede", ADR_PATH, ADR_PATH)).code).toBe(2);
  expect((await cli(root, "adr", "supersede", ADR_PATH, "gone.md")).code).toBe(2);
  expect(git("status", "--porcelain")).toBe("");
  expect((await cli(root, "adr", "supersede", ADR_PATH, next)).code).toBe(0);
  expect(read(ADR_PATH)).toBe(
    adrText().replace("Proposed", "Superseded by [0002-use-a-log](0002-use-a-log.md)"),
  );
});
