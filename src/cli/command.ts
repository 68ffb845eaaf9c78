import { type Command, InvalidArgumentError } from "commander";
import { inertJson, withoutCommands } from "../github/log-text.ts";
import type { Log } from "../log.ts";

/** The flags that every command takes. */
export interface CommonFlags {
  repo: string;
  cache: boolean;
  cacheDir?: string;
}

/** Adds one command to the program. Its action imports the work lazily, so that the others start fast. */
export type Register = (program: Command, log: Log) => void;

export function addCommand(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option("--repo <dir>", "the repository", ".")
    .option("--no-cache", "neither read nor write the cache")
    .option("--cache-dir <dir>", "where the cache lives (default: inside the git directory)");
}

/** Any command may run in a workflow, so nothing that it prints may read as an order to the runner. */
export function print(text: string): void {
  printVerbatim(withoutCommands(text));
}

export function printVerbatim(text: string): void {
  process.stdout.write(text.endsWith("\n") ? text : `${text}\n`);
}

export function printJson(value: object): void {
  printVerbatim(inertJson({ schema: 1, ...value }));
}

/** Exit 0 for a verdict of yes, and 1 for no. */
export function setVerdict(pass: boolean): void {
  process.exitCode = pass ? 0 : 1;
}

/** Ends the process once its output is out. An ordinary end would first free every syntax tree, one by one. */
export async function exitAtOnce(): Promise<never> {
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write("", done));
  process.exit();
}

/** Reads a flag that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Reads a flag's number. */
export function wholeNumber(least: number, most = Number.POSITIVE_INFINITY): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && least <= Number(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `Give a whole number from ${least} ${Number.isFinite(most) ? `to ${most}` : "up"}.`,
    );
  };
}
