import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { codeOf, Failure, messageOf } from "../failure.ts";
import { resolveInside } from "./inside.ts";

/** A file to write, by its path in the repository. */
export interface FileContent {
  path: string;
  content: string | Buffer;
}

/** One file of a write. Its new content waits in the staging folder, under the step's number. */
interface Step {
  path: string;
  /** What the file was like when the write was planned. */
  stamp: string;
  isRemoval: boolean;
}

const STAGING = "linter-miner-write-";
const PLAN = "plan.json";

/**
 * Writes and removes all of the files or none, keeping each one's mode and owner. They are staged in the git
 * directory, where they are no litter. Once the plan lies beside them, `finishWrites` can end what a kill cut short.
 */
export function writeFiles(
  root: string,
  files: readonly FileContent[],
  remove: readonly string[] = [],
): void {
  if (files.length + remove.length === 0) return;
  const folder = mkdtempSync(join(stagingPlace(root), `${STAGING}${process.pid}-`));
  try {
    const steps = [...files, ...remove.map((path) => ({ path, content: undefined }))].map(
      ({ path, content }, index): Step => {
        try {
          const target = writableTarget(root, path);
          if (content !== undefined) stage(join(folder, `${index}.tmp`), content, statOf(target));
          return { path, stamp: stampOf(target), isRemoval: content === undefined };
        } catch (error) {
          throw new Failure(`Cannot write ${path}: ${causeOf(error)}. Nothing was changed.`);
        }
      },
    );
    writeFileSync(join(folder, "plan"), JSON.stringify(steps));
    renameSync(join(folder, "plan"), join(folder, PLAN));
    carryOut(root, folder, steps);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Ends the writes of runs that were killed. One that had not staged all of its files is dropped. */
export function finishWrites(root: string, gitDir: string): void {
  for (const name of readdirSync(gitDir).filter((each) => each.startsWith(STAGING))) {
    if (isRunning(Number.parseInt(name.slice(STAGING.length), 10))) continue;
    const folder = join(gitDir, name);
    try {
      const steps = planIn(folder);
      // A person who has deleted the first half does not want the second.
      const isUndone = ({ path, isRemoval }: Step, index: number): boolean =>
        !isRemoval && !existsSync(join(folder, `${index}.tmp`)) && !existsSync(join(root, path));
      if (!steps.some(isUndone)) carryOut(root, folder, steps);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}

function planIn(folder: string): Step[] {
  try {
    return JSON.parse(readFileSync(join(folder, PLAN), "utf8"));
  } catch {
    return [];
  }
}

function carryOut(root: string, folder: string, steps: readonly Step[]): void {
  for (const [index, { path, stamp, isRemoval }] of steps.entries()) {
    const staged = join(folder, `${index}.tmp`);
    try {
      const target = writableTarget(root, path);
      // The step is done already, or somebody has saved the file since.
      if (stampOf(target) !== stamp) continue;
      if (isRemoval) rmSync(join(root, path), { force: true });
      else if (existsSync(staged)) move(staged, target);
    } catch (error) {
      throw new Failure(`Cannot write ${path}: ${causeOf(error)}. \`git status\` shows what was written.`);
    }
  }
}

function move(staged: string, target: string): void {
  mkdirSync(dirname(target), { recursive: true });
  try {
    renameSync(staged, target);
  } catch (error) {
    if (codeOf(error) !== "EXDEV") throw error;
    // Only a rename within one file system is whole. The name is fixed, so that a second try reuses it.
    const beside = `${target}.linter-miner.tmp`;
    rmSync(beside, { force: true });
    stage(beside, readFileSync(staged), statOf(target));
    renameSync(beside, target);
  }
}

function stage(location: string, content: string | Buffer, like: Stats | undefined): void {
  writeFileSync(location, content, { flag: "wx" });
  if (!like) return;
  try {
    chownSync(location, like.uid, like.gid);
  } catch {
    // Only root may give a file away.
  }
  chmodSync(location, like.mode);
}

function writableTarget(root: string, path: string): string {
  const target = resolveInside(root, path);
  if (!target) throw new Error("it leads out of the repository");
  let folder = dirname(target);
  while (!isEntry(folder)) folder = dirname(folder);
  if (!existsSync(folder)) throw new Error("a link on the way to it leads nowhere");
  if (!statSync(folder).isDirectory()) throw new Error("a file stands where a folder is needed");
  if (statOf(target)?.isDirectory()) throw new Error("a folder has that name");
  accessSync(folder, constants.W_OK);
  return target;
}

/** Unlike `existsSync`, it sees a link that leads nowhere. */
function isEntry(location: string): boolean {
  try {
    return lstatSync(location) !== undefined;
  } catch {
    return false;
  }
}

/** The git directory, which `.git` is or names. Where none can be written, no later run finishes the write. */
function stagingPlace(root: string): string {
  const dotGit = join(root, ".git");
  try {
    const isLink = statSync(dotGit).isFile();
    const gitDir = isLink
      ? resolve(root, readFileSync(dotGit, "utf8").replace("gitdir:", "").trim())
      : dotGit;
    accessSync(gitDir, constants.W_OK);
    return gitDir;
  } catch {
    return tmpdir();
  }
}

const statOf = (location: string): Stats | undefined => statSync(location, { throwIfNoEntry: false });

function stampOf(location: string): string {
  const stats = statOf(location);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : "absent";
}

/** Whether another process has this id. */
export function isRunning(pid: number): boolean {
  try {
    // In a container, every run may have the same id.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function causeOf(error: unknown): string {
  const code = codeOf(error);
  if (code === "EACCES" || code === "EPERM" || code === "EROFS") return "the folder is not writable";
  return code === "ENOSPC" ? "the disk is full" : messageOf(error);
}
