import { lstatSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { setImmediate } from "node:timers/promises";
import { codeOf, Failure, messageOf } from "../failure.ts";
import { resolveInside } from "../files/inside.ts";
import { type Gap, hasPath, type Tree } from "../files/tree.ts";
import { once, onceEach } from "../once.ts";
import { readBlob } from "./blobs.ts";
import { type GitResult, git, gitFailure, tryGit } from "./process.ts";
import { type Repository, resolveCommit } from "./repository.ts";

/** Files as git stores them: those of a commit, or of the index. */
export interface StoredTree extends Tree {
  /** Path → blob id. */
  blobs: ReadonlyMap<string, string>;
  executables: ReadonlySet<string>;
}

export interface CommitTree extends StoredTree {
  commit: string;
}

interface Entry {
  mode: string;
  id: string;
  path: string;
}

function storedTree(repository: Repository, entries: readonly Entry[]): StoredTree {
  const blobs = new Map<string, string>();
  const gaps = new Map<string, Gap>();
  for (const { mode, id, path } of entries) {
    if (mode.startsWith("100")) blobs.set(path, id);
    else gaps.set(path, mode === "120000" ? "link" : "submodule");
  }
  const paths = [...blobs.keys()].sort();
  return {
    blobs,
    executables: new Set(entries.flatMap(({ mode, path }) => (mode === "100755" ? path : []))),
    paths: async () => paths,
    gaps: async () => gaps,
    read: async (path) => {
      const id = blobs.get(path);
      return id ? readBlob(repository, id) : undefined;
    },
  };
}

export async function commitTree(repository: Repository, revision: string): Promise<CommitTree> {
  const commit = await resolveCommit(repository, revision);
  return { commit, ...(await treeAt(repository, commit)) };
}

/** The files of the commit or tree with this id: all, or only those at these paths. */
export async function treeAt(
  repository: Repository,
  id: string,
  only?: readonly string[],
): Promise<StoredTree> {
  const args = [
    "ls-tree",
    "-r",
    "-z",
    "--full-tree",
    id,
    "--",
    ...(only ?? []).map((path) => `:(literal)${path}`),
  ];
  const listed = only?.length === 0 ? "" : await git(repository.root, args);
  const entries = [...listed.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)].map(
    ([, mode = "", id = "", path = ""]) => ({ mode, id, path }),
  );
  return storedTree(repository, entries);
}

/** What would be committed now. */
export async function indexTree(repository: Repository): Promise<StoredTree> {
  assertWorkTree(repository);
  const entries = (await listIndex(repository)).split("\0").slice(0, -1).map(entryOf);
  const unmerged = entries.find(({ tag }) => tag === "M");
  if (unmerged) throw new Failure(`${unmerged.path} has a merge conflict. Resolve it and stage the result.`);
  return storedTree(repository, entries);
}

const listIndex = ({ root }: Repository): Promise<string> => git(root, ["ls-files", "-z", "-v", "--stage"]);

/**
 * The tag is `S` for a file that a sparse checkout leaves out, and `M` for one in conflict. It is in lower case
 * for a file that git was told to take as unchanged.
 */
function entryOf(line: string): Entry & { tag: string } {
  const [tag = "", mode = "", id = ""] = line.split(" ", 3);
  return { tag, mode, id, path: line.slice(line.indexOf("\t") + 1) };
}

/** A commit's files, which are listed only if somebody asks. */
export function treeOnDemand(repository: Repository, revision: string): Tree {
  return {
    paths: once(async () => (await treeAt(repository, revision)).paths()),
    // Git reads one name a line.
    read: async (path) => (path.includes("\n") ? undefined : readBlob(repository, `${revision}:${path}`)),
  };
}

