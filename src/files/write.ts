import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { codeOf, Failure, messageOf } from "../failure.ts";
import { resolveInside } from "./inside.ts";

/** A file to write, by its path in the repository. */
export interface FileContent {
  path: string;
  content: string | Buffer;
}

/** Writes all of the files or none: each is staged beside its target, and renamed once all are staged. */
export function writeFiles(root: string, files: readonly FileContent[]): void {
  const staged = new Map<string, string>();
  const leftovers: string[] = [];
  for (const { path, content } of files) {
    try {
      const target = resolveInside(root, path);
      if (!target) throw new Error("it leads out of the repository");
      const existing = statSync(target, { throwIfNoEntry: false });
      if (existing?.isDirectory()) throw new Error("a folder has that name");
      const created = mkdirSync(dirname(target), { recursive: true });
      const temporary = `${target}.${process.pid}.tmp`;
      leftovers.push(created ?? temporary);
      writeFileSync(temporary, content, { mode: existing?.mode, flag: "wx" });
      staged.set(temporary, target);
    } catch (error) {
      for (const leftover of leftovers) rmSync(leftover, { recursive: true, force: true });
      throw new Failure(`Cannot write ${path}: ${causeOf(error)}. Nothing was changed.`);
    }
  }
  for (const [temporary, target] of staged) renameSync(temporary, target);
}

function causeOf(error: unknown): string {
  const code = codeOf(error);
  if (code === "ENOTDIR" || code === "EEXIST") return "a file stands where a folder is needed";
  if (code === "EACCES" || code === "EPERM" || code === "EROFS") return "the folder is not writable";
  return code === "ENOSPC" ? "the disk is full" : messageOf(error);
}
