import { spawn } from "node:child_process";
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

/** The built CLI, run in `cwd`. */
export const cli = (cwd, ...args) => run(process.execPath, [`${projectRoot}dist/cli.js`, ...args], { cwd });

/** Stock ast-grep, the oracle. */
export const astGrep = (cwd, ...args) => run(`${projectRoot}node_modules/.bin/ast-grep`, args, { cwd });

export const SGCONFIG = "ruleDirs: [.linter-miner/rules]\ntestConfigs: [{ testDir: .linter-miner/tests }]\n";
