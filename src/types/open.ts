import { emptyTree, type Tree } from "../files/tree.ts";
import { once } from "../once.ts";
import { inMemory, type Store } from "./store.ts";
import type { Types } from "./types.ts";

/** Without a tree, each text stands alone. Most runs ask nothing, so the code that answers loads with the first question. */
export function typesOf(tree: Tree = emptyTree, store: Store = inMemory): Types {
  const opened = once(async () => (await import("./answers.ts")).openTypes(tree, store));
  return { about: async (text, questions) => (await opened()).about(text, questions) };
}
