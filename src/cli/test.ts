import { coloursFor } from "./colours.ts";
import { addCommand, type CommonFlags, print, printJson, type Register, setVerdict } from "./command.ts";
import { printable } from "./terminal.ts";

interface Flags extends CommonFlags {
  json?: boolean;
  mutate?: boolean;
}

export const test: Register = (program) => {
  addCommand(program, "test [id...]", "run the rules' fixtures")
    .option("--mutate", "also change each rule in small ways, and fail where no fixture notices")
    .option("--json", "print the result as JSON")
    .action(async (ids: string[], flags: Flags) => {
      const { openRepository } = await import("../git/repository.ts");
      const { currentTree } = await import("../git/trees.ts");
      const { testRules } = await import("../check/test.ts");
      const { renderTests } = await import("../check/formats/tests.ts");
      const tree = await currentTree(await openRepository(flags.repo));
      const report = await testRules(tree, { ids, mutate: flags.mutate });
      if (flags.json) printJson(report);
      else print(renderTests(report, { colours: coloursFor("auto"), printable }));
      setVerdict(report.pass);
    });
};
