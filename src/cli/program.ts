import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { codeOf, Failure, messageOf } from "../failure.ts";
import { withDashedPaths } from "./check.ts";
import type { Register } from "./command.ts";
import { terminalLog } from "./terminal.ts";

const log = terminalLog(process.stderr);

function fail(error: unknown): void {
  // Exit 1 is a verdict, and so a run that broke must never end with it.
  process.on("exit", () => {
    process.exitCode = 2;
  });
  if (error instanceof Failure) log.info(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) {
    const detail = process.env.LINTER_MINER_DEBUG && error instanceof Error ? error.stack : messageOf(error);
    log.info(
      `error: ${detail}\nThis is a fault in linter-miner. Set LINTER_MINER_DEBUG=1 for a trace to report.`,
    );
  }
}

/** Runs the one of these commands that the arguments name. */
export async function runProgram(commands: readonly Register[]): Promise<void> {
  const program = new Command("linter-miner")
    .description(manifest.description)
    .version(manifest.version)
    .configureOutput({ outputError: (message) => log.info(message.trimEnd()) })
    .exitOverride();
  for (const register of commands) register(program, log);

  // A reader that stops early, such as `head`, changes nothing. Nor does a remark that cannot be shown.
  process.stderr.on("error", () => {});
  process.stdout.once("error", (error) => {
    process.stdout.on("error", () => {});
    if (codeOf(error) !== "EPIPE") fail(new Failure(`The output cannot be written: ${messageOf(error)}.`));
  });
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });

  try {
    await program.parseAsync(withDashedPaths(program, process.argv));
  } catch (error) {
    if (!(error instanceof CommanderError && error.exitCode === 0)) fail(error);
  }
}
