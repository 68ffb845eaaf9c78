import { treeOnDemand } from "../git/trees.ts";
import { type Types, typesOf } from "../types/types.ts";
import type { Head } from "./snapshot.ts";

const todays = new WeakMap<Head["tree"], Types>();

/** The declared types at a revision, or today's. */
export function typesAt({ repository, tree, memo }: Head, revision?: string): Types {
  const open = (files: Parameters<typeof typesOf>[0]): Types => typesOf(files, (...key) => memo.slot(key));
  if (revision) return open(treeOnDemand(repository, revision));
  const types = todays.get(tree) ?? open(tree);
  todays.set(tree, types);
  return types;
}
