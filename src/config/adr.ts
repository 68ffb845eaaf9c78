import { posix } from "node:path";
import { z } from "zod";
import { keys } from "../files/yaml.ts";

const words = z.array(z.string().trim().min(1)).default([]);

const folder = z
  .string()
  .trim()
  .transform((path) => posix.normalize(path.replaceAll("\\", "/")).replace(/^\/|\/$/g, ""))
  .refine((path) => path !== "" && path !== "." && !/^\.\.(\/|$)/.test(path), {
    error: "give a folder inside the repository, such as docs/adr.",
  });

export const adrConfig = keys({
  /** Where ADRs lie; new ones go into the first. Without any, the folders are found. */
  folders: z.array(folder).default([]),
  /** `auto` follows the names that are there. */
  numbering: z.enum(["auto", "sequence", "date", "pull-request"]).default("auto"),
  /** The team's own headings for each section, besides the usual ones. */
  headings: keys({ context: words, decision: words, alternatives: words, consequences: words }).prefault({}),
  /** The team's own words for each status, besides the usual ones. */
  statuses: keys({
    draft: words,
    proposed: words,
    accepted: words,
    rejected: words,
    deprecated: words,
    superseded: words,
  }).prefault({}),
});

export type AdrConfig = z.output<typeof adrConfig>;
