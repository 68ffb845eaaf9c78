import { appendFileSync } from "node:fs";
import { resolveMergeBase } from "../check/base.ts";
import { check } from "../check/check.ts";
import { formats } from "../check/formats/formats.ts";
import { text } from "../check/formats/text.ts";
import { openProject } from "../check/project.ts";
import type { Report } from "../check/report.ts";
import { pathInRepository, scopeOf } from "../check/scope.ts";
import { filesUrlIn, summaryOf } from "../check/summary.ts";
import { Failure, messageOf } from "../failure.ts";
import type { Tree } from "../files/tree.ts";
import { findCommit, type Repository } from "../git/repository.ts";
import type { Log } from "../log.ts";
import { type ColourChoice, coloursFor } from "./colours.ts";
import { type CommonFlags, print, setVerdict } from "./command.ts";
import { printable } from "./terminal.ts";

export interface CheckFlags extends CommonFlags {
  changed?: string;
  base?: string;
  format: string;
  context: number;
  color: ColourChoice;
  all?: boolean;
  fix?: boolean;
  dryRun?: boolean;
  updateBaseline?: boolean;
  pruneBaseline?: boolean;
}

export async function runCheck(
  repository: Repository,
  tree: Tree,
  given: readonly string[],
  flags: CheckFlags,
  log: Log,
): Promise<void> {
  const mode = flags.updateBaseline ? "update" : flags.pruneBaseline ? "prune" : undefined;
  if (repository.bare && (mode || flags.fix))
    throw new Failure(`${repository.root} has no work tree. Run this in a checkout.`);
  const options = {
    paths: given.map((path) => pathInRepository(repository.root, path, [flags.repo, "."])),
    base: await baseCommit(repository, flags.changed ?? flags.base),
    changedOnly: flags.changed !== undefined,
  };
  let project = await openProject(repository, tree);
  let scope = await scopeOf(project, options);
  if (flags.fix) {
    const { applyFixes, showFixes } = await import("./check-write.ts");
    if (flags.dryRun) return showFixes(project, scope, log);
    const held = await applyFixes(project, scope, log);
    const { notes, ...rest } = await scopeOf(project, options);
    scope = { ...rest, notes: [...notes, ...held] };
  }
  if (mode) {
    const { writeBaselines } = await import("./check-write.ts");
    await writeBaselines(project, scope, mode, log);
    project = await openProject(repository);
    scope = { ...scope, base: undefined };
  }
  const report = await check(project, scope);
  const format = formats.find(({ name }) => name === flags.format) ?? text;
  print(
    format.render(report, {
      colours: coloursFor(flags.color),
      printable,
      context: flags.context,
      all: flags.all ?? false,
    }),
  );
  if (format.name === "github") addJobSummary(report, log);
  setVerdict(report.pass);
}

async function baseCommit(repository: Repository, revision: string | undefined): Promise<string | undefined> {
  // A hook that says `--changed HEAD` runs for the first commit too.
  if (revision === undefined || (revision === "HEAD" && !(await findCommit(repository, revision))))
    return undefined;
  return resolveMergeBase(repository, revision);
}

function addJobSummary(report: Report, log: Log): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (path) appendFileSync(path, `${summaryOf(report, filesUrlIn(process.env)).join("\n\n")}\n\n`);
  } catch (error) {
    log.warn(`The job summary cannot be written: ${messageOf(error)}`);
  }
}
