import { expect, test } from "vitest";
import { select } from "../../src/mine/select.ts";
import { groundsOf } from "../support/agent.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleOf } from "../support/rules.ts";

const using = (module, code = "") => `import lib from "${module}";\n${code}`;
const snapshot = await groundsOf(
  makeRepository({ "a.ts": using("old", "lib.wrap(1);\n"), "b.ts": using("other", "lib.wrap(1);\n") }),
);

const asked = (id, rule, valid, invalid) => ({
  ...{ source: "docs", nature: "convention", title: id, problem: id, blindSpots: [], apis: [] },
  rule: ruleOf({ id, rule }),
  fixtures: [{ id, valid: [valid], invalid: [invalid] }],
  mentions: [{ title: "Do not.", path: "STYLE.md", line: 1 }],
});

const wholeModule = asked("no-old", { pattern: 'import $A from "old"' }, using("fresh"), using("old"));
const member = (module, shown = module) =>
  asked(
    "no-wrap",
    { pattern: "lib.wrap($A)", inside: { stopBy: "end", has: { regex: `^import lib from "${module}"` } } },
    using("fresh", "lib.wrap(1)"),
    using(shown, "lib.wrap(1)"),
  );

/** The first of the two ranks higher. */
async function selected(first, second, max = 10) {
  const wanted = { max, known: [], deadline: Number.POSITIVE_INFINITY };
  const { chosen, ...rest } = await select([second, { ...first, isAskedFor: true }], [], snapshot, wanted);
  return { ids: chosen.map(({ candidate }) => candidate.rule.id), chosen, ...rest };
}

test("a ban of one member gives way to a better ban of its whole module", async () => {
  expect(await selected(wholeModule, member("old"))).toMatchObject({
    ids: ["no-old"],
    rejected: [{ id: "no-wrap", reason: expect.stringContaining("`no-old`") }],
  });
});

test.each([
  ["it ranks higher", member("old"), wholeModule],
  ["its module is another", wholeModule, member("other")],
  [
    "the module is only spelt anew",
    { ...wholeModule, fixtures: [{ id: "no-old", valid: [using("node:old")], invalid: [using("old")] }] },
    member("(node:)?old", "node:old"),
  ],
])("it stays where %s", async (_, first, second) => {
  expect((await selected(first, second)).ids).toEqual([first.rule.id, second.rule.id]);
});

test("what a guide asks for is recommended with no fix behind it, and waits if there is no room", async () => {
  expect((await selected(wholeModule, member("other"))).chosen[1].recommended).toBe(true);
  expect((await selected(wholeModule, member("other"), 1)).waiting).toMatchObject([{ id: "no-wrap" }]);
});

test("a pick is found behind a refused prospect of the same id, however low both rank", async () => {
  const prospect = (again, written) => ({
    ...{ id: "no-old", places: () => [], write: async () => written },
    promise: { score: 0, merit: 0.1, worth: 0, again },
  });
  const prospects = [prospect(0.2, { id: "no-old", reason: "Too wide." }), prospect(0.1, wholeModule)];
  const wanted = { max: 0, id: "no-old", known: [], deadline: Number.POSITIVE_INFINITY };
  expect((await select([], prospects, snapshot, wanted)).chosen).toHaveLength(1);
});
