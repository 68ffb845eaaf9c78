import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runAction } from "../../src/action/runner.ts";
import { Failure } from "../../src/failure.ts";
import { scratchFolder } from "../support/repository.ts";

async function act(work, inputs = {}) {
  const summary = join(scratchFolder(), "summary");
  for (const [name, value] of Object.entries({ GITHUB_STEP_SUMMARY: summary, ...inputs }))
    vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  await runAction(async (job) => work(job));
  const lines = write.mock.calls
    .map(([text]) => text)
    .join("")
    .trimEnd()
    .split("\n");
  write.mockRestore();
  const code = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { lines, code, summary: () => readFileSync(summary, "utf8") };
}

test("a repository's text never becomes a workflow command", async () => {
  const text = "::error::a\n  ::stop-commands::b\n\u00a0::c::\r::d::\nx ##[error]e\n:::f::";
  const { lines } = await act(({ log }) => {
    log.info(text);
    log.warn(text);
  });
  expect(lines.filter((line) => /^\s*::|##\[|\r/.test(line))).toEqual([
    expect.stringMatching(/^::warning::/),
  ]);
});

test("the token is masked, and is written nowhere else", async () => {
  const { lines, summary } = await act(
    (job) => {
      job.log.info(`a ${job.token}`);
      job.summary(`b ${job.token}`);
      throw new Failure(`c ${job.token}`);
    },
    { INPUT_TOKEN: "hush" },
  );
  expect(lines).toEqual(["::add-mask::hush", "a ***", "::error::c ***"]);
  expect(summary()).toBe("b ***\n\n");
});

test("a verdict of no is exit 1, and what is thrown is exit 2 with no stack", async () => {
  expect(await act((job) => job.fail("No."))).toMatchObject({ code: 1, lines: ["::error::No."] });
  expect(await act((job) => job.flag("dry-run"), { "INPUT_DRY-RUN": "maybe" })).toMatchObject({
    code: 2,
    lines: ['::error::The input "dry-run" is "maybe". Set it to true or false.'],
  });
  expect(await act(() => JSON.parse("{"))).toMatchObject({
    code: 2,
    lines: [expect.stringMatching(/^::error::[^%]*%0AThis is a fault in linter-miner[^%]*$/)],
  });
});

test("the summary stays within 1 MiB, in whole blocks, and says that it was cut", async () => {
  const block = "é".repeat(200_000);
  const { summary } = await act((job) => {
    job.summary(block, block, block, "small");
    job.summary("later");
  });
  expect(summary()).toBe(
    `${block}\n\n${block}\n\nThe rest is left out: a job summary holds at most 1 MiB.\n`,
  );
});
