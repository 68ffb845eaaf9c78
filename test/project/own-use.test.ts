import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { isIndex } from "../../src/adr/folders.ts";
import { ROLES, readInstallation } from "../../src/setup/installation.ts";
import { cli, projectRoot } from "../support/cli.ts";
import { ownTree } from "../support/project.ts";
import { makeRepository } from "../support/repository.ts";
import { repositoryWithRule } from "../support/rules.ts";

const tree = await ownTree();
const read = (path) => readFileSync(projectRoot + path, "utf8");

test("a pull request that added our rules and the ADRs in force would pass the gate", async () => {
  const paths = (await tree.paths()).filter((path) => /^(adr|\.linter-miner)\//.test(path));
  const adrs = paths.filter(
    (path) =>
      path.startsWith("adr/") &&
      !isIndex(path) &&
      !/^\W*Status\W+(superseded|deprecated|rejected)/im.test(read(path)),
  );
  const repository = makeRepository({ "README.md": "" });
  repository.git("checkout", "-qb", "all");
  repository.commit("Decide", Object.fromEntries(paths.map((path) => [path, read(path)])));
  repository.write({ "body.txt": adrs.map((path) => `ADR: ${path}\n`).join("") });
  const { stdout } = await cli(
    repository.root,
    "gate",
    "--base",
    "main",
    "--body-file",
    "body.txt",
    "--json",
  );
  expect(JSON.parse(stdout)).toMatchObject({ required: true, problems: [], pass: true, adrs });
});

test("we run each shipped workflow, on the same events and with the same permissions", async () => {
  const { jobs } = await readInstallation(tree);
  expect(jobs.map(({ role }) => role).sort()).toEqual([...ROLES].sort());
  for (const { role, workflow, job, step } of jobs) {
    const shipped = parse(read(`workflows/${role}.yml`));
    expect(step.uses).toMatch(/^\.\//);
    expect(Object.keys(workflow.on)).toEqual(Object.keys(shipped.on));
    expect(job.permissions).toEqual(Object.values(shipped.jobs)[0].permissions);
  }
});

test("the pre-commit hooks pass on clean files, and fail on a finding and on a broken fixture", async () => {
  const { root, write, git } = repositoryWithRule({ "a.ts": "fresh(1)", "notes.md": "" });
  const verdicts = () =>
    Promise.all(
      parse(read(".pre-commit-hooks.yaml")).map(async ({ entry, pass_filenames = true }) => {
        const args = [...entry.split(" ").slice(1), ...(pass_filenames ? ["a.ts", "notes.md"] : [])];
        return (await cli(root, ...args)).code;
      }),
    );
  expect(await verdicts()).toEqual([0, 0]);
  write({ "a.ts": "old(1)", ".linter-miner/tests/no-old-test.yml": "id: no-old\nvalid: [old(1)]\n" });
  git("add", "-A");
  expect(await verdicts()).toEqual([1, 1]);
});
