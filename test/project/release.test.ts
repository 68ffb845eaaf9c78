import { expect, test } from "vitest";
import { projectRoot, run } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";

function published() {
  const origin = makeRepository();
  const repository = makeRepository();
  repository.git("remote", "add", "origin", origin.root);
  const move = (tag) => run(`${projectRoot}.ci/move-major-tag`, [tag], { cwd: repository.root });
  const release = async (tag, version = tag.slice(1)) => {
    const commit = repository.commit(tag, { "package.json": JSON.stringify({ version }) });
    repository.git("tag", "--annotate", "--message", tag, tag);
    return { commit, ...(await move(tag)) };
  };
  return { release, majors: () => origin.git("tag", "--format=%(refname:short) %(objectname)").split("\n") };
}

test("the major tag follows the latest release of its line, and never goes back", async () => {
  const { release, majors } = published();
  await release("v1.9.0");
  const latest = await release("v1.10.0");
  const next = await release("v2.0.0");
  expect((await release("v1.9.1")).code).toBe(0);
  expect(majors()).toEqual([`v1 ${latest.commit}`, `v2 ${next.commit}`]);
});

test("a tag that is no release, or not the package's version, moves nothing", async () => {
  const { release, majors } = published();
  expect(await release("v1.0.0-rc.1")).toMatchObject({ code: 2, stderr: expect.stringContaining("v1.2.3") });
  expect(await release("v1.0.0", "0.9.0")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("0.9.0"),
  });
  expect(majors()).toEqual([""]);
});
