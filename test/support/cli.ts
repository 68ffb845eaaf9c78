import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../../", import.meta.url));

/** Runs a program to its end without blocking, so that a server in this process can answer it. */
export function run(command, args, { cwd = projectRoot, env = {} } = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, NO_COLOR: "1", ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    child.on("error", reject).on("close", (code) => resolve({ code, ...output }));
  });
}

/** The build of today's source that `build.ts` made for this run. */
export const dist = process.env.TEST_DIST;
export const cliPath = `${dist}/cli.js`;

/** The CLI, run in `cwd`. */
export const cli = (cwd, ...args) => run(process.execPath, [cliPath, ...args], { cwd });

/** For `skipIf`. CI installs every program that a test needs, so there the test runs, and fails without it. */
export const lacks = (program) => !process.env.CI && spawnSync(program, ["--version"]).error !== undefined;

/** Stock ast-grep, the oracle. */
export const astGrep = (cwd, ...args) => run(`${projectRoot}node_modules/.bin/ast-grep`, args, { cwd });

export const SGCONFIG = "ruleDirs: [.linter-miner/rules]\ntestConfigs: [{ testDir: .linter-miner/tests }]\n";
