import { z } from "zod";
import { keys } from "../files/yaml.ts";
import { glob } from "./glob.ts";

export const checkConfig = keys({
  /** Globs of files that no rule applies to. */
  ignore: z.array(glob).default([]),
});
