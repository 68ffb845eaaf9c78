import { readFileSync } from "node:fs";
import { codeOf, Failure, messageOf } from "../failure.ts";
import { decode } from "../files/tree.ts";
import type { Verdict } from "../gate/verdict.ts";
import { addCommand, type CommonFlags, print, printJson, type Register, setVerdict } from "./command.ts";
import { printable } from "./terminal.ts";

interface Flags extends CommonFlags {
  base: string;
  bodyFile: string;
  label?: string[];
  json?: boolean;
}

/** GitHub's limit of 65,536 characters, each of which may take two UTF-16 units. */
const MAX_BODY_LENGTH = 2 * 65_536;

export const gate: Register = (program) => {
  addCommand(program, "gate", "judge whether HEAD needs an ADR and links a valid one, with no network")
    .requiredOption("--base <rev>", "the branch that HEAD is to be merged into")
    .requiredOption("--body-file <file>", "the pull request's description; - reads standard input")
    .option(
      "--label <label>",
      "a label of the pull request; may be repeated",
      (label, labels: string[] = []) => [...labels, label],
    )
    .option("--json", "print the verdict as JSON")
    .action(async (flags: Flags) => {
      const { openRepository } = await import("../git/repository.ts");
      const { localPull } = await import("../gate/local.ts");
      const { judge } = await import("../gate/verdict.ts");
      const description = { body: readBody(flags.bodyFile), labels: flags.label ?? [] };
      const verdict = await judge(await localPull(await openRepository(flags.repo), flags.base, description));
      const { required, pass, reasons, adrs, problems } = verdict;
      if (flags.json) printJson({ required, pass, reasons, adrs, problems });
      else print(printable(describe(verdict)));
      setVerdict(pass);
    });
};

function readBody(file: string): string {
  let body: string;
  try {
    body = decode(readFileSync(file === "-" ? 0 : file));
  } catch (error) {
    const cause = codeOf(error) === "ENOENT" ? "there is no such file" : messageOf(error);
    throw new Failure(
      `Cannot read ${file}: ${cause}. Give --body-file a file with the pull request's description.`,
    );
  }
  if (body.length <= MAX_BODY_LENGTH) return body;
  throw new Failure(
    `${file} is far longer than the 65,536 characters that a description can have. Shorten it.`,
  );
}

function describe({ required, pass, reasons, adrs, problems }: Verdict): string {
  const list = (items: readonly string[]): string[] =>
    items.map((item) => `  - ${item.replaceAll("\n", " ")}`);
  return [
    ...(required ? ["An ADR is required, because this change", ...list(reasons)] : ["No ADR is required."]),
    ...(pass
      ? ["The gate passes."]
      : ["The gate is closed:", ...list(problems.map(({ message }) => message))]),
    ...(pass ? list(adrs) : []),
  ].join("\n");
}
