import { z } from "zod";
import { keys } from "../files/yaml.ts";

const AMENDMENTS = ["raise", "narrow", "retire", "update"] as const;

export const upkeepConfig = keys({
  /** Whether to keep the pull request that prunes baselines and marks merged ADRs Accepted. */
  pullRequest: z.boolean().default(true),
  /** Whether to keep a pull request that applies a rule's safe fix to baselined findings. */
  burnDown: z.boolean().default(false),
  /** How many files one such pull request fixes. */
  burnDownFiles: z.int().min(1).max(50).default(5),
  /** The changes to installed rules that the bot may propose. */
  propose: z.array(z.enum(AMENDMENTS)).default([...AMENDMENTS]),
  /** How long a warning must have had no findings. */
  raiseAfterDays: z.int().min(0).default(30),
  /** How many commits must have suppressed a rule in one place. */
  narrowAfterCommits: z.int().min(1).default(3),
  /** How many commits must have suppressed a rule anywhere. */
  retireAfterCommits: z.int().min(1).default(5),
});

export type UpkeepConfig = z.output<typeof upkeepConfig>;
