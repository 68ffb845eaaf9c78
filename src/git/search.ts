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

/** The lines of a commit's files that match a POSIX extended regex, each as `COMMIT:PATH:LINE:TEXT`. */
export function searchFiles(
  repository: Repository,
  commit: string,
  regex: string,
  specs: readonly string[],
): Promise<Found> {
  return gitOutput(repository, ["grep", "-nIE", "--no-column", "-e", regex, commit, "--", ...specs]);
}

/** Which of the commits that are found are wanted, the newest first. */
interface Window {
  skip: number;
  count: number;
}

/** The patches of commits that added or removed a line that matches. A NUL starts each commit. */
export async function searchPatches(
  repository: Repository,
  head: string,
  regex: string,
  { skip, count }: Window,
  specs: readonly string[],
): Promise<Found> {
  // Git's own --skip also counts the commits that -G leaves out.
  const found = await gitOutput(repository, [
    ...PATCHES,
    "-U0",
    `-n${skip + count}`,
    `-G${regex}`,
    head,
    "--",
    ...specs,
  ]);
  return { ...found, output: ["", ...found.output.split("\0").slice(skip + 1)].join("\0") };
}

/** The headings and bodies of commits whose message matches in any case. A NUL starts each commit. */
export function searchMessages(
  repository: Repository,
  head: string,
  regex: string,
  { skip, count }: Window,
  specs: readonly string[],
): Promise<Found> {
  const search = ["-E", "-i", `--grep=${regex}`, `--skip=${skip}`, `-n${count}`];
  const layout = ["--date=short", "--abbrev=10", "--format=%x00%h %ad %s%n%b"];
  return gitOutput(repository, ["log", "--no-merges", ...layout, ...search, head, "--", ...specs]);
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
  if (hasFailed && !output && !/unable to read [0-9a-f]{40}/.test(stderr)) throw gitFailure(args, stderr);
  return { output, isWhole: !child.killed && !hasFailed };
}
