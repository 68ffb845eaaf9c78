import { appendFileSync } from "node:fs";
import { baselineAllowances } from "../check/allowance.ts";
import { resolveMergeBase } from "../check/base.ts";
import { applyBaselines, planBaselines } from "../check/baselines.ts";
import { check } from "../check/check.ts";
import { diffOf, planFixes } from "../check/fix.ts";
import { formats } from "../check/formats/formats.ts";
import { text } from "../check/formats/text.ts";
import { openProject, type Project } from "../check/project.ts";
import { counted, type Report } from "../check/report.ts";
import { pathInRepository, type Scope, scopeOf } from "../check/scope.ts";
import { filesUrlIn, summaryOf } from "../check/summary.ts";
import { Failure, messageOf } from "../failure.ts";
import { writeFiles } from "../files/write.ts";
import { findCommit, openRepository, type Repository } from "../git/repository.ts";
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

export async function runCheck(given: readonly string[], flags: CheckFlags, log: Log): Promise<void> {
  if (flags.dryRun && !flags.fix) throw new Failure("--dry-run shows what --fix would do. Give both.");
  const mode = flags.updateBaseline ? "update" : flags.pruneBaseline ? "prune" : undefined;
  const repository = await openRepository(flags.repo);
  if (repository.bare && (mode || flags.fix))
    throw new Failure(`${repository.root} has no work tree. Run this in a checkout.`);
  const options = {
    paths: given.map((path) => pathInRepository(repository.root, path, [flags.repo, "."])),
    base: await baseCommit(repository, flags.changed ?? flags.base),
    changedOnly: flags.changed !== undefined,
  };
  let project = await openProject(repository);
  let scope = await scopeOf(project, options);
  if (flags.dryRun) return showFixes(project, scope, log);
  if (flags.fix) {
    // A broken baseline must stop the run before any file is written.
    await baselineAllowances(project);
    const plan = await planFixes(project, scope);
    writeFiles(repository.root, plan.files);
    log.info(
      project.rules.some(({ documents }) => documents.some(({ fix }) => fix !== undefined))
        ? `Fixed ${counted(plan.fixed, "finding")} in ${counted(plan.files.length, "file")}.`
        : "None of the rules has a fix, so nothing was changed.",
    );
    const { notes, ...rest } = await scopeOf(project, options);
    scope = { ...rest, notes: [...notes, ...plan.notes] };
  }
  if (mode) {
    const plan = await planBaselines(project, scope, mode);
    applyBaselines(repository.root, plan);
    const done = [
      ...plan.write.map(({ path }) => `Wrote ${path}.`),
      ...plan.remove.map((path) => `Removed ${path}.`),
    ];
    log.info(done.join("\n") || "The baselines are up to date.");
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

async function showFixes(project: Project, scope: Scope, log: Log): Promise<void> {
  const { files, fixed, notes } = await planFixes(project, scope);
  const diff = files.map(diffOf).join("");
  // A pipe gets the exact text, for `git apply`.
  process.stdout.write(process.stdout.isTTY ? printable(diff.replaceAll("\r\n", "\n")) : diff);
  for (const { path, line, message } of notes) log.warn(`${path}${line ? `:${line}` : ""}: ${message}`);
  log.info(`--fix would fix ${counted(fixed, "finding")} in ${counted(files.length, "file")}.`);
  setVerdict((await check(project, scope)).pass);
}

function addJobSummary(report: Report, log: Log): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (path) appendFileSync(path, `${summaryOf(report, filesUrlIn(process.env)).join("\n\n")}\n\n`);
  } catch (error) {
    log.warn(`The job summary cannot be written: ${messageOf(error)}`);
  }
}
