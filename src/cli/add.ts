import { addCommand, type CommonFlags, type Register, repeated } from "./command.ts";

export const add: Register = (program) => {
  addCommand(program, "add <git-url[#ref]>", "copy another repository's rules in, or update them")
    .option(
      "--overwrite <id>",
      "take their version of this rule, whatever was done to it here; repeat it for several",
      repeated,
    )
    .action(async (address: string, flags: CommonFlags & { overwrite?: string[] }) =>
      (await import("./add-run.ts")).runAdd(address, flags),
    );
};
