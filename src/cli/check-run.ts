import { appendFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { setFlagsFromString } from "node:v8";
import { openBase, resolveBases } from "../check/base.ts";
import { check } from "../check/check.ts";
import { formats } from "../check/formats/formats.ts";
import { text } from "../check/formats/text.ts";
import { openMemos, openRulesMemo } from "../check/memos.ts";
import { unstagedRuleNotes } from "../check/notes.ts";
import { openProject, type Project } from "../check/project.ts";
import { onlyNew, type Report } from "../check/report.ts";
import { pathInRepository, type ScopeOptions, scopeOf } from "../check/scope.ts";
import { filesUrlIn, summaryOf } from "../check/summary.ts";
import { Failure, messageOf } from "../failure.ts";
import { openCache } from "../files/cache.ts";
import { type Tree, withWrites } from "../files/tree.ts";
import type { Repository } from "../git/repository.ts";
import { assertWorkTree, workTree } from "../git/trees.ts";
import type { Log } from "../log.ts";
import { readRulesAhead } from "../rule/read.ts";
import { type ColourChoice, coloursFor } from "./colours.ts";
import { type CommonFlags, printVerbatim, setVerdict } from "./command.ts";
import { printable } from "./terminal.ts";

export interface CheckFlags extends CommonFlags {
  changed?: string;
  base?: string;
  staged?: boolean;
  stdinFilename?: string;
  rule?: string[];
  maxWarnings?: number;
  onlyNew?: boolean;
  format: string;
  context: number;
  color: ColourChoice;
  all?: boolean;
  fix?: boolean;
  unsafe?: boolean;
  dryRun?: boolean;
  updateBaseline?: boolean;
  pruneBaseline?: boolean;
}

/** V8 waits longer before it optimises a function, and collects young objects less often and on one thread. */
const FOR_A_SHORT_RUN = "--interrupt-budget=1500000 --semi-space-growth-factor=32 --no-parallel-scavenge";

export async function runCheck(
  repository: Repository,
  files: Tree,
  given: readonly string[],
  flags: CheckFlags,
  log: Log,
): Promise<void> {
  // These change no result. Later versions of Node would print a complaint about some.
  if (process.version.startsWith("v20.")) setFlagsFromString(FOR_A_SHORT_RUN);
  const mode = flags.updateBaseline ? "update" : flags.pruneBaseline ? "prune" : undefined;
  if (mode || flags.fix) assertWorkTree(repository);
  const options = await scopeOptionsOf(repository, given, flags);
  const [piped] = flags.stdinFilename === undefined ? [] : (options.paths ?? []);
  const tree =
    piped === undefined ? files : withWrites(files, [{ path: piped, content: await buffer(process.stdin) }]);
  const cache = openCache(repository.gitDir, flags, log);
  const rulesMemo = cache.enabled ? openRulesMemo(cache) : undefined;
  const opening = async (): Promise<Project> => {
    const isOnDisk = !flags.staged && !repository.bare && piped === undefined;
    const ahead = isOnDisk ? await readRulesAhead(repository.root, rulesMemo) : undefined;
    const memos = rulesMemo && openMemos(cache, await tree.paths(), rulesMemo);
    return openProject(repository, tree, flags.rule, memos, ahead);
  };
  // Git lists and compares the files while the rules are read.
  let [bases, project] = await Promise.all([
    Promise.all(options.bases.map((commit) => openBase(repository, tree, commit))),
    opening(),
  ]);
  const { memos } = project;
  let scope = await scopeOf(project, { ...options, bases });
  if (flags.staged) scope.notes.push(...(await unstagedRuleNotes(project)));
  if (flags.fix) {
    const { applyFixes, showFixes } = await import("./check-write.ts");
    const { unsafe = false } = flags;
    if (flags.dryRun) return showFixes(project, scope, unsafe, log);
    // A fix is made on disk, so it starts from what is there, and leaves alone what is not.
    const onDisk = flags.staged ? workTree(repository) : tree;
    const present = new Set(await onDisk.paths());
    const writable: string[] = [];
    for (const path of scope.files)
      if (present.has(path) && (await onDisk.locate?.(path))) writable.push(path);
    const held = await applyFixes({ ...project, tree: onDisk }, { ...scope, files: writable }, unsafe, log);
    if (flags.staged) log.info("The verdict is on the index, so stage what was fixed.");
    scope = { ...(await scopeOf(project, options)), notes: [...scope.notes, ...held] };
  }
  if (mode) {
    const { writeBaselines } = await import("./check-write.ts");
    await writeBaselines(project, scope, mode, log);
    project = await openProject(repository, undefined, flags.rule, memos);
    scope = { ...scope, bases: [] };
  }
  const report = await check(project, scope, flags);
  const format = formats.find(({ name }) => name === flags.format) ?? text;
  const style = {
    colours: coloursFor(flags.color),
    printable,
    context: flags.context,
    all: flags.all ?? false,
  };
  printVerbatim(format.render(flags.onlyNew ? onlyNew(report) : report, style));
  if (format.name === "github") addJobSummary(report, log);
  setVerdict(report.pass);
  memos?.save();
}

async function scopeOptionsOf(
  repository: Repository,
  given: readonly string[],
  flags: CheckFlags,
): Promise<Omit<ScopeOptions, "bases"> & { bases: string[] }> {
  const piped = flags.stdinFilename === undefined ? [] : [flags.stdinFilename];
  // Other linters want a dash for standard input, so editors give one.
  if (piped.length > 0 && given.some((path) => path !== "-"))
    throw new Failure("--stdin-filename checks standard input alone. Leave out the other paths.");
  if (piped.length > 0 && flags.fix && !flags.dryRun)
    throw new Failure("Standard input cannot be fixed in place. Add --dry-run for a diff.");
  const mustExist = piped.length === 0 && !flags.staged;
  const paths = (piped.length > 0 ? piped : given).map((path) =>
    pathInRepository(repository.root, path, [flags.repo, "."], { mustExist }),
  );
  const changed = flags.changed ?? (flags.staged && !flags.base && paths.length === 0 ? "HEAD" : undefined);
  const revision = changed ?? flags.base;
  return {
    paths,
    bases: revision === undefined ? [] : await resolveBases(repository, revision),
    changedOnly: changed !== undefined,
  };
}

function addJobSummary(report: Report, log: Log): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (path) appendFileSync(path, `${summaryOf(report, filesUrlIn(process.env)).join("\n\n")}\n\n`);
  } catch (error) {
    log.warn(`The job summary cannot be written: ${messageOf(error)}`);
  }
}
