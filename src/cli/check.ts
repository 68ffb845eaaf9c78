import { InvalidArgumentError, Option } from "commander";
import { formats } from "../check/formats/formats.ts";
import { Failure } from "../failure.ts";
import type { CheckFlags } from "./check-run.ts";
import { COLOUR_CHOICES } from "./colours.ts";
import { addCommand, exitAtOnce, type Register } from "./command.ts";

function lineCount(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError("Give a number of lines, such as 2.");
}

export const check: Register = (program, log) => {
  addCommand(program, "check [path...]", "enforce the rules: fail on a new finding of severity error")
    .option(
      "--changed <base>",
      "only the files changed since the merge base with <base>, which decides what is new",
    )
    .addOption(
      new Option("--base <base>", "all files, and the merge base with <base> decides what is new").conflicts(
        "changed",
      ),
    )
    .addOption(
      new Option("--format <format>", "how to print")
        .choices(formats.map(({ name }) => name))
        .default("text"),
    )
    .option("--context <lines>", "lines of source around each finding", lineCount, 0)
    .addOption(new Option("--color <when>", "colour the text").choices(COLOUR_CHOICES).default("auto"))
    .option("--all", "show baselined and suppressed findings too")
    .option("--fix", "apply the rules' fixes")
    .option("--dry-run", "with --fix: print a diff and write nothing")
    .addOption(new Option("--update-baseline", "record today's findings as the baseline").conflicts("dryRun"))
    .addOption(
      new Option("--prune-baseline", "drop from the baseline what is gone, and add nothing").conflicts([
        "dryRun",
        "updateBaseline",
      ]),
    )
    .action(async (paths: string[], flags: CheckFlags) => {
      if (flags.dryRun && !flags.fix) throw new Failure("--dry-run shows what --fix would do. Give both.");
      const { openRepository } = await import("../git/repository.ts");
      const { currentTree } = await import("../git/trees.ts");
      const repository = await openRepository(flags.repo);
      const tree = await currentTree(repository);
      // Git lists the files while the rest of the command loads.
      const [{ runCheck }] = await Promise.all([import("./check-run.ts"), tree.paths()]);
      await runCheck(repository, tree, paths, flags, log);
      await exitAtOnce();
    });
};
