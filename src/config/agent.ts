import { z } from "zod";
import { keys } from "../files/yaml.ts";

export const agentConfig = keys({
  /** The leads and folders that one run takes up. */
  maxTasks: z.int().min(1).max(100).default(6),
  /** The replies of the model in one task. */
  maxSteps: z.int().min(1).max(100).default(16),
  /** The tokens of one run, read and written. */
  maxTokens: z.int().min(1).default(500_000),
  maxMinutes: z.number().positive().max(360).default(10),
  /** The tokens of one reply, its reasoning included. */
  maxReplyTokens: z.int().min(16).default(8192),
  /** The wait for one reply, its retries included. */
  maxReplySeconds: z.number().positive().max(3600).default(180),
});

export type AgentConfig = z.output<typeof agentConfig>;
