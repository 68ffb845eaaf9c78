import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cliPath, run } from "./support/cli.ts";
import { scratchFolder } from "./support/repository.ts";

const demo = (...args) =>
  run(process.execPath, ["scripts/demo.mjs", ...args], { env: { DEMO_CLI: cliPath } });

test("the demo says that it is a sample, learns a bug, mends it, and keeps the folder", async () => {
  const folder = join(scratchFolder(), "a shop");
  const { code, stdout, stderr } = await demo(folder);
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/^This is a sample/);
  const runs = [...stdout.matchAll(/^\$ (?:linter-miner )?(\w+).*?^\(exit (\d)\)/gms)].map(
    ([, name, exit]) => `${name} ${exit}`,
  );
  expect(runs.join(", ")).toBe(
    "mine 0, node 1, mine 0, test 0, gate 1, gate 0, check 0, check 1, check 0, node 0",
  );
  expect(stdout).toMatch(/^1\. find-customer-\S+ \(bug, error.*src\/resetPassword\.js:4.*No such customer/ms);
  expect(stdout).toMatch(/src\/sendGiftCard\.js:4:.*Sent a new password to Ada/s);
  const [adr] = readdirSync(join(folder, "docs/adr"));
  expect(readFileSync(join(folder, "docs/adr", adr), "utf8")).toContain("### Flagged\n\n```javascript");
  expect(readFileSync(join(folder, "src/sendGiftCard.js"), "utf8")).toMatch(
    /"\.\/email\.js".*findCustomer\(normalizeEmail\(/s,
  );
});

test("a folder that holds something is left alone", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "mine"), "");
  expect(await demo(folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not an empty folder"),
  });
  expect(readdirSync(folder)).toEqual(["mine"]);
});
