import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { once } from "../once.ts";
import type { Answer, Channel, Question } from "./worker.ts";

/** A thread that has died never answers, and this one cannot learn of it while it waits. */
const PATIENCE_MINUTES = 10;

const start = once((): Channel => {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Channel = { port: port2, signal };
  // Node's flags, such as --input-type, may be meant for the main script alone.
  const options = { workerData, transferList: [port2], execArgv: [] };
  new Worker(new URL("eslint-worker.js", import.meta.url), options).unref();
  return { port: port1, signal };
});

/** ESLint's rules cannot await, so `check` runs on a thread of its own, and this one waits. */
export function ask(question: Question): Answer {
  const { port, signal } = start();
  Atomics.store(signal, 0, 0);
  port.postMessage(question);
  if (Atomics.wait(signal, 0, 0, PATIENCE_MINUTES * 60_000) === "timed-out")
    throw new Error(
      `linter-miner gave no answer in ${PATIENCE_MINUTES} minutes. Try \`linter-miner check\`.`,
    );
  return receiveMessageOnPort(port)?.message;
}
