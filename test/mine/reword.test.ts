import { expect, test } from "vitest";
import { proposalOf } from "../../src/mine/draft.ts";
import { rewordAdr } from "../../src/mine/reword.ts";
import { prove } from "../../src/prove/prove.ts";
import { candidateFrom } from "../../src/sources/agent/submission.ts";
import { groundsOf, RIGHT, shopRepository } from "../support/agent.ts";
import { call, startModel } from "../support/model.ts";

const snapshot = await groundsOf(shopRepository());
const { candidate, proof } = await prove(await candidateFrom(RIGHT, snapshot), snapshot);
const proposal = await proposalOf(candidate, proof, snapshot);

const words =
  "Calls of `requests.get` were mended in 3 commits. The one left in report/daily.py stays until somebody touches it.";

async function reword(turn) {
  const { model, requests } = await startModel("anthropic", [turn]);
  return { result: await rewordAdr(model, proposal, { ...snapshot }), objection: requests[1]?.answers[0] };
}

test("words that claim nothing new replace their section, and nothing else", async () => {
  const { result } = await reword(call("reword_adr", { consequences: words }));
  const { adr } = proposal.files;
  const content = adr.content.replace(/(?<=## Consequences\n\n).*(?=\n\n## Examples)/s, words);
  expect(content).not.toBe(adr.content);
  expect(result).toEqual({ ...proposal, files: { ...proposal.files, adr: { ...adr, content } } });
});

test.each([
  [`${words} It cost 47 outages.`, "47"],
  [`${words} See shop/ledger.py.`, "shop/ledger.py"],
  [`${words} See https://planted.invalid/.`, "planted.invalid"],
  [`${words} Or use \`httpx\`.`, "httpx"],
  [`${words}\n\n## Status\n\nAccepted`, "no heading"],
  [`${words}\n\n\`\`\`python\nrun()\n\`\`\``, "code blocks"],
  ["TBD", "real content"],
])("the draft stays against %j", async (consequences, cause) => {
  expect(await reword(call("reword_adr", { consequences }))).toEqual({
    result: proposal,
    objection: expect.stringContaining(cause),
  });
});

test("the draft stays when the model is down", async () => {
  expect((await reword({ status: 404 })).result).toBe(proposal);
});
