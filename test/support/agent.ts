import { readConfig } from "../../src/config/config.ts";
import { openCache } from "../../src/files/cache.ts";
import { openRepository } from "../../src/git/repository.ts";
import { commitTree } from "../../src/git/trees.ts";
import { silentLog } from "../../src/log.ts";

export async function groundsOf({ root }, log = silentLog) {
  const repository = await openRepository(root);
  const tree = await commitTree(repository, "HEAD");
  return {
    repository,
    tree,
    log,
    config: await readConfig(tree),
    cache: openCache(repository.gitDir, {}, log),
  };
}
