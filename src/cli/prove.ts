import { addCommand, type Register } from "./command.ts";
import type { ProveFlags } from "./prove-run.ts";

export const prove: Register = (program, log) => {
  addCommand(
    program,
    "prove <rule>",
    "judge a rule's file, or an installed rule, against the repository and its history",
  )
    .option("--fix-commit <revision>", "a commit that fixed the mistake, which the rule must catch")
    .option("--tests <file>", "its fixtures (default: those with its id in .linter-miner/tests)")
    .option("--json", "print the result as JSON")
    .action(async (path: string, flags: ProveFlags) => {
      const { runProve } = await import("./prove-run.ts");
      await runProve(path, flags, log);
    });
};
