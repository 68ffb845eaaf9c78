import type { Snapshot } from "../../evidence/snapshot.ts";
import { lastName } from "../../facts/anchor.ts";
import type { Change, Edit } from "../../history/commit.ts";
import { batchesOf, onEveryCore } from "../../history/readers.ts";
import { wordsIn } from "../../history/words.ts";
import { recurringRuns, type Vocabulary } from "../../learn/trends.ts";

const BATCH = 32;

/** The edits that larger commits made in passing, as far as they recur. */
export async function editsInPassing(snapshot: Snapshot): Promise<Map<Change, Edit[]>> {
  const { repository, history, time, memo, log } = snapshot;
  log.progress("Reading the edits that recur in larger commits");
  const edits = new Map<Change, Edit[]>();
  const unread = [...recurringRuns(history.commits, time, vocabularyOf(snapshot))].flatMap(
    ([change, own]) => {
      const { path, oldPath, before, after, runs } = change;
      const small = own.toSorted((a, b) => a[0] - b[0]);
      const { kept, keep } = memo.slot<Edit[]>(["in passing", path, oldPath, before, after, small]);
      edits.set(change, kept?.[0] ?? []);
      return kept ? [] : { change, keep, job: { path, oldPath, before, after, runs, small } };
    },
  );
  await onEveryCore(repository, batchesOf(unread, BATCH), async (reader, batch) => {
    const found = await reader.edits(batch.map(({ job }) => job));
    for (const [index, { change, keep }] of batch.entries()) {
      edits.set(change, found[index] ?? []);
      keep(found[index] ?? []);
    }
    return true;
  });
  return edits;
}

const ASSIGNED = /^[ \t]+(?:\w+ ){0,2}([a-z_]\w*) :?= /gm;
const CALLED = /\b(\w+)\(/g;

/** It is asked before any file is parsed, so it goes by words. */
function vocabularyOf({ sources, history }: Snapshot): Vocabulary {
  const words = new Map<string, number>();
  const [assigned, called] = [new Set<string>(), new Set<string>()];
  for (const text of sources.values()) {
    for (const word of wordsIn(text)) words.set(word, (words.get(word) ?? 0) + 1);
    for (const [, word = ""] of text.matchAll(ASSIGNED)) assigned.add(word);
    for (const [, word = ""] of text.matchAll(CALLED)) called.add(word);
  }
  const once = new Set(
    history.commits.flatMap(({ changes }) => changes.flatMap((change) => change.declared)),
  );
  return {
    countOf: (word) => words.get(word) ?? words.get(lastName(word)) ?? 0,
    isOwn: (word) => once.has(word),
    isVariable: (word) => assigned.has(word) && !called.has(word),
  };
}
