import { isUtf8 } from "node:buffer";
import { Failure } from "../failure.ts";
import { once } from "../once.ts";
import { firstWhere } from "../sorted.ts";

/** Why something that a tree holds cannot be read as a file of it. */
export type Gap = "link" | "submodule" | "not-fetched" | "bad-name" | "forbidden";

/** The files of one state of a repository: the work tree, a commit, or a commit seen through an API. */
export interface Tree {
  /** Regular files only, relative to the root, with `/`, sorted. */
  paths(): Promise<readonly string[]>;
  /** The file's bytes, or nothing where there is no such regular file. */
  read(path: string): Promise<Buffer | undefined>;
  /** What `paths` leaves out although it is there, by path. */
  gaps?(): Promise<ReadonlyMap<string, Gap>>;
  /** Where one of its files lies on disk with the same bytes, if it does. */
  locate?(path: string): Promise<string | undefined>;
  /** What may have changed although git's diff does not say so, such as the files that git does not track. */
  unwatched?(): Promise<readonly string[]>;
  /** The tracked files that may not be as the index has them. */
  doubted?(): Promise<readonly string[]>;
}

export const emptyTree: Tree = { paths: async () => [], read: async () => undefined };

export interface ListedTree extends Tree {
  /** Path → blob id, which tells two versions apart without reading them. */
  listing(): Promise<ReadonlyMap<string, string>>;
}

/** Whether a tree's paths, which are sorted, include this one. */
export function hasPath(paths: readonly string[], path: string): boolean {
  return paths[firstWhere(paths, (each) => each >= path)] === path;
}

/** Text is UTF-8, unless it starts with the byte order mark of UTF-16. */
const MARKS: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be" };

/** A file's text, without its byte order mark. Unless `fatal` is set, a byte that is no text becomes U+FFFD. */
export function decode(bytes: Buffer, options?: { fatal: boolean }): string {
  if (bytes[0] !== 0xef && isUtf8(bytes)) return bytes.toString("utf8");
  return new TextDecoder(MARKS[bytes.toString("hex", 0, 2)], options).decode(bytes);
}

/** For a file whose every character counts, such as a rule, or one that is to be written back. */
export function decodeStrictly(bytes: Buffer, path: string): string {
  try {
    return decode(bytes, { fatal: true });
  } catch {
    throw new Failure(`${path} is not valid UTF-8. Save it as UTF-8.`);
  }
}

export async function readText(tree: Tree, path: string): Promise<string | undefined> {
  const bytes = await tree.read(path);
  return bytes && decode(bytes);
}

export async function readStrictly(tree: Tree, path: string): Promise<string | undefined> {
  const bytes = await tree.read(path);
  return bytes && decodeStrictly(bytes, path);
}

/** With its byte order mark. Nothing where it is not UTF-8, since writing it back would change other text. */
export async function editableText(tree: Tree, path: string): Promise<string | undefined> {
  const bytes = await tree.read(path);
  return bytes && isUtf8(bytes) ? bytes.toString("utf8") : undefined;
}

export interface FileWrite {
  path: string;
  /** Null for a file to delete. */
  content: string | null;
}

/** The tree as it would be after these writes. */
export function withWrites(
  tree: Tree,
  writes: readonly (FileWrite | { path: string; content: Buffer })[],
): Tree {
  const contents = new Map(writes.map(({ path, content }) => [path, content]));
  return {
    paths: once(async () =>
      [...new Set([...(await tree.paths()), ...contents.keys()])]
        .filter((path) => contents.get(path) !== null)
        .sort(),
    ),
    gaps: tree.gaps,
    unwatched: async () => [...((await tree.unwatched?.()) ?? []), ...contents.keys()],
    locate: async (path) => (contents.has(path) ? undefined : tree.locate?.(path)),
    read: async (path) => {
      const content = contents.get(path);
      return content === undefined ? tree.read(path) : content === null ? undefined : Buffer.from(content);
    },
  };
}
