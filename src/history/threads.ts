import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { countWalk, freeTrees, freeTreesAfter } from "../engine/engine.ts";
import { Failure, messageOf } from "../failure.ts";
import { CODE_VERSION } from "../files/version.ts";
import { openRepository, type Repository } from "../git/repository.ts";
import { inLanes } from "../lanes.ts";
import type { Commit, Edit } from "./commit.ts";
import { readCommits } from "./commits.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { editsOfRecurring, type Recurring } from "./recurring.ts";

const ROLE = "linter-miner reader";

/** Does the work that parses much, on one thread. */
export interface Reader {
  commits(ids: readonly string[]): Promise<Commit[]>;
  outlines(files: readonly (readonly [path: string, text: string])[], anchors: string[]): Promise<Outline[]>;
  edits(changes: readonly Recurring[]): Promise<Edit[][]>;
  close(): void;
}

type Job =
  | { ids: readonly string[] }
  | { changes: readonly Recurring[] }
  | { files: Parameters<Reader["outlines"]>[0]; anchors: string[] };

/** As JSON, which also lets go of the large strings that the small ones were cut from. */
async function work(repository: Repository, job: Job): Promise<string> {
  if ("ids" in job) return JSON.stringify(await readCommits(repository, job.ids));
  if ("changes" in job)
    return JSON.stringify(await inLanes(job.changes, (change) => editsOfRecurring(repository, change), 8));
  const wanted = new Set(job.anchors);
  const outlines: Outline[] = [];
  for (const [path, text] of job.files) {
    outlines.push(outlineOf(path, text, wanted));
    countWalk(text);
    await freeTrees();
  }
  return JSON.stringify(outlines);
}

/** The first lane reads on this thread, and each other on one of its own. Only a build has a file that a thread can load. */
export function openReader(repository: Repository, lane: number): Reader {
  const isHere = lane === 0 || CODE_VERSION === "source";
  const worker = isHere
    ? undefined
    : new Worker(new URL(import.meta.url), {
        workerData: { role: ROLE, repository },
        resourceLimits: { maxYoungGenerationSizeMb: 24 },
      });
  const run = (job: Job): Promise<string> =>
    worker
      ? new Promise((resolve, reject) => {
          worker.removeAllListeners("error").once("error", reject);
          worker.once("message", ({ json, failure }) => {
            // A thread that waits for a job does not keep the program alive.
            worker.unref();
            if (json) resolve(json);
            else reject(new Failure(failure));
          });
          worker.ref();
          worker.postMessage(job);
        })
      : work(repository, job);
  return {
    commits: async (ids) => JSON.parse(await run({ ids })),
    outlines: async (files, anchors) => JSON.parse(await run({ files, anchors })),
    edits: async (changes) => JSON.parse(await run({ changes })),
    close: () => void worker?.terminate(),
  };
}

if (!isMainThread && workerData?.role === ROLE) {
  freeTreesAfter(2 ** 21);
  // Opening it tells this thread's git where it is. The main thread has already found it fit to open.
  const opened = openRepository(workerData.repository.root, { isTrusted: true });
  parentPort?.on("message", (job: Job) =>
    opened
      .then((repository) => work(repository, job))
      .then(
        (json) => parentPort?.postMessage({ json }),
        (error) => parentPort?.postMessage({ failure: messageOf(error) }),
      ),
  );
}
