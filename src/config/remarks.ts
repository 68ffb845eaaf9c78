import { z } from "zod";
import { keys } from "../files/yaml.ts";

export const remarksConfig = keys({
  reviews: z.boolean().default(true),
  issues: z.boolean().default(true),
  discussions: z.boolean().default(true),
  /** The most pages that one run asks GitHub for. With 0, only what the cache holds is used. */
  maxRequests: z.int().min(0).max(1000).default(120),
  /** An issue is a bug report when its type or one of its labels holds one of these as whole words. */
  bugLabels: z.array(z.string().trim().min(1)).default(["bug", "defect", "regression", "crash"]),
});
