import { expect, test } from "vitest";
import { agent } from "../../../src/sources/agent/source.ts";
import { noRemarks } from "../../../src/sources/remarks.ts";
import { groundsOf, shopRepository } from "../../support/agent.ts";
import { call, startModel } from "../../support/model.ts";

/** The first prompts of the tasks that one run takes up, when the model ends each with `turn`. */
async function tasksOf(repository, turn, maxReplyTokens = 1000) {
  const { model, requests } = await startModel("anthropic", ({ answers }) =>
    answers.length === 0 ? call("list_files", {}) : turn,
  );
  const snapshot = await groundsOf(repository);
  Object.assign(snapshot.config.agent, { maxReplyTokens, maxTasks: 100 });
  const { notes } = await agent.suggest({
    snapshot,
    model,
    remarks: noRemarks,
    leads: [],
    deadline: Infinity,
  });
  return { count: requests.filter(({ answers }) => answers.length === 0).length, note: notes[0] };
}

test("a task that a filter ended stays open, and does not stop the next", async () => {
  const repository = shopRepository();
  const { count, note } = await tasksOf(repository, { isFiltered: true });
  expect([count > 1, note]).toEqual([true, expect.stringContaining("(content filter)")]);
  expect((await tasksOf(repository, { say: "No rule." })).count).toBe(count);
  expect((await tasksOf(repository, { say: "No rule." })).count).toBe(0);
});

test("a task that was cut off is tried again once the cap is higher, and only then", async () => {
  const repository = shopRepository();
  const { count } = await tasksOf(repository, { isCut: true });
  expect(count).toBeGreaterThan(0);
  expect((await tasksOf(repository, { isCut: true })).count).toBe(0);
  expect((await tasksOf(repository, { say: "No rule." }, 2000)).count).toBe(count);
  expect((await tasksOf(repository, { say: "No rule." }, 4000)).count).toBe(0);
});
