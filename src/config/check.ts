import { z } from "zod";
import { keys } from "../files/yaml.ts";

export const checkConfig = keys({
  /** Globs of files that no rule applies to. */
  ignore: z.array(z.string().min(1)).default([]),
});
