import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { Snapshot } from "../../../evidence/snapshot.ts";
import { groupBy } from "../../../group.ts";
import { batchesOf } from "../../../history/readers.ts";
import { quoted } from "../../../model/converse.ts";
import { listed } from "../lists.ts";
import { isUnder } from "../reading.ts";
import type { Task } from "./task.ts";

/** About what a model reads of a folder within its steps. */
const FILES_PER_TASK = 20;

export function folderTasks({ sourcePaths, tree }: Snapshot, focus: string): Task[] {
  const paths = sourcePaths.filter((path) => isUnder(focus, path));
  return [...groupBy(paths, posix.dirname)]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([folder, files]) =>
      batchesOf(files, FILES_PER_TASK).map((share, part) => {
        const blobs = share.map((path) => tree.blobs.get(path)).join();
        return {
          key: `folder:${folder}:${part}`,
          version: createHash("sha256").update(blobs).digest("hex").slice(0, 12),
          kind: "folder",
          write: async () =>
            `Read some of these files. Look for a convention that the code keeps with few exceptions, or a mistake that its history shows was fixed.\n\n${quoted("files", listed(share, FILES_PER_TASK))}`,
        };
      }),
    );
}
