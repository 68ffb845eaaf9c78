import { merge } from "node-diff3";
import type { ListedTree, Tree } from "../files/tree.ts";
import { CONFIG_PATHS } from "../rule/paths.ts";
import type { Change, PullRequest } from "./pull.ts";

/** A branch as its diff shows it: the `changes` lead from `start`, where it left the base, to its `tip`. */
export interface Branch {
  base: ListedTree;
  start: ListedTree;
  tip: Tree;
  changes: readonly (Change & { blob: string | undefined })[];
}

/**
 * What merging the branch would do to the base, worked out file by file as each is read. A file in conflict is judged
 * by the branch's own edit: nothing can be merged until a push resolves it, and that is judged anew.
 */
export async function afterMerge(
  branch: Branch,
): Promise<Pick<PullRequest, "base" | "head" | "tip" | "changes">> {
  const { base, start, tip } = branch;
  const inBase = await base.listing();
  const changes: Change[] = [];
  for (const { blob, ...change } of branch.changes) {
    const { path, from = path, isRemoved } = change;
    const isThereAlready = isRemoved
      ? !inBase.has(path) && (await start.listing()).has(path)
      : inBase.has(path) && inBase.get(path) === blob && (from === path || !inBase.has(from));
    const isAddedTwice = change.from === undefined && inBase.has(path);
    if (!isThereAlready) changes.push(isAddedTwice ? { ...change, from, addedLines: undefined } : change);
  }
  const written = new Map(
    branch.changes.filter(({ isRemoved }) => !isRemoved).map(({ path, from }) => [path, from]),
  );
  const gone = new Set(branch.changes.map(({ from }) => from));
  const paths = [
    ...new Set([...inBase.keys()].filter((path) => !gone.has(path)).concat([...written.keys()])),
  ].sort();
  const sidesOf = async (
    from: string,
    path: string,
  ): Promise<Record<"before" | "after", Buffer | undefined>> => {
    const [theirs, own] = [await base.read(from), await tip.read(path)];
    const old = inBase.get(from) === (await start.listing()).get(from) ? undefined : await start.read(from);
    if (!old || !theirs || !own) return { before: theirs, after: own };
    const { conflict, result } = merge(linesOf(theirs), linesOf(old), linesOf(own));
    if (!conflict) return { before: theirs, after: Buffer.from(result.join(""), "latin1") };
    // No branch may choose the config that judges it.
    return { before: CONFIG_PATHS.includes(from) ? theirs : old, after: own };
  };
  const targets = new Map([...written].map(([path, from]) => [from, path]));
  return {
    base: {
      paths: base.paths,
      read: async (from) => {
        const path = targets.get(from);
        return path === undefined ? base.read(from) : (await sidesOf(from, path)).before;
      },
    },
    head: {
      paths: async () => paths,
      read: async (path) => {
        const from = written.get(path);
        if (from !== undefined) return (await sidesOf(from, path)).after;
        return written.has(path) ? tip.read(path) : gone.has(path) ? undefined : base.read(path);
      },
    },
    tip,
    changes,
  };
}

function linesOf(bytes: Buffer): string[] {
  return bytes.toString("latin1").split(/(?<=\n)/);
}
