import { baselineAllowances } from "../check/allowance.ts";
import { applyBaselines, planBaselines } from "../check/baselines.ts";
import { check } from "../check/check.ts";
import { diffOf, planFixes } from "../check/fix.ts";
import type { Project } from "../check/project.ts";
import type { Scope } from "../check/scope.ts";
import { writeFiles } from "../files/write.ts";
import { inertDiff } from "../github/log-text.ts";
import type { Log } from "../log.ts";
import type { Note } from "../scan/finding.ts";
import { plural } from "../words.ts";
import { setVerdict } from "./command.ts";
import { printable } from "./terminal.ts";

/** Returns the notes on the fixes that were held back. */
export async function applyFixes(project: Project, scope: Scope, unsafe: boolean, log: Log): Promise<Note[]> {
  // A broken baseline must stop the run before any file is written.
  await baselineAllowances(project);
  const { files, fixed, notes } = await planFixes(project, scope, unsafe);
  writeFiles(project.repository.root, files);
  log.info(
    project.rules.some(({ documents }) => documents.some(({ fix }) => fix !== undefined))
      ? `Fixed ${plural(fixed, "finding")} in ${plural(files.length, "file")}.`
      : "None of the rules has a fix, so nothing was changed.",
  );
  return notes;
}

export async function showFixes(project: Project, scope: Scope, unsafe: boolean, log: Log): Promise<void> {
  const { files, fixed, notes } = await planFixes(project, scope, unsafe);
  const diff = files.map(diffOf).join("");
  // A pipe gets the exact text, for `git apply`.
  process.stdout.write(
    process.stdout.isTTY
      ? printable(diff.replaceAll("\r\n", "\n"))
      : inertDiff(diff, !!process.env.GITHUB_ACTIONS),
  );
  for (const { path, line, message } of notes) log.warn(`${path}${line ? `:${line}` : ""}: ${message}`);
  log.info(`--fix would fix ${plural(fixed, "finding")} in ${plural(files.length, "file")}.`);
  setVerdict((await check(project, scope)).pass);
}

export async function writeBaselines(
  project: Project,
  scope: Scope,
  mode: "update" | "prune",
  log: Log,
): Promise<void> {
  const plan = await planBaselines(project, scope, mode);
  applyBaselines(project.repository.root, plan);
  const done = [
    ...plan.write.map(({ path }) => `Wrote ${path}.`),
    ...plan.remove.map((path) => `Removed ${path}.`),
  ];
  log.info(done.join("\n") || "The baselines are up to date.");
}
