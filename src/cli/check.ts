import { existsSync } from "node:fs";
import { type Command, Option } from "commander";
import { formats } from "../check/formats/formats.ts";
import { Failure } from "../failure.ts";
import type { CheckFlags } from "./check-run.ts";
import { COLOUR_CHOICES } from "./colours.ts";
import { addCommand, exitAtOnce, type Register, repeated, wholeNumber } from "./command.ts";

const RECORDING = ["updateBaseline", "pruneBaseline"];

/** pre-commit appends the names of files with no `--` before them, and a name may start with a dash. */
export function withDashedPaths(program: Command, argv: readonly string[]): string[] {
  const options = program.commands.find((command) => command.name() === "check")?.options ?? [];
  const isPath = (word: string): boolean =>
    /^-./.test(word) && word !== "--" && existsSync(word) && !options.some(({ long }) => long === word);
  return argv.map((word) => (argv[2] === "check" && isPath(word) ? `./${word}` : word));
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
      new Option(
        "--staged",
        "read the index, as it would be committed; alone, like --changed HEAD",
      ).conflicts(RECORDING),
    )
    .addOption(
      new Option("--stdin-filename <path>", "check standard input as if it were this file").conflicts([
        ...RECORDING,
        "staged",
      ]),
    )
    .option("--rule <id>", "run only this rule; repeat it for several", repeated)
    .option("--max-warnings <n>", "fail on more new warnings than this", wholeNumber(0))
    .addOption(
      new Option("--format <format>", "how to print")
        .choices(formats.map(({ name }) => name))
        .default("text"),
    )
    .option("--context <lines>", "lines of source around each finding", wholeNumber(0), 0)
    .addOption(new Option("--color <when>", "colour the text").choices(COLOUR_CHOICES).default("auto"))
    .option("--all", "show baselined and suppressed findings too")
    .addOption(new Option("--only-new", "leave them out of JSON and SARIF too").conflicts("all"))
    .option("--fix", "apply the rules' fixes")
    .option("--unsafe", "with --fix: also the fixes that are right only sometimes")
    .option("--dry-run", "with --fix: print a diff and write nothing")
    .addOption(new Option("--update-baseline", "record today's findings as the baseline").conflicts("dryRun"))
    .addOption(
      new Option("--prune-baseline", "drop from the baseline what is gone, and add nothing").conflicts([
        "dryRun",
        "updateBaseline",
      ]),
    )
    .action(async (paths: string[], flags: CheckFlags) => {
      if (flags.unsafe && !flags.fix) throw new Failure("--unsafe widens what --fix does. Give both.");
      if (flags.dryRun && !flags.fix) throw new Failure("--dry-run shows what --fix would do. Give both.");
      const { openRepository } = await import("../git/repository.ts");
      const { currentTree, indexTree } = await import("../git/trees.ts");
      const repository = await openRepository(flags.repo);
      const tree = await (flags.staged ? indexTree(repository) : currentTree(repository));
      // Git lists the files while the rest of the command loads. If it fails, whoever needs them says so.
      tree.paths().catch(() => {});
      const { runCheck } = await import("./check-run.ts");
      await runCheck(repository, tree, paths, flags, log);
      await exitAtOnce();
    });
};
