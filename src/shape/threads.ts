import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { Failure, messageOf } from "../failure.ts";
import { CODE_VERSION } from "../files/version.ts";
import type { Repository } from "../git/repository.ts";
import type { Reader } from "../history/read.ts";
import { readCommits } from "../history/stream.ts";
import { editFinder } from "./shapes.ts";

const ROLE = "linter-miner history";

/** The first lane reads on this thread, and each other on one of its own. Only a build has a file that a thread can load. */
export function openReader(repository: Repository, lane: number): Reader {
  if (lane === 0 || CODE_VERSION === "source")
    return { read: (ids) => readCommits(repository, ids, editFinder), close() {} };
  const worker = new Worker(new URL(import.meta.url), { workerData: { role: ROLE, repository } });
  return {
    read: (ids) =>
      new Promise((resolve, reject) => {
        worker.removeAllListeners("error").once("error", reject);
        worker.once("message", ({ json, failure }) =>
          json ? resolve(JSON.parse(json)) : reject(new Failure(failure)),
        );
        worker.postMessage(ids);
      }),
    close: () => void worker.terminate(),
  };
}

if (!isMainThread && workerData?.role === ROLE) {
  parentPort?.on("message", (ids: string[]) =>
    readCommits(workerData.repository, ids, editFinder).then(
      (commits) => parentPort?.postMessage({ json: JSON.stringify(commits) }),
      (error) => parentPort?.postMessage({ failure: messageOf(error) }),
    ),
  );
}
