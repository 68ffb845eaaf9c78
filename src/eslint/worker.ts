import { type MessagePort, workerData } from "node:worker_threads";
import { openWorkspace } from "../check/workspace.ts";
import { messageOf } from "../failure.ts";
import { type Problem, problemsIn } from "./problems.ts";
import { stateOf } from "./state.ts";

export interface Channel {
  port: MessagePort;
  /** Set to 1 once there is an answer. */
  signal: Int32Array;
}

/** A file's problems, or the `stateOf` a folder's repository. */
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
  return { digest: await stateOf(question.folder) };
}

port.on("message", async (question: Question) => {
  clearTimeout(idle);
  port.postMessage(await answerTo(question).catch((error: unknown) => ({ failure: messageOf(error) })));
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
  idle = setTimeout(workspace.forget, IDLE_MILLISECONDS);
});
