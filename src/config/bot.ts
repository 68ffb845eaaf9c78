import { z } from "zod";
import { keys } from "../files/yaml.ts";

export const botConfig = keys({
  /** The most proposals that are open at once. With 0 the bot opens none, and still refreshes the open ones. */
  maxPending: z.int().min(0).max(20).default(1),
  labels: z.array(z.string().trim().min(1).max(50)).default(["linter-miner", "automation"]),
  draft: z.boolean().default(true),
});
