import { git } from "./process.ts";
import type { Repository } from "./repository.ts";

/** One file on both sides of a change. */
export interface FileChange {
  path: string;
  /** Its path before, where renames were asked for and it had another. */
  movedFrom?: string;
  /** The blob ids. A side that is absent, a link or a submodule has none. */
  before: string | undefined;
  after: string | undefined;
  /** Where lines were asked for, unless git takes the file for binary. */
  addedLines?: number;
}

/** The changes that follow one commit's heading. Those of a plain diff have an empty heading. */
export interface RawEntry {
  heading: string;
  changes: FileChange[];
}

/** What makes `diff`, `diff-tree` and `log` print what `parseRawDiff` reads. */
export const RAW = ["--raw", "-z", "--no-abbrev", "--no-ext-diff", "--no-textconv"];

/** Reads git's raw diff, with `--numstat` or without. A heading must start with a commit's id and hold no NUL. */
export function parseRawDiff(output: string): RawEntry[] {
  const entries: RawEntry[] = [];
  let counted = 0;
  const fields = output.split("\0").values();
  const next = (): string => fields.next().value ?? "";
  for (const field of fields) {
    const [, oldMode, newMode, before, after, status] = /^\n?:(\d+) (\d+) (\w+) (\w+) (\w)/.exec(field) ?? [];
    const [, added, countedPath] = /^(\d+|-)\t(?:\d+|-)\t(.*)/s.exec(field) ?? [];
    if (oldMode && newMode) {
      if (entries.length === 0) entries.push({ heading: "", changes: [] });
      entries.at(-1)?.changes.push({
        ...((status === "R" || status === "C") && { movedFrom: next() }),
        path: next(),
        before: oldMode.startsWith("100") ? before : undefined,
        after: newMode.startsWith("100") ? after : undefined,
      });
    } else if (added) {
      // The counts follow the changes, in their order. A rename's two paths are fields of their own.
      for (let paths = countedPath ? 0 : 2; paths > 0; paths--) next();
      const change = entries.at(-1)?.changes[counted++];
      if (change && added !== "-") change.addedLines = Number(added);
    } else if (field.trim()) {
      entries.push({ heading: field.replace(/^\n/, ""), changes: [] });
      counted = 0;
    }
  }
  return entries;
}

export interface DiffOptions {
  /** Only these files and folders. */
  paths?: readonly string[];
  /** These two need the files' content, which a partial clone may lack. */
  renames?: boolean;
  lines?: boolean;
}

const flagsOf = ({ renames, lines }: DiffOptions): string[] => [
  ...RAW,
  ...(renames ? ["-M", "-l0"] : ["--no-renames"]),
  ...(lines ? ["--numstat"] : []),
];

const pathspecsOf = ({ paths = [] }: DiffOptions): string[] => [
  "--",
  ...paths.map((path) => `:(top,literal)${path}`),
];

/** What differs between two commits or trees. */
export async function diffTrees(
  { root }: Repository,
  from: string,
  to: string,
  options: DiffOptions = {},
): Promise<FileChange[]> {
  const output = await git(root, ["diff-tree", "-r", ...flagsOf(options), from, to, ...pathspecsOf(options)]);
  return parseRawDiff(output)[0]?.changes ?? [];
}

/** The tracked files that differ from a commit's: on disk, in the index, or in another commit. Only those at `paths`, if given. */
export async function editedSince(
  { root }: Repository,
  commit: string,
  side: "disk" | "index" | { commit: string },
  paths?: readonly string[],
): Promise<string[]> {
  if (paths?.length === 0) return [];
  const sides = side === "disk" ? [commit] : side === "index" ? ["--cached", commit] : [commit, side.commit];
  const args = [
    "diff",
    "--name-only",
    "-z",
    "--no-renames",
    "--ignore-submodules=dirty",
    ...sides,
    ...pathspecsOf({ paths }),
  ];
  return (await git(root, args)).match(/[^\0]+/g) ?? [];
}

export interface LoggedCommit {
  commit: string;
  /** When it was committed, in seconds since 1970. */
  time: number;
  author: string;
  changes: FileChange[];
}

export interface LogOptions extends DiffOptions {
  limit?: number;
  /** Only the commits of the branch itself, where a merge stands for all that it brought in. */
  firstParent?: boolean;
}

/** The commits of a revision or range with their changes, newest first. Other merges than `firstParent`'s have none. */
export async function logChanges(
  { root }: Repository,
  range: string,
  options: LogOptions = {},
): Promise<LoggedCommit[]> {
  const walk = options.firstParent ? ["--first-parent", "--diff-merges=first-parent"] : [];
  const layout = [...flagsOf(options), "--format=%H %ct %an", `--max-count=${options.limit ?? -1}`];
  const output = await git(root, ["log", ...walk, ...layout, range, ...pathspecsOf(options)]);
  return parseRawDiff(output).map(({ heading, changes }) => {
    const [commit = "", seconds, ...name] = heading.split(" ");
    return { commit, time: Number(seconds), author: name.join(" "), changes };
  });
}
