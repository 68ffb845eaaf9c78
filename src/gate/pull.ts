import type { Tree } from "../files/tree.ts";

/** What a pull request does to one file. */
export interface Change {
  path: string;
  /** Its path on the base: the same unless it moved, and nothing where it is new. */
  from: string | undefined;
  isRemoved: boolean;
  /** Whether its content differs from what it was. */
  isEdited: boolean;
  /** Nothing where the diff does not say, as for a file that git takes for binary. */
  addedLines: number | undefined;
  /** The hunks of its diff, where they came with the list of changes. No verdict depends on them. */
  patch?: string;
}

/** All that the verdict depends on, whether it comes from a clone or from the API. */
export interface PullRequest {
  body: string;
  labels: readonly string[];
  changes: readonly Change[];
  /** The tip of the base branch. The settings come from here, where the pull request cannot touch them. */
  base: Tree;
  /** The tree that the merge would give. The `changes` lead from the base to it. */
  head: Tree;
  /** The branch's own files, where they differ from `head` and are cheaper to read. */
  tip?: Tree;
  /** The repository, and the fork if there is one, as `host/owner/name`. */
  addresses: readonly string[];
}

/** One reason why the gate is closed. The message says what to do. */
export interface Problem {
  code: string;
  message: string;
}

/** `host/owner/name` of a repository's address in a browser or for git. */
export function addressOf(url: string): string {
  return url
    .trim()
    .replace(/^[\w+]+:\/\/([^/]*@)?([^/:]*)(:\d+)?/, "$2")
    .replace(/^([^/@]*@)?([^/:]+):\/?/, "$2/")
    .replace(/^(www|ssh)\.|(\.git)?\/*$/g, "")
    .toLowerCase();
}
