import { readBlob } from "../git/blobs.ts";
import type { Repository } from "../git/repository.ts";
import { contentOf } from "../scan/source.ts";

/** A blob's text, unless it is lacking, binary, minified or too large. */
export async function textOfBlob(
  repository: Repository,
  blob: string | undefined,
): Promise<string | undefined> {
  const bytes = blob ? await readBlob(repository, blob) : undefined;
  const content = bytes && contentOf(bytes);
  return content && "source" in content ? content.source : undefined;
}
