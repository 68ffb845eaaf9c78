import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { twoMistakes } from "../support/two-mistakes.ts";

const REASON = "Fix a crash when $HOME is unset";
const json = async (cwd, ...flags) => JSON.parse((await cli(cwd, "mine", "--json", ...flags)).stdout);

test("--pick writes a proposal from below --max, with the first ADR number and its reason", async () => {
  const { root, read, write } = twoMistakes(REASON);
  const [, { id, why, title, hits }] = (await json(root)).proposals;
  expect(title).toContain(why.text);
  const { stdout } = await cli(root, "mine", "--pick", id, "--max", "1", "--write");
  expect(stdout).toMatch(new RegExp(`^1\\. ${id} `));
  expect(read(`docs/adr/0001-${id}.md`)).toContain(why.source.slice(0, 10));
  write({ "src/fresh.ts": read(hits[0].path) });
  expect((await cli(root, "check")).stdout.replaceAll("\u200b", "")).toContain(why.text);
  expect(await cli(root, "mine", "--pick", id)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("is installed"),
  });
});

test("--dismiss holds under another id, and --focus starts at the current folder", async () => {
  const { root, read, write } = twoMistakes(REASON);
  const [first, second] = (await json(root)).proposals.map(({ id }) => id);
  expect((await cli(root, "mine", "--dismiss", first, "--reason", "no: never")).code).toBe(0);
  const path = `.linter-miner/dismissed/${first}.yml`;
  expect(read(path)).toContain("no: never");
  write({ [path]: `\ufeff${read(path).replaceAll(first, "other").replaceAll("\n", "\r\n")}` });
  expect(await json(join(root, "src"), "--focus", ".")).toMatchObject({
    proposals: [{ id: second }],
    rejected: expect.arrayContaining([
      { id: first, reason: expect.stringContaining("`other`, which was refused") },
    ]),
  });
  expect((await cli(join(root, "src"), "mine", "--focus", "net.ts")).code).toBe(0);
});

test.each([
  [["--dismiss", "a"], "needs a reason"],
  [["--reason", "a"], "goes with --dismiss"],
  [["--dismiss", "a", "--reason", "b"], 'No proposal has the id "a"'],
])("%j is refused, and writes nothing", async (flags, words) => {
  const { root, git } = twoMistakes(REASON);
  expect(await cli(root, "mine", ...flags)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(words),
  });
  expect(git("status", "--porcelain")).toBe("");
});
