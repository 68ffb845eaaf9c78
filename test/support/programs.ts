import { expect } from "vitest";
import { lacks, run } from "./cli.ts";
import { makeRepository } from "./repository.ts";

/** Set FIX_SEED to try other programs. */
export const SEED = Number(process.env.FIX_SEED ?? 1);

export const isInstalled = ([[command]]) => !lacks(command);

/** Runs the commands on the files, and gives the lines that the last one printed. All must succeed. */
export async function outputOf(files, commands) {
  const repository = makeRepository();
  repository.write(files);
  let output = "";
  for (const [command, ...args] of commands) {
    const { code, stdout, stderr } = await run(command, args, {
      cwd: repository.root,
      env: { GOPROXY: "off" },
    });
    expect(code, stderr.slice(0, 3000)).toBe(0);
    output = stdout;
  }
  return output.trimEnd().split("\n");
}
