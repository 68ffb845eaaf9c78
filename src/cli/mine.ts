import { InvalidArgumentError, Option } from "commander";
import { addCommand, type Register, wholeNumber } from "./command.ts";
import type { MineFlags } from "./mine-run.ts";

function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number above 0, such as 600.");
}

export const mine: Register = (program, log) => {
  addCommand(program, "mine", "find recurring mistakes, and propose a proved rule for each")
    .option("--max <number>", "how many proposals (default: 10, or 1 with --write)", wholeNumber(1, 999_999))
    .option("--json", "print the result as JSON")
    .option("--write", "write the files of the best proposal into the work tree")
    .addOption(
      new Option("--open-pr", "open a pull request for the best proposal, as the action does").conflicts([
        "write",
        "json",
      ]),
    )
    .addOption(
      new Option("--explain <id>", "show why a candidate ranked or fell").conflicts(["write", "openPr"]),
    )
    .addOption(
      new Option("--pick <id>", "only this proposal, recommended or not").conflicts(["explain", "shard"]),
    )
    .addOption(
      new Option("--dismiss <id>", "record that this proposal is never to be made again").conflicts([
        "write",
        "openPr",
        "explain",
        "pick",
        "shard",
      ]),
    )
    .option("--reason <text>", "with --dismiss: why, for the record")
    .option("--focus <path>", "only mistakes that were fixed in this file or folder")
    .option("--from-commit <rev>", "only what this commit fixed, even if it was fixed just once")
    .addOption(
      new Option("--source <name...>", "ask only these sources").choices([
        "history",
        "catalogue",
        "docs",
        "agent",
      ]),
    )
    .option("--github", "also read reviews, issues and discussions, with the token in GITHUB_TOKEN")
    .option("--model <provider/name>", "add the agent; its key, if any, is in LINTER_MINER_API_KEY")
    .option("--base-url <url>", "where the model is served")
    .option("--ask <words>", "with --model: a mistake to write a rule for")
    .option("--candidates <dir>", "also prove each ID.yml in this folder, with its ID-test.yml")
    .option("--time-budget <seconds>", "stop with a partial result; the next run goes on from there", seconds)
    .addOption(
      new Option("--shard <i/n>", "read one share of the history into the cache, and stop").conflicts([
        "write",
        "openPr",
        "explain",
      ]),
    )
    .action(async (flags: MineFlags) => {
      const { runMine } = await import("./mine-run.ts");
      await runMine(flags, log);
    });
};
