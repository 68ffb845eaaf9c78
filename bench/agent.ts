// Runs everything that uses a model against a real server on loopback, and prints what it replied and what came of it:
// `node scripts/run.mjs bench/agent.ts http://127.0.0.1:8080/v1 [REPLY_TOKENS] [PROVIDER/NAME]`.
// docs/reference/tested.md says how to start one.
import { rmSync } from "node:fs";
import { openSnapshot } from "../src/evidence/snapshot.ts";
import { noCache } from "../src/files/cache.ts";
import { openRepository } from "../src/git/repository.ts";
import { mine } from "../src/mine/mine.ts";
import { adviseOnDiff } from "../src/model/advice.ts";
import { reviseProposal } from "../src/sources/agent/revise.ts";
import { RIGHT, shopRepository } from "../test/support/agent.ts";

const [baseUrl = "", replyTokens = "2000", name = "openai-compatible/local"] = process.argv.slice(2);
if (!/^http:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?\//.test(baseUrl)) {
  console.error("Give the base URL of a server on loopback, such as http://127.0.0.1:8080/v1.");
  process.exit(2);
}
const model = { name, baseUrl };
const say = (line: string): void => console.log(`  ${line}`);
const log = { info: say, warn: (line: string) => say(`warning: ${line}`), progress() {} };

// The product never repeats a model's free words, but they are what this script is run for.
const send = globalThis.fetch;
globalThis.fetch = async (url, init) => {
  const response = await send(url, init);
  const body = await response
    .clone()
    .json()
    .catch(() => ({}));
  say(`> ${JSON.stringify(body.choices?.[0]?.message ?? body.output ?? body.content ?? body).slice(0, 400)}`);
  return response;
};

const limits = { maxTasks: 1, maxSteps: 6, maxReplyTokens: Number(replyTokens) };
const { root } = shopRepository({ ".linter-miner/config.yml": JSON.stringify({ agent: limits }) });
const repository = await openRepository(root);

async function mined(options: { ask?: string; sources?: string[] }): Promise<unknown> {
  const { proposals, rejected, notes } = await mine(repository, { log, cache: noCache, model, ...options });
  return {
    proposals: proposals.map(({ id, candidate }) => `${id} (${candidate.source})`),
    rejected: rejected.map(({ id }) => id),
    notes,
  };
}

const scenarios: Record<string, () => Promise<unknown>> = {
  "A mistake in plain words": () =>
    mined({
      sources: ["agent"],
      ask: "In Python, `requests.get(url)` must be `requests.get(url, timeout=5)`.",
    }),
  "A folder, beside the other sources": () => mined({}),
  "A revision": async () =>
    reviseProposal(model, await openSnapshot(repository, { cache: noCache, log }), {
      rule: RIGHT.rule,
      tests: JSON.stringify({ id: "get-with-timeout", valid: RIGHT.valid, invalid: RIGHT.invalid }),
      wish: "Make its severity warning.",
    }),
  "Advice on a diff": async () => {
    const adr = "# Storage\n\n## Decision\n\nAll writes go through the queue.\n";
    const diff = "--- a/cart.py\n+++ b/cart.py\n@@ -2 +2 @@\n-    queue.put(cart)\n+    db.write(cart)\n";
    const { config } = await openSnapshot(repository, { cache: noCache, log });
    return (await adviseOnDiff(model, { adr, diff }, log, config.agent)) ?? "no advice";
  },
};

try {
  for (const [title, scenario] of Object.entries(scenarios)) {
    console.log(title);
    say(`= ${JSON.stringify(await scenario())}`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
