import { expect, test } from "vitest";
import { admit } from "../../src/mine/admit.ts";
import { ruleOf } from "../support/rules.ts";

const ranked = (id, rule, apis, invalid) => ({
  candidate: {
    rule: ruleOf({ id, rule }),
    fixtures: [{ id, valid: [], invalid: [invalid] }],
    apis,
    citedFixes: [],
  },
  proof: { fixes: [] },
  facts: [],
});

const moveTo = (advised) =>
  ranked(
    "no-old",
    { pattern: 'import $A from "old"' },
    [
      { name: "*", module: "old", role: "banned" },
      { name: "*", module: advised, role: "advised" },
    ],
    'import old from "old"',
  );

const member = (module, head = "") =>
  ranked(
    "no-wrap",
    {
      pattern: "lib.wrap($A)",
      inside: { stopBy: "end", has: { regex: `^import lib from "(node:)?${module}"` } },
    },
    [{ name: "wrap", module, role: "banned" }],
    `${head}import lib from "${module}";\nlib.wrap(1)`,
  );

function admitted(...all) {
  const selection = { chosen: [], rejected: [] };
  for (const one of all) admit(one, selection);
  return { ids: selection.chosen.map(({ candidate }) => candidate.rule.id), rejected: selection.rejected };
}

test("a ban of one member gives way to a better ban of its whole module", () => {
  expect(admitted(moveTo("fresh"), member("old"))).toMatchObject({
    ids: ["no-old"],
    rejected: [{ id: "no-wrap", reason: expect.stringContaining("`no-old`") }],
  });
});

test.each([
  ["it ranks higher", member("old"), moveTo("fresh")],
  ["its module is another", moveTo("fresh"), member("other", 'import old from "old";\n')],
  ["the module is only spelt anew", moveTo("node:old"), member("old")],
])("it stays where %s", (_, first, second) => {
  expect(admitted(first, second).ids).toHaveLength(2);
});
