import { posix } from "node:path";
import { hasPath, type Tree } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import type { Files } from "../lang/typing.ts";
import { once, onceEach } from "../once.ts";
import { contentOf } from "../scan/source.ts";

/**
 * Types are followed by code that cannot wait, since fixtures are run so too. Where it needs a file that is not read
 * yet, it throws this, and `patiently` starts it again once the file is there.
 */
class Pending {
  readonly loading: Promise<unknown>;
  constructor(loading: Promise<unknown>) {
    this.loading = loading;
  }
}

export async function patiently<Value>(work: () => Value): Promise<Value> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      await error.loading;
    }
  }
}

/** Gives the value for a key at once, or throws for `patiently`. */
export function loaded<Key, Value>(load: (key: Key) => Promise<Value>): (key: Key) => Value {
  const values = new Map<Key, [Value]>();
  const loading = onceEach((key: Key) => load(key).then((value) => values.set(key, [value])));
  return (key) => {
    const known = values.get(key);
    if (!known) throw new Pending(loading(key));
    return known[0];
  };
}

/** A file that is binary, minified or too large declares nothing. */
export function filesOf(tree: Tree): Files & { text(path: string): Promise<string> } {
  const listing = loaded(() => tree.paths());
  const paths = (): readonly string[] => listing(undefined);
  const byName = once(() => groupBy(paths(), (path) => posix.basename(path)));
  const byFolder = once(() => groupBy(paths(), posix.dirname));
  const inFolder = (folder: string): readonly string[] => byFolder().get(folder) ?? [];
  const text = onceEach(async (path: string) => {
    const bytes = await tree.read(path);
    const content = bytes && contentOf(bytes);
    return content && "source" in content ? content.source : "";
  });
  const texts = loaded((list: readonly string[]) => Promise.all(list.map(text)));
  const lists = new Map<string, readonly string[]>();
  const found = new Map<string, readonly string[]>();
  const parsers = onceEach((parse: (text: string) => unknown) =>
    loaded(async (path: string) => parse(await text(path))),
  );
  return {
    text,
    has: (path) => hasPath(paths(), path),
    named: (name) => byName().get(name) ?? [],
    inFolder,
    search(folder, extension, regex, isDeep) {
      const place = `${folder}\0${extension}\0${isDeep}`;
      const isWithin = (path: string): boolean =>
        path.endsWith(extension) && (folder === "." || path.startsWith(`${folder}/`));
      const list = lists.get(place) ?? (isDeep ? paths() : inFolder(folder)).filter(isWithin);
      lists.set(place, list);
      const all = texts(list);
      const expression = once(() => new RegExp(regex, "m"));
      const matching =
        found.get(place + regex) ?? list.filter((_, index) => expression().test(all[index] ?? ""));
      found.set(place + regex, matching);
      return matching;
    },
    // Each parser has its own store, so what comes back is what it made.
    parsed: <Value>(path: string, parse: (text: string) => Value) => parsers(parse)(path) as Value,
  };
}
