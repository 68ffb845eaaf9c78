import { expect, test } from "vitest";
import { noCache } from "../../src/files/cache.ts";
import { openRepository } from "../../src/git/repository.ts";
import { silentLog } from "../../src/log.ts";
import { mine } from "../../src/mine/mine.ts";
import { makeRepository } from "../support/repository.ts";

const fileOf = (name, clock) => ({
  [`app/${name}.py`]: `import time\n\n\ndef ${name}(start):\n    return time.${clock}() - start\n`,
});

const FEATURE = {
  "app/feature.py": Array.from(
    { length: 60 },
    (_, line) => `def f${line}(a):\n    return a + ${line}\n`,
  ).join(""),
};

/** One large commit, which names no bug, swaps the clock at one of two sites. */
async function proposalsAfter(clock) {
  const repository = makeRepository({
    ...fileOf("wait", "time"),
    ...fileOf("left", "time"),
    ...Object.assign({}, ...["one", "two", "three"].map((name) => fileOf(name, clock))),
  });
  repository.commit("Add a feature", { ...fileOf("wait", clock), ...FEATURE });
  const options = { log: silentLog, cache: noCache, sources: ["history"] };
  return (await mine(await openRepository(repository.root), options)).proposals;
}

test("one cure of a known pitfall, made in passing, gives a rule that says what goes wrong", async () => {
  const [{ decision, candidate, proof, why, facts }] = await proposalsAfter("monotonic");
  expect(decision).toBe("Use `time.monotonic()` instead of `time.time()`");
  expect(proof.hits.map(({ path }) => path)).toEqual(["app/left.py"]);
  expect(candidate.rule.documents[0]).toMatchObject({
    severity: "error",
    message: expect.stringContaining("follows the system clock"),
  });
  expect(why).toBeUndefined();
  expect(facts.join("\n")).toContain("known pitfall");
});

test("the same edit to a name that cures nothing gives none", async () => {
  expect(await proposalsAfter("process_time")).toEqual([]);
});
