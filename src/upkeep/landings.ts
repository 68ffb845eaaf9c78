import { git } from "../git/process.ts";
import type { Repository } from "../git/repository.ts";

/** A commit, and the day in UTC on which it reached the branch. */
export interface Dated {
  commit: string;
  date: string;
}

/** The blob ids of a regular file on both sides of a commit. */
export interface FileChange {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** A commit of the branch itself. A merge stands for all that it brought in. */
export interface Landing extends Dated {
  author: string;
  changes: FileChange[];
}

const LOG = ["log", "--first-parent", "--diff-merges=first-parent", "--root", "--no-follow", "--no-renames"];
const LAYOUT = ["--raw", "--no-abbrev", "-z", "--format=%H %ct %an"];

/** Newest first. With `paths`, only the commits and the changes that concern them. */
export async function landingsOf(
  { root }: Repository,
  range: string,
  { paths = [], limit = -1 }: { paths?: readonly string[]; limit?: number } = {},
): Promise<Landing[]> {
  const literal = paths.map((path) => `:(top,literal)${path}`);
  const output = await git(root, [...LOG, ...LAYOUT, `--max-count=${limit}`, range, "--", ...literal]);
  const landings: Landing[] = [];
  const fields = output.split("\0").values();
  for (const field of fields) {
    const [, oldMode, newMode, before, after] = /^\n?:(\d+) (\d+) (\w+) (\w+) /.exec(field) ?? [];
    if (oldMode && newMode) {
      landings.at(-1)?.changes.push({
        path: fields.next().value ?? "",
        before: oldMode.startsWith("100") ? before : undefined,
        after: newMode.startsWith("100") ? after : undefined,
      });
    }
    const [, commit, seconds, author = ""] = /^\n?(\w+) (\d*) (.*)/s.exec(field) ?? [];
    if (!commit) continue;
    const date = new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
    landings.push({ commit, date, author, changes: [] });
  }
  return landings;
}

export const datedOf = ({ commit, date }: Dated): Dated => ({ commit, date });

export function daysBetween(from: Dated, to: Dated): number {
  return Math.max(0, (Date.parse(to.date) - Date.parse(from.date)) / 86_400_000);
}
