import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

// No test may see the developer's git settings, tokens or a real runner's variables.
for (const name of Object.keys(process.env)) {
  if (/^(GIT_|GITHUB_|GH_|INPUT_|RUNNER_|LINTER_MINER_)/.test(name)) delete process.env[name];
}
process.env.GIT_CONFIG_GLOBAL = devNull;
process.env.GIT_CONFIG_NOSYSTEM = "1";

// A client that a test forgot to point at its stand-in meets this server, which refuses everything.
const fallback = createServer((_, response) => response.writeHead(400).end("This test set up no stand-in."));
await once(fallback.listen(0, "127.0.0.1").unref(), "listening");
process.env.GITHUB_API_URL = `http://127.0.0.1:${fallback.address().port}`;
process.env.GITHUB_GRAPHQL_URL = `${process.env.GITHUB_API_URL}/graphql`;

// Every scratch folder of one test file lies in one folder that goes with it.
const outer = tmpdir();
const scratch = realpathSync(mkdtempSync(join(outer, "linter-miner-")));
process.env.TMPDIR = scratch;
afterAll(() => {
  fallback.close();
  process.env.TMPDIR = outer;
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});
