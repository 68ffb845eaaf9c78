import { readFileSync } from "node:fs";
import { Option } from "commander";
import { codeOf, Failure, messageOf } from "../failure.ts";
import { decode } from "../files/tree.ts";
import type { Verdict } from "../gate/verdict.ts";
import { plural } from "../words.ts";
import {
  addCommand,
  type CommonFlags,
  print,
  printJson,
  type Register,
  repeated,
  setVerdict,
  wholeNumber,
} from "./command.ts";
import { printable } from "./terminal.ts";

interface Flags extends CommonFlags {
  base?: string;
  bodyFile?: string;
  history?: number;
  label?: string[];
  json?: boolean;
}

/** GitHub's limit of 65,536 characters, each of which may take two UTF-16 units. */
const MAX_BODY_LENGTH = 2 * 65_536;

const MAX_CHANGES = 999_999_999;

export const gate: Register = (program) => {
  addCommand(program, "gate", "judge whether HEAD needs an ADR and links a valid one, with no network")
    .option("--base <rev>", "the branch that HEAD is to be merged into")
    .option("--body-file <file>", "the pull request's description; - reads standard input")
    .option("--label <label>", "a label of the pull request; may be repeated", repeated)
    .addOption(
      new Option("--history <count>", "say which of the last merged changes would have needed an ADR")
        .argParser(wholeNumber(1, MAX_CHANGES))
        .conflicts(["bodyFile", "label"]),
    )
    .option("--json", "print the verdict as JSON")
    .action(({ history, ...flags }: Flags) => (history ? showHistory(flags, history) : showVerdict(flags)));
};

async function showVerdict({ repo, base, bodyFile, label = [], json }: Flags): Promise<void> {
  if (base === undefined || bodyFile === undefined) {
    throw new Failure("Give --base and --body-file to judge HEAD, or --history to look back.");
  }
  const { openRepository } = await import("../git/repository.ts");
  const { localPull } = await import("../gate/local.ts");
  const { judge } = await import("../gate/verdict.ts");
  const description = { body: readBody(bodyFile), labels: label };
  const verdict = await judge(await localPull(await openRepository(repo), base, description));
  const { required, pass, mode, reasons, adrs, waiver = null, problems, notes } = verdict;
  if (json) printJson({ required, pass, mode, reasons, adrs, waiver, problems, notes });
  else print(printable(describe(verdict)));
  setVerdict(pass || mode === "advise");
}

async function showHistory({ repo, base = "HEAD", json }: Flags, count: number): Promise<void> {
  const { openRepository } = await import("../git/repository.ts");
  const { replayGate } = await import("../gate/history.ts");
  const repository = await openRepository(repo);
  const changes = await replayGate(repository, base, count);
  const partial = repository.shallow && changes.length < count;
  if (json) return printJson({ changes, partial });
  const asked = changes.filter(({ required }) => required);
  const lines = [
    ...asked.flatMap(({ commit, subject, reasons }) => [
      `${commit.slice(0, 10)} ${subject}`,
      ...list(reasons),
    ]),
    `${asked.length} of the last ${plural(changes.length, "merged change")} would have needed an ADR. Labels are not counted.`,
    ...(partial ? ["The clone is shallow: run `git fetch --unshallow` to look further back."] : []),
  ];
  print(printable(lines.join("\n")));
}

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

function describe({ required, pass, mode, reasons, adrs, waiver, problems, notes }: Verdict): string {
  return [
    ...(required ? ["An ADR is required, because this change", ...list(reasons)] : ["No ADR is required."]),
    ...(waiver === undefined ? [] : ["The description waives it:", ...list([waiver])]),
    ...(pass ? ["The gate passes.", ...list(adrs)] : ["The gate is closed:"]),
    ...list(problems.map(({ message }) => message)),
    ...notes.map(({ message }) => `Note: ${message}`),
    ...(!pass && mode === "advise" ? ["The gate only advises here, so this fails nothing."] : []),
  ].join("\n");
}

function list(items: readonly string[]): string[] {
  return items.map((item) => `  - ${item.replaceAll("\n", " ")}`);
}
