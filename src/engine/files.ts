import type { Dialect } from "../lang/language.ts";
import type { Matcher } from "../lang/query.ts";
import { configOf, countTree, type Node } from "./engine.ts";
import { native } from "./native.ts";

/**
 * Path → the matches in that file, for the files that have any and that the engine could read.
 * Unlike `findAll` it compiles the matcher once, and parses and matches on every core.
 */
export async function findInFiles(
  dialect: Dialect,
  paths: string[],
  given: Matcher,
  onFound?: (path: string, nodes: Node[]) => void,
): Promise<Map<string, Node[]>> {
  const found = new Map<string, Node[]>();
  let replies = 0;
  let onReply = (): void => {};
  const matcher = configOf(given);
  const expected = await native(dialect).findInFiles(dialect.name, { paths, matcher }, (error, nodes) => {
    const tree = error ? undefined : nodes[0]?.getRoot();
    if (tree) {
      const path = tree.filename();
      found.set(path, nodes);
      countTree(tree.root());
      onFound?.(path, nodes);
    }
    replies++;
    onReply();
  });
  // The promise may settle before the last replies are delivered.
  while (replies < expected)
    await new Promise<void>((resolve) => {
      onReply = resolve;
    });
  return found;
}
