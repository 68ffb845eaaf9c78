import { expect, test } from "vitest";
import { suggestions } from "../../src/mine/suggestions.ts";
import { groundsOf } from "../support/agent.ts";
import { cli } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";

const fileOf = (name, code) => ({
  [`app/${name}.py`]: `import codec\nimport safe\n\n\ndef ${name}(text):\n    return ${code}\n`,
});

/** Three files start with the old code, and each fix gives one of them the new. */
async function advisedAfter(old, fresh, fixes) {
  const names = ["one", "two", "three"];
  const repository = makeRepository(Object.assign({}, ...names.map((name) => fileOf(name, old))));
  for (const name of names.slice(0, fixes))
    repository.commit(`Fix a crash in ${name}`, fileOf(name, fresh), { author: name });
  const grounds = await groundsOf(repository);
  const { prospects } = await suggestions(grounds, { sources: ["history"] }, Number.POSITIVE_INFINITY);
  return prospects.flatMap(({ hypothesis, estimates }) =>
    estimates().traits.laterIncidents === undefined ? (hypothesis.demand.replacement?.name ?? []) : [],
  );
}

test.each([
  ["codec.load(text)", "codec.scan(text)", 1, []],
  ["codec.load(text)", "codec.scan(text)", 2, ["codec.scan"]],
  ["codec.load(text)", "safe.load(text)", 1, ["safe.load"]],
  ["use(codec.LOOSE)", "use(codec.STRICT)", 2, []],
  ["use(codec.LOOSE)", "use(codec.STRICT)", 3, ["codec.STRICT"]],
])("`%s`, written as `%s` at %i sites of three, advises %j", async (old, fresh, fixes, advised) => {
  expect(await advisedAfter(old, fresh, fixes)).toEqual(advised);
});

test("the name of a parameter is not banned", async () => {
  const call = (name, callee) => ({
    [`${name}.js`]: `function ${name}(${callee}) {\n  work();\n  ${callee}(1);\n}\n`,
  });
  const names = ["a", "b", "c", "d", "e", "f"];
  const repository = makeRepository(Object.assign({}, ...names.map((name) => call(name, "cb"))));
  for (const [index, name] of names.slice(0, 5).entries())
    repository.commit(`Fix a crash in ${name}`, call(name, `done${index}`), { author: name });
  const { rejected } = await suggestions(
    await groundsOf(repository),
    { sources: ["history"] },
    Number.POSITIVE_INFINITY,
  );
  expect(rejected).toContainEqual({ id: "no-cb", reason: expect.stringContaining("the name of a variable") });
});

test("a test that was turned around gives no rule while others stand", async () => {
  const names = ["one", "two", "three"];
  const repository = makeRepository(
    Object.assign({}, ...names.map((name) => fileOf(name, "codec.is_plain(text)"))),
  );
  for (const name of names.slice(0, 2))
    repository.commit(`Fix a crash in ${name}`, fileOf(name, "not codec.is_plain(text)"), { author: name });
  const { rejected } = await suggestions(
    await groundsOf(repository),
    { sources: ["history"] },
    Number.POSITIVE_INFINITY,
  );
  expect(rejected.map(({ reason }) => reason).join()).toContain("turned around");
});

test("a package whose owner changed the case of its name is still the same", async () => {
  const site = (name, owner, call) => ({
    [`${name}.go`]: `package app\n\nimport "example.com/${owner}/logs"\n\nfunc ${name}() {\n\tlogs.${call}("x")\n}\n`,
  });
  const names = ["one", "two", "three"];
  const all = (owner, call) => Object.assign({}, ...names.map((name) => site(name, owner, call)));
  const repository = makeRepository(all("Acme", "Fatal"));
  for (const name of names)
    repository.commit(`Fix a crash in ${name}`, site(name, "Acme", "Error"), { author: name });
  repository.commit("Follow the owner", { ...all("acme", "Error"), ...site("left", "acme", "Fatal") });
  const { proposals } = JSON.parse(
    (await cli(repository.root, "mine", "--json", "--source", "history")).stdout,
  );
  expect(proposals[0].hits).toEqual([{ path: "left.go", line: 6 }]);
});
