import { addCommand, type CommonFlags, type Register } from "./command.ts";

export const rules: Register = (program, log) => {
  addCommand(program, "rules", "list the installed rules")
    .option("--json", "print them as JSON")
    .action(async (flags: CommonFlags & { json?: boolean }) =>
      (await import("./rules-run.ts")).listRules(flags),
    );

  addCommand(
    program,
    "allow <id> <path:line>",
    "narrow a rule so that it passes over this false report",
  ).action(async (id: string, place: string, flags: CommonFlags) =>
    (await import("./rules-run.ts")).allow(id, place, flags, log),
  );

  addCommand(program, "retire <id>", "remove a rule with its fixtures and baseline, and say why in its ADR")
    .requiredOption("--reason <text>", "why the rule is no longer wanted")
    .action(async (id: string, flags: CommonFlags & { reason: string }) =>
      (await import("./rules-run.ts")).retire(id, flags),
    );
};
