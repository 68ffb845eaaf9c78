import { Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addCommand, type CommonFlags, print, type Register, setVerdict, wholeNumber } from "./command.ts";
import { printable } from "./terminal.ts";

interface Flags extends CommonFlags {
  action?: string;
  cron?: string;
  shards?: number;
  assistant?: "claude" | "none";
  gate?: "rules";
  force?: boolean;
  showSchedule?: boolean;
  setSchedule?: string;
  removeSchedule?: boolean;
}

const ALL = [
  "action",
  "cron",
  "shards",
  "assistant",
  "gate",
  "force",
  "showSchedule",
  "setSchedule",
  "removeSchedule",
];
/** GitHub's limit on the jobs of a matrix. */
const MOST_SHARDS = 256;

function alone(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.conflicts(ALL.filter((name) => name !== option.attributeName()));
}

export const init: Register = (program) => {
  addCommand(program, "init", "install the workflows, or look after their schedule")
    .option("--action <owner/repo@ref>", "where the actions are published")
    .option(
      "--cron <expression>",
      "when to mine, in UTC or the installed timezone (default: daily, at a minute of this repository's own)",
    )
    .option("--shards <count>", "read a huge history on this many runners", wholeNumber(1, MOST_SHARDS))
    .addOption(
      new Option("--assistant <name>", "let a coding assistant look for rules before each run").choices([
        "claude",
        "none",
      ]),
    )
    .addOption(
      new Option("--gate <scope>", "write a config in which only changes to rules need an ADR").choices([
        "rules",
      ]),
    )
    .option("--force", "replace workflows and settings that are already there")
    .addOption(alone("--show-schedule", "print the schedule and its next runs"))
    .addOption(alone("--set-schedule <expression>", "change the schedule, and nothing else"))
    .addOption(alone("--remove-schedule", "mine only when started by hand"))
    .action(async (flags: Flags) => {
      const { openRepository } = await import("../git/repository.ts");
      const { changeSchedule, install, showSchedule } = await import("../setup/init.ts");
      const { publishedAction } = await import("../setup/install.ts");
      const repository = await openRepository(flags.repo);
      const { cron, shards, assistant, gate, force = false, setSchedule } = flags;
      if (setSchedule !== undefined || flags.removeSchedule) await changeSchedule(repository, setSchedule);
      else if (!flags.showSchedule) {
        const action = flags.action ?? publishedAction(manifest);
        const { lines, isComplete } = await install(repository, {
          action,
          cron,
          shards,
          assistant,
          gate,
          force,
        });
        print(printable(lines.join("\n")));
        setVerdict(isComplete);
        return;
      }
      print(printable((await showSchedule(repository, new Date())).join("\n")));
    });
};
