import { createHash } from "node:crypto";
import { z } from "zod";
import type { Cache } from "../../files/cache.ts";
import type { ModelChoice } from "../../model/choice.ts";
import { submissionSchema } from "./submission.ts";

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
const nameOf = ({ name }: ModelChoice): string =>
  `agent-${createHash("sha256").update(name).digest("hex").slice(0, 12)}`;

/** A task whose reply was cut at a lower cap than `replyCap` is open again. */
export function readMemory(cache: Cache, model: ModelChoice, replyCap = 0): Memory {
  const memory = memorySchema.safeParse(cache.read(nameOf(model))).data ?? { runs: 0, tasks: {}, rules: [] };
  for (const task of Object.values(memory.tasks))
    if (task.cutAt && task.cutAt < replyCap) task.settled = undefined;
  return memory;
}

export function writeMemory(cache: Cache, model: ModelChoice, memory: Memory): void {
  cache.write(nameOf(model), { ...memory, rules: memory.rules.slice(-MAX_RULES) });
}
