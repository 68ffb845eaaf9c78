import { parseRawDiff, RAW } from "./diff.ts";
import { type FilePatch, HEADER_FORMAT, PatchReader } from "./patch.ts";
import { ending, git, gitFailure, spawnGit } from "./process.ts";
import type { Repository } from "./repository.ts";

const DIFF_TREE = ["diff-tree", "--stdin", "--root", "-r", "--always", "--diff-merges=first-parent"];
const PATCH = ["-p", "-U0", "-M", "-l1000", "--full-index", "--text", "--no-ext-diff", "--no-textconv"];
const MAX_EXCLUSIONS = 200;

const lines = (items: readonly string[]): string => items.map((item) => `${item}\n`).join("");

/** The commits that lead to `head`, newest first, without merges. */
export async function listCommits({ root }: Repository, head: string): Promise<string[]> {
  return (await git(root, ["rev-list", "--no-merges", "--date-order", head])).split("\n").filter(Boolean);
}

export async function commitTime({ root }: Repository, commit: string): Promise<number> {
  return Number.parseInt(await git(root, ["rev-list", "--timestamp", "--max-count=1", commit]), 10);
}

/** The latest changes of the branch itself, newest first, each with the commits that it brought in. */
export async function latestMerged({ root }: Repository, head: string, count: number): Promise<string[][]> {
  const line = await git(root, ["rev-list", "--first-parent", `--max-count=${count + 1}`, head]);
  const tips = line.split("\n").filter(Boolean);
  const floor = tips.length > count ? [`^${tips.pop()}`] : [];
  const listed = (await git(root, ["rev-list", "--parents", head, ...floor])).split("\n");
  const parents = new Map(listed.map((entry) => entry.split(" ")).map(([id = "", ...rest]) => [id, rest]));
  const take = (tip: string): string[] => {
    const taken = [tip];
    for (const id of taken) {
      const own = parents.get(id) ?? [];
      parents.delete(id);
      taken.push(...own.filter((parent) => parents.has(parent) && !taken.includes(parent)));
    }
    return taken;
  };
  return tips.toReversed().map(take).reverse();
}

export interface Heading {
  id: string;
  /** When it was written, in seconds since 1970. */
  time: number;
  /** As `Name <address>`. */
  author: string;
  message: string;
  /** Every path that it changed. */
  paths: string[];
}

export async function readHeadings({ root }: Repository, ids: readonly string[]): Promise<Heading[]> {
  const format = "--format=%H%x01%at%x01%an <%ae>%x01%B";
  const output = await git(root, [...DIFF_TREE, ...RAW, "--no-renames", format], { input: lines(ids) });
  return parseRawDiff(output).map(({ heading, changes }) => {
    const [id = "", time, author = "", ...message] = heading.split("\x01");
    const paths = changes.map(({ path }) => path);
    return { id, time: Number(time) || 0, author, message: message.join(" "), paths };
  });
}

/** Each of `people` as the `.mailmap` of a commit has them. */
export async function mapPeople({ root }: Repository, commit: string, people: string[]): Promise<string[]> {
  const args = ["-c", `mailmap.blob=${commit}:.mailmap`, "check-mailmap", "--stdin"];
  return (await git(root, args, { input: lines(people) })).split("\n");
}

/**
 * Hands over the patch of each file that the pathspecs admit. Resolves to the files, by commit, that were left out
 * because the clone lacks a version of them. After a gap, a commit's patches are handed over anew, after a `start`.
 */
export async function readPatches(
  repository: Repository,
  ids: readonly string[],
  pathspecs: readonly string[],
  visitor: { start(id: string): void; file(patch: FilePatch): void },
): Promise<Map<string, string[]>> {
  const stream = async (own: readonly string[], exclusions: string[]): ReturnType<typeof ending> => {
    const args = [...DIFF_TREE, ...PATCH, `--format=${HEADER_FORMAT}`, "--", ...pathspecs, ...exclusions];
    const child = spawnGit(repository.root, args);
    child.stdin.end(lines(own));
    const ended = ending(child);
    const reader = new PatchReader(visitor.start, visitor.file);
    let rest = "";
    for await (const chunk of child.stdout.setEncoding("utf8")) {
      const read = (rest + chunk).split("\n");
      // The end of an endless line says nothing.
      rest = (read.pop() ?? "").slice(0, 100_000);
      for (const line of read) reader.read(line);
    }
    reader.end();
    return ended;
  };
  const whole = await stream(ids, []);
  if (whole.ok) return new Map();
  const lacking = await lackingFiles(repository, ids, pathspecs);
  if (lacking.size === 0) throw gitFailure(DIFF_TREE, whole.stderr);
  await stream(
    ids.filter((id) => !lacking.has(id)),
    [],
  );
  for (const [id, paths] of lacking)
    await stream(
      [id],
      paths.length > MAX_EXCLUSIONS ? [":!*"] : paths.map((path) => `:(exclude,literal)${path}`),
    );
  return lacking;
}

const objects = new Map<string, Promise<Set<string>>>();

/** Listing what is there fetches nothing. */
async function lackingFiles(
  { root }: Repository,
  ids: readonly string[],
  pathspecs: readonly string[],
): Promise<Map<string, string[]>> {
  const listing = await git(root, [...DIFF_TREE, ...RAW, "--no-renames", "--", ...pathspecs], {
    input: lines(ids),
  });
  const all = ["cat-file", "--batch-all-objects", "--unordered", "--batch-check=%(objectname)"];
  const listed = objects.get(root) ?? git(root, all).then((text) => new Set(text.split("\n")));
  objects.set(root, listed);
  const present = await listed;
  const lacking = parseRawDiff(listing).map(({ heading, changes }): [string, string[]] => [
    heading.trim(),
    changes.flatMap(({ path, before, after }) =>
      [before, after].some((id) => id && !present.has(id)) ? path : [],
    ),
  ]);
  return new Map(lacking.filter(([, paths]) => paths.length > 0));
}
