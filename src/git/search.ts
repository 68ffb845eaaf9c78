import { ending, gitFailure, spawnGit } from "./process.ts";
import type { Repository } from "./repository.ts";

const MAX_LENGTH = 2_000_000;
const MAX_SECONDS = 20;

const PATCHES = [
  ...["log", "-p", "--no-merges", "--no-ext-diff", "--no-textconv", "--no-renames"],
  ...["--date=short", "--format=%x00%H %ad %s"],
];

export interface Found {
  output: string;
  isWhole: boolean;
}

/** Pathspecs for one file or folder, or with `extensions` for such files in that folder. */
export function pathspecs(path: string, extensions?: readonly string[]): string[] {
  const folder = path === "." ? "" : `${path.replace(/[\\*?[]/g, "\\$&")}/`;
  return extensions?.map((end) => `:(glob)${folder}**/*.${end}`) ?? [`:(literal)${path}`];
}

/** The lines of a commit's files that have this text, each as `COMMIT:PATH:LINE:TEXT`. */
export function searchFiles(
  repository: Repository,
  commit: string,
  text: string,
  specs: readonly string[],
): Promise<Found> {
  return gitOutput(repository, ["grep", "-nIF", "--no-column", "-e", text, commit, "--", ...specs]);
}

/** The patches of the latest commits that added or removed a line with this text. A NUL starts each commit. */
export function searchPatches(
  repository: Repository,
  head: string,
  text: string,
  limit: number,
  specs: readonly string[],
): Promise<Found> {
  const search = `-G${text.replace(/[\\^$.*+?()[{|]/g, "\\$&")}`;
  return gitOutput(repository, [...PATCHES, "-U0", `-n${limit}`, search, head, "--", ...specs]);
}

/** One commit's patch, in the same form. */
export function patchOf(repository: Repository, commit: string, specs: readonly string[]): Promise<Found> {
  return gitOutput(repository, [...PATCHES, "-U3", "--no-walk", commit, "--", ...specs]);
}

/** What git prints, as far as it gets within the limits. A model may ask for anything, such as every `if`. */
async function gitOutput({ root }: Repository, args: readonly string[]): Promise<Found> {
  const child = spawnGit(root, args);
  child.stdin.end();
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    output += text;
    if (output.length > MAX_LENGTH) child.kill();
  });
  const timer = setTimeout(() => child.kill(), MAX_SECONDS * 1000);
  const { ok, stderr } = await ending(child).finally(() => clearTimeout(timer));
  // A search that finds nothing fails without a word.
  const hasFailed = !ok && stderr !== "";
  if (hasFailed && !output) throw gitFailure(args, stderr);
  return { output, isWhole: !child.killed && !hasFailed };
}