/** The trees and blobs of a commit that a partial clone lacks. Asking fetches nothing. */
export async function lackingObjects(
  { root }: Repository,
  commit: string,
  only?: "trees",
): Promise<Set<string>> {
  const filter = only ? ["--filter=blob:none"] : [];
  const args = [
    "rev-list",
    "--objects",
    "--no-object-names",
    "--missing=print",
    ...filter,
    "--no-walk",
    commit,
  ];
  return new Set((await git(root, args)).match(/(?<=^\?)\w+/gm));
}

export function assertWorkTree({ root, bare }: Repository): void {
  if (bare) throw new Failure(`${root} has no work tree. Run this in a checkout.`);
}

interface Listing {
  paths: string[];
  /** Those that are as the index has them: regular files, with no link on the way to them. */
  plain: string[];
  /** Whether another was seen to be a regular file, in a folder that lies within the work tree. */
  isRegular(path: string): boolean;
  gaps: Map<string, Gap>;
  /** Path → blob id, for the files that a sparse checkout leaves out. */
  sparse: Map<string, string>;
  unwatched: string[];
}

/**
 * The files on disk that git tracks or does not ignore, and from the index those that a sparse checkout leaves out.
 * A link that leads outside reads as absent.
 */
export function workTree(repository: Repository): Tree {
  assertWorkTree(repository);
  const { root } = repository;
  let listed: Listing | undefined;
  const survey = once(() => surveyFiles(repository));
  const list = once(async () => {
    const surveyed = await survey();
    // Whoever waits for the doubted files sets git to work on them first.
    await setImmediate();
    listed = await listFiles(repository, surveyed);
    return listed;
  });
  return {
    paths: async () => (await list()).paths,
    gaps: async () => (await list()).gaps,
    unwatched: async () => (await list()).unwatched,
    doubted: async () => (await survey()).tracked.map(({ path }) => path),
    locate: async (path) => ((await list()).sparse.has(path) ? undefined : `${root}/${path}`),
    read: async (path) => {
      try {
        if (listed && (hasPath(listed.plain, path) || listed.isRegular(path)))
          return readFileSync(`${root}/${path}`);
        const real = resolveInside(root, path);
        return real && statSync(real).isFile() ? readFileSync(real) : undefined;
      } catch (error) {
        if (!isAbsence(error)) throw new Failure(`Cannot read ${path}: ${messageOf(error)}`);
        const id = (await list()).sparse.get(path);
        return id ? readBlob(repository, id) : undefined;
      }
    },
  };
}

const isAbsence = (error: unknown): boolean => ["ENOENT", "ENOTDIR", "ELOOP"].includes(codeOf(error) ?? "");

/** A rule counts even where a pattern such as `.*` in somebody's ignore file hides it from git. */
const NEVER_IGNORED = [
  ".linter-miner/",
  ...["rules", "project"].flatMap((name) => [
    `**/.linter-miner/${name}/`,
    `**/.linter-miner/${name}/**/*.y*ml`,
  ]),
];

/** In bytes: about 10,000 files. */
const LARGE_INDEX = 2 ** 20;

/** In a fresh checkout git reads every file that is as young as the index, which costs more than it saves among few. */
const hasManyFiles = ({ gitDir }: Repository): boolean =>
  (statSync(`${gitDir}/index`, { throwIfNoEntry: false })?.size ?? 0) > LARGE_INDEX;

/** What git says of the work tree. */
interface Survey {
  /** Every path of the index. */
  indexed(): string[];
  /** The entries of the index that may not be as it has them, or are no regular files. */
  tracked: ReturnType<typeof entryOf>[];
  others: GitResult;
}

async function surveyFiles(repository: Repository): Promise<Survey> {
  const { root } = repository;
  const exceptions = NEVER_IGNORED.map((pattern) => `--exclude=!${pattern}`);
  const args = ["ls-files", "-z", "--others", "--exclude-standard", ...exceptions];
  const [index, others, touched] = await Promise.all([
    listIndex(repository),
    tryGit(root, args),
    hasManyFiles(repository)
      ? tryGit(root, ["diff-files", "--name-only", "-z", "--no-renames", "--ignore-submodules"])
      : undefined,
  ]);
  if (!others.ok) throw gitFailure(args, others.stderr);
  // Git finds out several times as fast that a file is as the index has it. Only the others are looked at here.
  const isTrusted = touched?.ok && touched.stderr === "";
  const indexed = once((): string[] => index.match(/(?<=\t)[^\0]+/g) ?? []);
  return {
    indexed,
    others,
    tracked: doubtedIn(index, indexed, isTrusted ? touched.stdout.toString("utf8") : undefined),
  };
}

