import { appendFileSync } from "node:fs";
import * as core from "@actions/core";
import { printable } from "../cli/terminal.ts";
import { Failure, messageOf } from "../failure.ts";
import { withoutCommands } from "../github/log-text.ts";
import type { Log } from "../log.ts";
import type { ModelChoice } from "../model/choice.ts";

const SUMMARY_LIMIT = 1024 * 1024;
const SUMMARY_CUT = "The rest is left out: a job summary holds at most 1 MiB.\n";

/** What an action gets from the runner. */
export interface Job {
  log: Log;
  /** The checkout's folder. */
  workspace: string;
  /** The input `token`, which may be empty. */
  token: string;
  /** An input without surrounding space; empty where it was not given. */
  input(name: string): string;
  /** An input that is `true` or `false`; empty counts as `false`. */
  flag(name: string): boolean;
  output(name: string, value: string | number | boolean): void;
  /** Adds whole blocks of Markdown to the job summary. Those beyond its limit are left out, with a note. */
  summary(...blocks: string[]): void;
  /** Gives a verdict of no: the job fails with this message. */
  fail(message: string): void;
}

/** Runs an action's work. Whatever it throws fails the job with one message and exit code 2. */
export async function runAction(work: (job: Job) => Promise<void>): Promise<void> {
  const token = core.getInput("token");
  const secrets = [token, process.env.LINTER_MINER_API_KEY?.trim() ?? ""].filter(Boolean);
  for (const secret of secrets) core.setSecret(secret);
  const hidden = (text: string): string => secrets.reduce((rest, one) => rest.replaceAll(one, "***"), text);
  const line = (text: string): string => withoutCommands(printable(hidden(text)));

  const log: Log = {
    info: (message) => core.info(line(message)),
    warn: (message) => core.warning(line(message)),
    progress() {},
  };
  const addToSummary = summaryWriter(log);
  const job: Job = {
    log,
    workspace: process.env.GITHUB_WORKSPACE || process.cwd(),
    token,
    input: (name) => core.getInput(name),
    flag,
    output: (name, value) => core.setOutput(name, hidden(String(value))),
    summary: (...blocks) => addToSummary(blocks.map(hidden)),
    fail: (message) => core.setFailed(line(message)),
  };
  try {
    await work(job);
  } catch (error) {
    if (error instanceof Failure) job.fail(error.message);
    else {
      const detail = core.isDebug() && error instanceof Error ? error.stack : messageOf(error);
      job.fail(
        `${detail}\nThis is a fault in linter-miner. Re-run with debug logging for a trace to report.`,
      );
    }
    process.exitCode = 2;
  }
}

/** The inputs `model` and `base-url`. */
export function modelOf(job: Job): ModelChoice | undefined {
  const name = job.input("model");
  return name ? { name, baseUrl: job.input("base-url") || undefined } : undefined;
}

function flag(name: string): boolean {
  const value = core.getInput(name);
  if (/^(true|false|)$/i.test(value)) return value.toLowerCase() === "true";
  throw new Failure(`The input "${name}" is "${value}". Set it to true or false.`);
}

/** GitHub drops a summary that is too large, and a cut inside a block could turn code into Markdown. */
function summaryWriter(log: Log): (blocks: string[]) => void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  let room = SUMMARY_LIMIT - SUMMARY_CUT.length;
  return (blocks) => {
    let text = "";
    for (const block of blocks) {
      if (room < 0) break;
      room -= Buffer.byteLength(block) + 2;
      text += room < 0 ? SUMMARY_CUT : `${block}\n\n`;
    }
    try {
      if (path) appendFileSync(path, text);
    } catch (error) {
      log.warn(`The job summary cannot be written: ${messageOf(error)}`);
    }
  };
}
