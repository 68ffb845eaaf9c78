import type { Config } from "../config/config.ts";
import type { Cache } from "../files/cache.ts";
import type { Repository } from "../git/repository.ts";
import type { CommitTree } from "../git/trees.ts";
import type { Log } from "../log.ts";

/** What a proof stands on: one commit, and the history that leads to it. */
export interface Grounds {
  repository: Repository;
  tree: CommitTree;
  config: Config;
  cache: Cache;
  log: Log;
  /** The team's own production code at this commit: no tests, vendored, generated or ignored files. */
  sourcePaths: readonly string[];
}
