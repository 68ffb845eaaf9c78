import { createHash } from "node:crypto";
import { freeTrees } from "../engine/engine.ts";
import { TOO_DEEP } from "../engine/nesting.ts";
import type { Tree } from "../files/tree.ts";
import { saysGenerated } from "../lang/roles.ts";
import { type Note, skippedNote } from "../scan/finding.ts";
import { contentOf, isTooDeepAt } from "../scan/source.ts";
import type { Reader, View } from "./analyzer.ts";

const READS_AT_ONCE = 16;

type Reading<Value> = { value: Value } | { skipped: string } | undefined;

/** The last reading of each path. A base and today's tree share most of their files. */
const kept = new Map<Reader<unknown>, Map<string, { digest: string; reading: Reading<unknown> }>>();

async function readingOf<Value>(tree: Tree, path: string, reader: Reader<Value>): Promise<Reading<Value>> {
  const bytes = await tree.read(path);
  if (!bytes) return { skipped: "it cannot be read" };
  const own = kept.get(reader) ?? new Map();
  kept.set(reader, own);
  const digest = createHash("sha1").update(bytes).digest("base64");
  if (own.get(path)?.digest !== digest)
    own.set(path, { digest, reading: await readAnew(path, bytes, reader) });
  return own.get(path).reading;
}

async function readAnew<Value>(path: string, bytes: Buffer, reader: Reader<Value>): Promise<Reading<Value>> {
  const content = contentOf(bytes);
  if ("skipped" in content) return content;
  if (saysGenerated(content.source)) return undefined;
  return isTooDeepAt(path, content.source)
    ? { skipped: TOO_DEEP }
    : { value: await reader(path, content.source) };
}

export function viewOf(tree: Tree, admits: View["admits"], notes: Note[]): View {
  const note = (one: Note): void => {
    if (admits(one.path)) notes.push(one);
  };
  return {
    tree,
    admits,
    note,
    async read<Value>(paths: readonly string[], reader: Reader<Value>) {
      const values = new Map<string, Value>();
      for (let start = 0; start < paths.length; start += READS_AT_ONCE) {
        const batch = paths
          .slice(start, start + READS_AT_ONCE)
          .map(async (path) => [path, await readingOf(tree, path, reader)] as const);
        for (const [path, reading] of await Promise.all(batch)) {
          if (reading && "value" in reading) values.set(path, reading.value);
          else if (reading) note(skippedNote(path, reading.skipped));
        }
        await freeTrees();
      }
      return values;
    },
  };
}
