import { z } from "zod";
import { keys } from "../files/yaml.ts";
import { glob } from "./glob.ts";

export const mineConfig = keys({
  /** Globs of files to leave out, besides tests, vendored and generated code. */
  ignore: z.array(glob).default([]),
});
