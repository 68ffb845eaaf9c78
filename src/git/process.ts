import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { codeOf, Failure } from "../failure.ts";
import { shield } from "./environment.ts";

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

export function spawnGit(
  cwd: string,
  args: readonly string[],
  env: GitOptions["env"] = {},
): ChildProcessWithoutNullStreams {
  const shielded = shield(cwd);
  const child = spawn("git", [...shielded.args, ...args], { cwd, env: { ...shielded.env, ...env } });
  // Git may stop before it has read its input; its exit code tells why.
  child.stdin.on("error", () => {});
  return child;
}

/** Resolves once git has stopped, however it ended. */
export function ending(child: ChildProcessWithoutNullStreams): Promise<Omit<GitResult, "stdout">> {
  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr += text;
  });
  return new Promise((resolve, reject) => {
    child.on("error", (error) =>
      reject(
        codeOf(error) === "ENOENT" ? new Failure("git was not found. Install it and put it on PATH.") : error,
      ),
    );
    child.on("close", (code) => resolve({ ok: code === 0, stderr: stderr.trim() }));
  });
}

export async function tryGit(
  cwd: string,
  args: readonly string[],
  options: GitOptions = {},
): Promise<GitResult> {
  const child = spawnGit(cwd, args, options.env);
  const chunks: Buffer[] = [];
  child.stdout.on("data", (chunk: Buffer) => chunks.push(chunk));
  child.stdin.end(options.input);
  return { ...(await ending(child)), stdout: Buffer.concat(chunks) };
}

/** What git printed, or a failure with git's own words. */
export async function git(cwd: string, args: readonly string[], options: GitOptions = {}): Promise<string> {
  const { ok, stdout, stderr } = await tryGit(cwd, args, options);
  if (!ok) throw gitFailure(args, stderr);
  return stdout.toString("utf8");
}

export const FETCH_THE_REST =
  "Run `git fetch --refetch --no-filter` to get the rest, or clone again without `--filter`.";

export function gitFailure([command]: readonly string[], stderr: string): Failure {
  return new Failure(
    /promisor remote|lazy fetching|unable to read (tree )?\(?[\da-f]{40}/.test(stderr)
      ? `This partial clone lacks files that are needed here. ${FETCH_THE_REST}`
      : `git ${command} failed: ${stderr}`,
  );
}