async function listFiles(repository: Repository, { indexed, tracked, others }: Survey): Promise<Listing> {
  const { root } = repository;
  const doubted = new Set(tracked.map(({ path }) => path));
  const plain = indexed().filter((path) => !doubted.has(path));
  const untracked = (others.stdout.toString("utf8").match(/[^\0]+/g) ?? []).map((name) => ({
    // Git lists a repository within this one as a folder.
    ...{ tag: "?", mode: name.endsWith("/") ? "160000" : "", id: "" },
    path: name.replace(/\/$/, ""),
  }));
  const files = new Set<string>();
  const sparse = new Map<string, string>();
  const closed = others.stderr.match(/(?<=could not open directory ').*(?=\/': )/g) ?? [];
  const gaps = new Map(closed.map((path): [string, Gap] => [path, "forbidden"]));
  const unwatched = [...closed];
  for (const { tag, mode, id, path } of [...tracked, ...untracked]) {
    const kind = mode === "160000" ? "submodule" : kindOf(root, path);
    if (kind && tag !== "H") unwatched.push(path);
    if (kind === "file") files.add(path);
    else if (kind) gaps.set(path, kind);
    else if (/s/i.test(tag) && mode === "120000") gaps.set(path, "link");
    else if (/s/i.test(tag)) sparse.set(path, id);
  }
  const lacking =
    sparse.size > 0 && repository.partial ? await lackingObjects(repository, "HEAD") : undefined;
  for (const [path, id] of sparse) {
    if (lacking?.has(id)) gaps.set(path, "not-fetched");
    else files.add(path);
  }
  for (const [path, gap] of gaps) if (gap === "not-fetched") sparse.delete(path);
  const isInside = onceEach((folder: string) => resolveInside(root, folder) !== undefined);
  return {
    paths: plain.concat([...files]).sort(),
    plain,
    isRegular: (path) => files.has(path) && !sparse.has(path) && isInside(posix.dirname(path)),
    gaps,
    sparse,
    unwatched,
  };
}

/** Without a list of the `touched` files none is trusted. A search of the whole text is quicker than a look at each line. */
function doubtedIn(
  index: string,
  indexed: Survey["indexed"],
  touched: string | undefined,
): Survey["tracked"] {
  const special = `\0${index}`.match(/\0(?!H 100)[^\0]+/g)?.map((line) => entryOf(line.slice(1))) ?? [];
  const misnamed = index.includes("\ufffd") ? indexed().filter((path) => path.includes("\ufffd")) : [];
  const doubted = new Set(
    touched === undefined ? indexed() : [...(touched.match(/[^\0]+/g) ?? []), ...misnamed],
  );
  for (const { path } of special) doubted.delete(path);
  const tracked = [...special, ...[...doubted].map((path) => ({ tag: "H", mode: "100644", id: "", path }))];
  return tracked.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
}

function kindOf(root: string, path: string): "file" | Gap | undefined {
  try {
    const stats = lstatSync(`${root}/${path}`);
    return stats.isFile() ? "file" : stats.isSymbolicLink() ? "link" : undefined;
  } catch (error) {
    if (!isAbsence(error)) return "forbidden";
    return path.includes("\ufffd") ? "bad-name" : undefined;
  }
}

/** Where the config, the rules and the ADRs are read: the work tree, or `HEAD` of a bare repository. */
export async function currentTree(repository: Repository): Promise<Tree> {
  return repository.bare ? commitTree(repository, "HEAD") : workTree(repository);
}
