import { expect, test } from "vitest";
import { suggestions } from "../../src/mine/suggestions.ts";
import { groundsOf } from "../support/agent.ts";
import { makeRepository } from "../support/repository.ts";

const NAMES = ["one", "two", "three", "four", "left"];

const fileOf = (name, call) => ({
  [`app/${name}.py`]: `import json\nimport log\nimport safe\n\n\ndef ${name}(text):\n    return ${call}(text)\n`,
});

const feature = (name) => ({
  [`app/new_${name}.py`]: Array.from(
    { length: 60 },
    (_, line) => `def ${name}_${line}(a):\n    return a + ${line}\n`,
  ).join(""),
});

/** Each step changes the call of one file, within a large feature. */
async function minedAfter(start, steps) {
  const repository = makeRepository(
    Object.assign({}, ...NAMES.map((name, place) => fileOf(name, start[place % start.length]))),
  );
  for (const [place, [name, call]] of steps.entries())
    repository.commit(
      `Add feature ${place}`,
      { ...fileOf(name, call), ...feature(`part${place}`) },
      { author: `dev${place}` },
    );
  const { prospects } = await suggestions(
    await groundsOf(repository),
    { sources: ["history"] },
    Number.POSITIVE_INFINITY,
  );
  return prospects.map(({ hypothesis: { anchors, demand, edits } }) => [
    anchors.map(({ name }) => name).join(" "),
    demand.replacement?.name,
    edits.length,
  ]);
}

test("a swap that large features make one site at a time is learned", async () => {
  const steps = NAMES.slice(0, 3).map((name) => [name, "safe.loads"]);
  expect(await minedAfter(["json.loads"], steps)).toContainEqual(["json.loads", "safe.loads", 3]);
});

test("a swap that one large feature made once is not", async () => {
  expect(await minedAfter(["json.loads"], [["one", "safe.loads"]])).toEqual([]);
});

test("an owner that several of its members leave is banned as a whole", async () => {
  const steps = NAMES.slice(0, 4).map((name) => [name, "safe.report"]);
  const found = await minedAfter(["log.info", "log.warn", "log.error"], steps);
  expect(found).toContainEqual(["log.*", undefined, 4]);
});

test("an owner is not banned where today's code uses other members of it", async () => {
  const steps = NAMES.slice(0, 4).map((name) => [name, "safe.report"]);
  const found = await minedAfter(["log.info", "log.warn", "log.error", "log.info", "log.level"], steps);
  expect(found.map(([name]) => name)).not.toContain("log.*");
});
