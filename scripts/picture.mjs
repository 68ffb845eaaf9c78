// Makes docs/report.png: the report on the demo's repository, as it stood before its rule was proposed.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { environment } from "../demo/repository.mjs";
import { launchChromium } from "./chromium.mjs";

const WIDTH = 960;
const MAX_BYTES = 200_000;

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "linter-miner-picture-"));
const run = (command, ...args) =>
  execFileSync(command, args, { env: environment(), encoding: "utf8" }).trim();
let browser;
try {
  browser = await launchChromium();
  const [shop, report] = [join(scratch, "shop"), join(scratch, "report.html")];
  run(process.execPath, inProject("scripts/demo.mjs"), shop);
  const [proposal] = run("git", "-C", shop, "rev-list", "--reverse", "HEAD", "--", ".linter-miner").split(
    "\n",
  );
  run("git", "-C", shop, "switch", "--quiet", "--detach", `${proposal}^`);
  run(process.execPath, inProject("dist/cli.js"), "report", "--repo", shop, "--out", report);

  const page = await browser.newPage({ viewport: { width: WIDTH, height: 600 }, deviceScaleFactor: 1 });
  await page.goto(pathToFileURL(report).href);
  const { y, height } = await page.locator("#proposal-1").boundingBox();
  const picture = await page.screenshot({
    fullPage: true,
    clip: { x: 0, y: 0, width: WIDTH, height: y + height + 16 },
  });
  if (picture.length > MAX_BYTES)
    throw new Error(`The picture has ${picture.length} bytes. The limit is ${MAX_BYTES}.`);
  writeFileSync(inProject("docs/report.png"), picture);
  console.log(`Wrote docs/report.png (${picture.length} bytes).`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
}
