/** The files of one state of a repository: the work tree, a commit, or a commit seen through an API. */
export interface Tree {
  /** Regular files only, relative to the root, with `/`, sorted. */
  paths(): Promise<readonly string[]>;
  /** The file's bytes, or nothing where there is no such regular file. */
  read(path: string): Promise<Buffer | undefined>;
}

/** A file's text as people save it: UTF-8, or UTF-16 with a byte order mark. The mark is dropped. */
export function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
}

export async function readText(tree: Tree, path: string): Promise<string | undefined> {
  const bytes = await tree.read(path);
  return bytes && decode(bytes);
}
