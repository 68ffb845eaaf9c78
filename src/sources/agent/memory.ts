import { createHash } from "node:crypto";
import { z } from "zod";
import type { Cache } from "../../files/cache.ts";
import { submissionSchema } from "./submission.ts";
import type { Task } from "./tasks/task.ts";

const MAX_RULES = 20;

const mention = z.union([
  z.object({ title: z.string(), url: z.string() }),
  z.object({ title: z.string(), path: z.string(), line: z.number() }),
]);

const memorySchema = z.object({
  runs: z.number(),
  /** By a task's key: the run that last took it up and, if the model got to its end, the task's version. */
  tasks: z.record(
    z.string(),
    z.object({
      kind: z.string(),
      run: z.number(),
      settled: z.string().optional(),
      cutAt: z.number().optional(),
    }),
  ),
  /** The bot proposes one rule at a time, so the others must outlive the run that paid for them. */
  rules: z.array(z.object({ id: z.string(), submission: submissionSchema, mention: mention.optional() })),
});

export type Memory = z.output<typeof memorySchema>;

/** Another model may succeed where this one failed, so each has its own memory. */
const nameOf = ({ name }: { name: string }): string =>
  `agent-${createHash("sha256").update(name).digest("hex").slice(0, 12)}`;

/** A task whose reply was cut at a lower cap than `replyCap` is open again. */
export function readMemory(cache: Cache, model: { name: string }, replyCap = 0): Memory {
  const memory = memorySchema.safeParse(cache.read(nameOf(model))).data ?? { runs: 0, tasks: {}, rules: [] };
  for (const task of Object.values(memory.tasks))
    if (task.cutAt && task.cutAt < replyCap) task.settled = undefined;
  return memory;
}

export function writeMemory(cache: Cache, model: { name: string }, memory: Memory): void {
  cache.write(nameOf(model), { ...memory, rules: memory.rules.slice(-MAX_RULES) });
}

/** Records that this run took a task up, and whether it got to the task's end. */
export function noteTask(
  memory: Memory,
  { key, also = [], kind, version }: Task,
  isSettled: boolean,
  cutAt?: number,
): void {
  const entry = { run: memory.runs, settled: isSettled ? version : undefined, cutAt };
  memory.tasks[key] = { kind, ...entry };
  for (const part of also) memory.tasks[part] = { kind: "part", ...entry };
}
