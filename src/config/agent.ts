import { z } from "zod";
import { keys } from "../files/yaml.ts";
import { DEFAULT_LIMITS } from "../model/budget.ts";

export const agentConfig = keys({
  /** The leads and folders that one run takes up. */
  maxTasks: z.int().min(1).max(100).default(6),
  /** Whether the model reads each recommended proposal, and may veto or narrow it. */
  secondOpinion: z.boolean().default(true),
  /** The replies of the model in one task. */
  maxSteps: z.int().min(1).max(100).default(DEFAULT_LIMITS.maxSteps),
  /** The tokens of one run, read and written. */
  maxTokens: z.int().min(1).default(DEFAULT_LIMITS.maxTokens),
  maxMinutes: z.number().positive().max(360).default(DEFAULT_LIMITS.maxMinutes),
  /** The tokens of one reply, its reasoning included. */
  maxReplyTokens: z.int().min(16).default(DEFAULT_LIMITS.maxReplyTokens),
  /** The wait for one reply, its retries included. */
  maxReplySeconds: z.number().positive().max(3600).default(DEFAULT_LIMITS.maxReplySeconds),
});

export type AgentConfig = z.output<typeof agentConfig>;
