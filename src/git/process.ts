import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { codeOf, Failure } from "../failure.ts";

/** Settings that would change what git prints, set back to their defaults. */
const SETTINGS = [
  "color.ui=false",
  "core.quotePath=false",
  "core.fsmonitor=false",
  "diff.noprefix=false",
  "diff.mnemonicPrefix=false",
  "diff.relative=false",
  "diff.suppressBlankEmpty=false",
  "diff.indentHeuristic=true",
  "i18n.logOutputEncoding=UTF-8",
  "log.showSignature=false",
].flatMap((setting) => ["-c", setting]);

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
  const child = spawn("git", [...SETTINGS, ...args], {
    cwd,
    env: {
      ...process.env,
      LC_ALL: "C",
      GIT_DIFF_OPTS: undefined,
      GIT_EXTERNAL_DIFF: undefined,
      GIT_TERMINAL_PROMPT: "0",
      GIT_OPTIONAL_LOCKS: "0",
      // A partial clone would fetch its blobs one at a time, which looks like a hang.
      GIT_NO_LAZY_FETCH: "1",
      ...env,
    },
  });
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
  if (!ok) throw new Failure(`git ${args[0]} failed: ${stderr}`);
  return stdout.toString("utf8");
}
