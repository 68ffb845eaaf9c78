import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { openProject } from "../check/project.ts";
import { writeFiles } from "../files/write.ts";
import { openRepository } from "../git/repository.ts";
import { assertWorkTree } from "../git/trees.ts";
import type { Log } from "../log.ts";
import { assertUsableId, planScaffold, type Scaffold, type ScaffoldOptions } from "../new/files.ts";
import { draftFor, type Request } from "../new/request.ts";
import { plural } from "../words.ts";
import { type CommonFlags, print, setVerdict } from "./command.ts";
import { today } from "./decided.ts";
import { printable } from "./terminal.ts";

export interface NewFlags extends CommonFlags, Request, Omit<ScaffoldOptions, "date" | "files"> {
  dryRun?: boolean;
}

const SHOWN_HITS = 5;

export async function runNew(id: string, flags: NewFlags, log: Log): Promise<void> {
  assertUsableId(id);
  const repository = await openRepository(flags.repo);
  if (!flags.dryRun) assertWorkTree(repository);
  const project = await openProject(repository);
  const given = flags.valuesFrom;
  const inRepository = given && resolve(flags.repo, given);
  const valuesFrom = inRepository && !existsSync(given) && existsSync(inRepository) ? inRepository : given;
  const draft = await draftFor(id, { ...flags, valuesFrom }, project, log);
  if ("reason" in draft) {
    print(printable(`No rule was written: ${draft.reason}`));
    return setVerdict(false);
  }
  const scaffold = await planScaffold(project, draft, { ...flags, date: today() });
  if (draft.origin) log.info(printable(`The values are those of ${draft.origin}.`));
  for (const { code, message } of scaffold.notes)
    if (code === "rule-covers-nothing") log.warn(printable(message));
  if (flags.dryRun) {
    return print(
      printable(scaffold.files.map(({ path, content }) => `==> ${path} <==\n${content}`).join("\n")),
    );
  }
  writeFiles(repository.root, scaffold.files);
  print(printable(describe(id, scaffold, flags).join("\n")));
}

function describe(id: string, { files, rule, adrPath, hits }: Scaffold, { baseline }: NewFlags): string[] {
  const more = hits.length > SHOWN_HITS ? [`  and ${hits.length - SHOWN_HITS} more`] : [];
  return [
    ...files.map(({ path }) => `Wrote ${path}`),
    "",
    `The rule says: ${rule.documents[0].message}`,
    hits.length === 0
      ? "Today's code has no findings."
      : `Today's code has ${plural(hits.length, "finding")}${baseline ? ", now in the baseline" : ""}:`,
    ...hits.slice(0, SHOWN_HITS).map(({ path, line }) => `  ${path}:${line}`),
    ...more,
    "",
    "Next:",
    `  1. Read the rule, and run \`linter-miner test ${id} --mutate\` after each edit.`,
    `  2. Answer the TODO marks in ${adrPath}.`,
    `  3. Put the line \`ADR: ${adrPath}\` into the pull request's description.`,
  ];
}
