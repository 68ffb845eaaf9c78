import type { ListedTree } from "../files/tree.ts";
import { once } from "../once.ts";
import type { GitHub } from "./client.ts";
import { unlessMissing } from "./failure.ts";

/** Blob id → its bytes. Trees that share one fetch no blob twice. */
export type BlobStore = Map<string, Promise<Buffer>>;

interface Listing {
  revision: string;
  /** Path → blob id. */
  blobs: Map<string, string>;
  isCut: boolean;
}

/**
 * A commit's files through the API. Nothing is asked before it is needed, and a file among `known`
 * (path → blob id) needs no listing. GitHub cuts a listing at 100,000 entries; files beyond it can still be read.
 */
export function listedTree(
  github: GitHub,
  revision: () => Promise<string>,
  store: BlobStore,
  known: ReadonlyMap<string, string> = new Map(),
): ListedTree {
  const listing = once(async () => list(github, await revision()));
  const find = async (path: string): Promise<string | undefined> => {
    const { blobs, isCut, revision: ref } = await listing();
    if (blobs.has(path) || !isCut) return blobs.get(path);
    const entry = (await unlessMissing(github.api.repos.getContent({ ...github.repo, ref, path })))?.data;
    return entry && !Array.isArray(entry) && entry.type === "file" ? entry.sha : undefined;
  };
  return {
    listing: async () => (await listing()).blobs,
    paths: async () => [...(await listing()).blobs.keys()].sort(),
    read: async (path) => {
      const id = known.get(path) ?? (await find(path));
      if (id === undefined) return undefined;
      if (!store.has(id)) store.set(id, fetchBlob(github, id));
      return store.get(id);
    },
  };
}

async function list({ api, repo }: GitHub, revision: string): Promise<Listing> {
  const { data } = await api.git.getTree({ ...repo, tree_sha: revision, recursive: "1" });
  const files = data.tree.filter(({ mode }) => mode.startsWith("100"));
  return { revision, blobs: new Map(files.map(({ path, sha }) => [path, sha])), isCut: data.truncated };
}

async function fetchBlob({ api, repo }: GitHub, id: string): Promise<Buffer> {
  return Buffer.from((await api.git.getBlob({ ...repo, file_sha: id })).data.content, "base64");
}
