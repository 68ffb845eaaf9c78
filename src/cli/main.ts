#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { codeOf, Failure, messageOf } from "../failure.ts";
import { commands } from "./commands.ts";
import { terminalLog } from "./terminal.ts";

const log = terminalLog(process.stderr);
const program = new Command("linter-miner")
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();
for (const register of commands) register(program, log);

// A reader that stops early, such as `head`, is no error.
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  if (error instanceof Failure) log.info(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) {
    const detail = process.env.LINTER_MINER_DEBUG && error instanceof Error ? error.stack : messageOf(error);
    log.info(
      `error: ${detail}\nThis is a fault in linter-miner. Set LINTER_MINER_DEBUG=1 for a trace to report.`,
    );
  }
}
