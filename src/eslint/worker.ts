import { createHash } from "node:crypto";
import { type MessagePort, workerData } from "node:worker_threads";
import { openWorkspace } from "../check/workspace.ts";
import { messageOf } from "../failure.ts";
import { openRepository } from "../git/repository.ts";
import { workTree } from "../git/trees.ts";
import { HOME } from "../rule/paths.ts";
import { type Problem, problemsIn } from "./problems.ts";

export interface Channel {
  port: MessagePort;
  /** Set to 1 once there is an answer. */
  signal: Int32Array;
}

/** A file's problems, or a digest of the rules, baselines and config of a folder's repository. */
export type Question = { file: string; text: string } | { folder: string };

export interface Answer {
  problems?: Problem[];
  digest?: string;
  failure?: string;
}

/** ESLint does not say when a run ends. After such a pause, as in an editor, any file may have been saved. */
const IDLE_MILLISECONDS = 2000;

const { port, signal }: Channel = workerData;
const workspace = openWorkspace();
let idle: NodeJS.Timeout | undefined;

async function answerTo(question: Question): Promise<Answer> {
  if ("file" in question) return { problems: await problemsIn(workspace, question.file, question.text) };
  const tree = workTree(await openRepository(question.folder));
  const hash = createHash("sha256");
  for (const path of await tree.paths())
    if (path.includes(`${HOME}/`)) hash.update(`\0${path}\0`).update((await tree.read(path)) ?? "");
  return { digest: hash.digest("hex") };
}

port.on("message", async (question: Question) => {
  clearTimeout(idle);
  port.postMessage(await answerTo(question).catch((error: unknown) => ({ failure: messageOf(error) })));
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
  idle = setTimeout(workspace.forget, IDLE_MILLISECONDS);
});
