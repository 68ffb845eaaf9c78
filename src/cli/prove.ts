import { addCommand, type Register } from "./command.ts";
import type { ProveFlags } from "./prove-run.ts";

export const prove: Register = (program, log) => {
  addCommand(program, "prove <rule>", "judge a rule's file against the repository and its history")
    .option("--tests <file>", "its fixtures (default: those with its id in .linter-miner/tests)")
    .option("--json", "print the result as JSON")
    .action(async (path: string, flags: ProveFlags) => {
      const { runProve } = await import("./prove-run.ts");
      await runProve(path, flags, log);
    });
};
