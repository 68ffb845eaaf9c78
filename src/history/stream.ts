import { Failure } from "../failure.ts";
import { ending, git, spawnGit } from "../git/process.ts";
import type { Repository } from "../git/repository.ts";
import { roleOfPath } from "../lang/roles.ts";
import { syntaxes } from "../lang/syntaxes.ts";
import { CONTEXT_LINES, changeOf, type EditFinder } from "./change.ts";
import type { Commit } from "./commit.ts";
import { HEADER_FORMAT, PatchReader } from "./patch.ts";

const DIFF_TREE = ["diff-tree", "--stdin", "--root", "-r", "--always"];
const PATCH = [
  "-p",
  `-U${CONTEXT_LINES}`,
  "-M",
  "-l1000",
  "--full-index",
  "--text",
  "--no-ext-diff",
  "--no-textconv",
];

/** Git tries every pathspec on every file, so only the exclusions that save most are given. `roleOfPath` does the rest. */
export const SOURCE_PATHSPECS = [
  ...syntaxes.flatMap(({ language }) =>
    language.dialects.flatMap(({ extensions }) => extensions.map((end) => `*.${end}`)),
  ),
  ...["vendor/", "Godeps/", "node_modules/", "test/", "tests/"].map((folder) => `:!${folder}`),
  ...["*/node_modules/*", "*/__tests__/*", "*/src/test/*", "*_test.*", "*.min.*"].map((glob) => `:!${glob}`),
];

const sourcePaths = new Map<string, boolean>();

function isSource(path: string): boolean {
  const known = sourcePaths.get(path) ?? roleOfPath(path) === "source";
  sourcePaths.set(path, known);
  return known;
}

/** Reads commits from git. Files that the clone lacks are left out, and counted. */
export async function readCommits(
  repository: Repository,
  ids: readonly string[],
  finder: EditFinder,
): Promise<Commit[]> {
  const whole = await stream(repository, ids, finder, []);
  if (whole.ok) return whole.commits;
  const lacking = await lackingFiles(repository, ids);
  if (lacking.size === 0) throw new Failure(`git cannot read the history: ${whole.stderr}`);
  const commits: Commit[] = [];
  const bulk = ids.filter((id) => !lacking.has(id));
  commits.push(...(await stream(repository, bulk, finder, [])).commits);
  for (const [id, paths] of lacking) {
    const left = paths.length > MAX_EXCLUSIONS ? [":!*"] : paths.map((path) => `:(exclude,literal)${path}`);
    const [commit] = (await stream(repository, [id], finder, left)).commits;
    if (commit) commits.push({ ...commit, skipped: paths.filter(isSource).length });
  }
  return commits;
}

const MAX_EXCLUSIONS = 200;

async function stream(
  repository: Repository,
  ids: readonly string[],
  finder: EditFinder,
  exclusions: readonly string[],
): Promise<{ ok: boolean; stderr: string; commits: Commit[] }> {
  const args = [
    ...DIFF_TREE,
    ...PATCH,
    `--format=${HEADER_FORMAT}`,
    "--",
    ...SOURCE_PATHSPECS,
    ...exclusions,
  ];
  const child = spawnGit(repository.root, args);
  child.stdin.end(ids.map((id) => `${id}\n`).join(""));
  const ended = ending(child);
  const commits: Commit[] = [];
  const reader = new PatchReader(
    (header) => commits.push({ ...header, changes: [] }),
    (patch) => {
      const change = isSource(patch.path) ? changeOf(patch, finder) : undefined;
      if (change) commits.at(-1)?.changes.push(change);
    },
  );
  let rest = "";
  for await (const chunk of child.stdout.setEncoding("utf8")) {
    const lines = (rest + chunk).split("\n");
    // The end of an endless line says nothing.
    rest = (lines.pop() ?? "").slice(0, 100_000);
    for (const line of lines) reader.read(line);
  }
  reader.end();
  // A copy lets go of the large strings that the small ones were cut from.
  return { ...(await ended), commits: JSON.parse(JSON.stringify(commits)) };
}

/** Commit → the files of which the clone lacks a version. Listing what is there fetches nothing. */
async function lackingFiles({ root }: Repository, ids: readonly string[]): Promise<Map<string, string[]>> {
  const input = ids.map((id) => `${id}\n`).join("");
  const listing = await git(root, [...DIFF_TREE, "-z", "--no-renames", "--", ...SOURCE_PATHSPECS], { input });
  const present = await presentObjects(root);
  const lacking = new Map<string, string[]>();
  let commit = "";
  const fields = listing.split("\0").values();
  for (const field of fields) {
    if (!field.startsWith(":")) {
      commit = field;
      continue;
    }
    const path: string = fields.next().value ?? "";
    const blobs = field.split(" ").slice(2, 4);
    if (blobs.some((blob) => !/^0+$/.test(blob) && !present.has(blob)))
      lacking.set(commit, [...(lacking.get(commit) ?? []), path]);
  }
  return lacking;
}

const objects = new Map<string, Promise<Set<string>>>();

function presentObjects(root: string): Promise<Set<string>> {
  const args = ["cat-file", "--batch-all-objects", "--unordered", "--batch-check=%(objectname)"];
  const listed = objects.get(root) ?? git(root, args).then((text) => new Set(text.split("\n")));
  objects.set(root, listed);
  return listed;
}
