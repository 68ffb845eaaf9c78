import { z } from "zod";
import { keys } from "../files/yaml.ts";
import { glob } from "./glob.ts";

const list = (...defaults: string[]): z.ZodType<string[]> => z.array(glob.trim()).default(defaults);
export const SECTIONS = ["context", "decision", "alternatives", "consequences"] as const;

export const gateConfig = keys({
  /** The business directories: names or globs, found at any depth. `.` is the whole repository. */
  directories: list("src", "lib", "pkg", "internal", "app", "core", "domain", "services", "api"),
  /** More added lines of source than this, in those directories, need an ADR. */
  maxAddedLines: z.int().nonnegative().default(100),
  /** Extensions that count as source, besides those of the usual programming languages. */
  extensions: list(),
  /** Globs of files whose lines never count, besides tests, vendored and generated code. */
  ignore: list(),
  /** Labels that ask for an ADR. */
  labels: list("implementation"),
  /** Whether an ADR is needed to change a rule, to change the config, and to raise a baseline. */
  rules: z.boolean().default(true),
  config: z.boolean().default(true),
  baselines: z.boolean().default(true),
  /** The sections that a new ADR needs. */
  sections: z.array(z.enum(SECTIONS)).default([...SECTIONS]),
  /** Whether a line `ADR: none, REASON` answers the size and the labels. */
  waivers: z.boolean().default(false),
  /** With `advise`, the gate says the same and fails nothing. */
  mode: z.enum(["enforce", "advise"]).default("enforce"),
  /** Where the action puts its draft of a missing ADR. */
  draft: z.enum(["comment", "commit", "off"]).default("comment"),
});

export type GateConfig = z.output<typeof gateConfig>;
