import { freeTrees } from "../../engine/engine.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { lastName } from "../../facts/anchor.ts";
import type { Change, Edit } from "../../history/commit.ts";
import { editsIn } from "../../history/edits.ts";
import { wordsIn } from "../../history/words.ts";
import { inLanes } from "../../lanes.ts";
import { saysGenerated } from "../../lang/roles.ts";
import { syntaxOfPath } from "../../lang/syntaxes.ts";
import { recurringRuns, type Vocabulary } from "../../learn/trends.ts";

/** The edits that larger commits made in passing, as far as they recur. */
export async function editsInPassing(snapshot: Snapshot): Promise<Map<Change, Edit[]>> {
  const { history, time, memo, textOf, log } = snapshot;
  log.progress("Reading the edits that recur in larger commits");
  const chosen = recurringRuns(history.commits, time, vocabularyOf(snapshot));
  const edits = await inLanes(
    [...chosen],
    async ([change, unsorted]): Promise<[Change, Edit[]]> => {
      const [{ path, oldPath, runs }, syntax] = [change, syntaxOfPath(change.path)];
      const small = unsorted.toSorted((a, b) => a[0] - b[0]);
      const read = async (): Promise<Edit[]> => {
        const [before, after] = await Promise.all(
          [change.before, change.after].map((blob) => textOf(blob ?? "", path)),
        );
        if (!syntax || !before || !after || saysGenerated(after, path)) return [];
        await freeTrees();
        return editsIn(syntax, { path, oldPath, before, after, runs }, small, false).edits;
      };
      return [
        change,
        await memo.recall(["in passing", path, oldPath, change.before, change.after, small], read),
      ];
    },
    8,
  );
  return new Map(edits);
}

/** It is asked before any file is parsed, so it goes by words. */
function vocabularyOf({ sources, history }: Snapshot): Vocabulary {
  const words = new Map<string, number>();
  for (const text of sources.values())
    for (const word of wordsIn(text)) words.set(word, (words.get(word) ?? 0) + 1);
  const once = new Set(
    history.commits.flatMap(({ changes }) => changes.flatMap((change) => change.declared)),
  );
  return {
    countOf: (word) => words.get(word) ?? words.get(lastName(word)) ?? 0,
    isOwn: (word) => once.has(word),
  };
}
