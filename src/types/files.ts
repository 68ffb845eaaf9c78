import { createHash } from "node:crypto";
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

/** Something that an answer was worked out from: the list of paths, a file, or the files of a search. */
export type Input = [] | [path: string] | [folder: string, extension: string, isDeep: boolean];

export interface TreeFiles {
  /** A file that is binary, minified or too large declares nothing. */
  text(path: string): Promise<string>;
  /** The files for one who must know what was looked at. */
  watched(note: (input: Input) => void): Files;
  /** It changes when the input does. */
  digestOf(input: Input): Promise<string>;
}

const hashOf = (data: string | Buffer): string => createHash("sha1").update(data).digest("base64");

export function filesOf(tree: Tree): TreeFiles {
  const listing = loaded(() => tree.paths());
  const paths = (): readonly string[] => listing(undefined);
  const byName = once(() => groupBy(paths(), (path) => posix.basename(path)));
  const byFolder = once(() => groupBy(paths(), posix.dirname));
  const inFolder = (folder: string): readonly string[] => byFolder().get(folder) ?? [];
  const bytesAt = onceEach((path: string) => tree.read(path));
  const text = onceEach(async (path: string) => {
    const bytes = await bytesAt(path);
    const content = bytes && contentOf(bytes);
    return content && "source" in content ? content.source : "";
  });
  const texts = loaded((list: readonly string[]) => Promise.all(list.map(text)));
  const parsers = onceEach((parse: (text: string) => unknown) =>
    loaded(async (path: string) => parse(await text(path))),
  );
  const [lists, found] = [new Map<string, readonly string[]>(), new Map<string, readonly string[]>()];
  const listOf = (folder: string, extension: string, isDeep: boolean): readonly string[] => {
    const isWithin = (path: string): boolean =>
      path.endsWith(extension) && (folder === "." || path.startsWith(`${folder}/`));
    return kept(lists, [folder, extension, isDeep], () =>
      (isDeep ? paths() : inFolder(folder)).filter(isWithin),
    );
  };
  const digests = new Map<string, Promise<string>>();
  const digestOf = (input: Input): Promise<string> =>
    kept(digests, input, async () => {
      if (input.length === 0) return hashOf((await tree.paths()).join("\0"));
      if (input.length === 1) return hashOf((await bytesAt(input[0])) ?? "");
      const list = await patiently(() => listOf(...input));
      return hashOf(String([list, await Promise.all(list.map((path) => digestOf([path])))]));
    });
  return {
    text,
    digestOf,
    watched(note) {
      const listed = <Value>(value: Value): Value => {
        note([]);
        return value;
      };
      return {
        has: (path) => listed(hasPath(paths(), path)),
        named: (name) => listed(byName().get(name) ?? []),
        inFolder: (folder) => listed(inFolder(folder)),
        search(folder, extension, regex, isDeep = false) {
          note([folder, extension, isDeep]);
          return kept(found, [folder, extension, isDeep, regex], () => {
            const list = listOf(folder, extension, isDeep);
            const [all, expression] = [texts(list), new RegExp(regex, "m")];
            return list.filter((_, index) => expression.test(all[index] ?? ""));
          });
        },
        parsed<Value>(path: string, parse: (text: string) => Value) {
          note([path]);
          // Each parser has its own store, so what comes back is what it made.
          return parsers(parse)(path) as Value;
        },
      };
    },
  };
}

function kept<Value>(values: Map<string, Value>, key: readonly unknown[], work: () => Value): Value {
  const id = key.join("\0");
  const value = values.get(id) ?? work();
  values.set(id, value);
  return value;
}
