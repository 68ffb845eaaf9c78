import { addCommand, type CommonFlags, print, printJson, type Register, setVerdict } from "./command.ts";
import { printable } from "./terminal.ts";

export const doctor: Register = (program, log) => {
  addCommand(
    program,
    "doctor",
    "check the workflows, the config, the rules and, with a token, GitHub's settings",
  )
    .option("--json", "print the result as JSON")
    .action(async (flags: CommonFlags & { json?: boolean }) => {
      const { openRepository } = await import("../git/repository.ts");
      const { diagnose } = await import("../setup/doctor.ts");
      const diagnoses = await diagnose(await openRepository(flags.repo), log);
      const pass = diagnoses.every(({ state }) => state !== "problem");
      if (flags.json) printJson({ pass, diagnoses });
      else for (const { state, message } of diagnoses) print(printable(`${state.padEnd(8)} ${message}`));
      setVerdict(pass);
    });
};
