// Takes a sample history through the whole loop with the built CLI: `node scripts/demo.mjs [FOLDER]`.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import colours from "picocolors";
import { COMMITS, feature, TYPED } from "../demo/history.mjs";
import { buildHistory, environment } from "../demo/repository.mjs";

// The tests name their own build.
const CLI = process.env.DEMO_CLI ?? fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const USAGE = "Usage: npm run demo [-- FOLDER]. FOLDER must be new or empty, and is kept.";

function folderFrom([given, ...others]) {
  if (others.length > 0 || given?.startsWith("-")) throw new Error(USAGE);
  if (!existsSync(CLI)) throw new Error("dist/ is missing. Run `npm run build` first.");
  if (given === undefined) return mkdtempSync(join(tmpdir(), "linter-miner-demo-"));
  // npm starts a script in the package's folder, wherever it was called.
  const folder = resolve(process.env.INIT_CWD ?? ".", given);
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new Error(`${folder} is not an empty folder. ${USAGE}`);
  }
  mkdirSync(folder, { recursive: true });
  return folder;
}

function demo(root) {
  let number = 0;
  const step = (text) => console.log(colours.bold(`\n${++number}. ${text}`));
  const start = (name, script, expected, args) => {
    console.log(colours.cyan(`\n$ ${name} ${args.join(" ")}`));
    const { status } = spawnSync(process.execPath, [script, ...args], {
      cwd: root,
      env: environment(),
      stdio: "inherit",
    });
    if (status !== expected)
      throw new Error(`${name} ${args[0]} exited with ${status}, and not ${expected}.`);
    console.log(colours.dim(`(exit ${status})`));
  };
  const run = (expected, ...args) => start("linter-miner", CLI, expected, args);
  const resetPassword = (expected) => start("node shop.js", "shop.js", expected, ["resetPassword", TYPED]);

  const { git, write, commit } = buildHistory(root, COMMITS);
  console.log(
    `This is a sample: a made-up history of ${COMMITS.length} commits. Everything that runs on it is the real code.`,
  );
  console.log(
    "A shop stores addresses in lower case, and its team keeps forgetting that when it looks one up.",
  );

  step("The miner finds the mistake in the history, and proves a rule against it.");
  run(0, "mine");

  step("The place that it names is a bug that nobody has reported: Ada cannot reset her password.");
  resetPassword(1);

  step(
    "The miner writes the rule, its fixtures, its baseline and an ADR draft. On GitHub, this is a pull request.",
  );
  git("switch", "--quiet", "--create", "proposal");
  run(0, "mine", "--write");
  run(0, "test");
  commit("2024-03-04", "linter-miner", "Propose a rule");

  const [adr] = readdirSync(join(root, "docs/adr"));
  const gate = (box, expected) => {
    const line = `- [${box}] ADR: docs/adr/${adr}`;
    writeFileSync(join(root, ".git/description.md"), `${line}\n`);
    console.log(`The description says: ${line}`);
    run(expected, "gate", "--base", "main", "--body-file", ".git/description.md");
  };
  step("The gate fails, since nobody has decided yet.");
  gate(" ", 1);
  step("A person ticks the box. The gate runs the ADR's examples through the rule, and passes.");
  gate("x", 0);

  step("The rule is merged. It breaks nothing, since the old findings are in its baseline.");
  git("switch", "--quiet", "main");
  git("merge", "--quiet", "--ff-only", "proposal");
  run(0, "check");

  step("Somebody makes the mistake again, and the check fails on that line.");
  write(feature("sendGiftCard", "Sent a gift card to"));
  run(1, "check");

  step("The rule's fix mends the new bug and the old one.");
  run(0, "check", "--fix");
  resetPassword(0);
  commit("2024-03-18", "dev-5", "Send gift cards");
}

const args = process.argv.slice(2);
let root;
try {
  root = folderFrom(args);
  demo(root);
  console.log(
    args.length > 0 ? `\nThe sample is in ${root}.` : "\nTo keep the sample: npm run demo -- FOLDER",
  );
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  if (root && args.length === 0) rmSync(root, { recursive: true, force: true });
}
