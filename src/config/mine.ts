import { z } from "zod";
import { keys } from "../files/yaml.ts";
import { glob } from "./glob.ts";

export const mineConfig = keys({
  /** Globs of files to leave out, besides tests, vendored and generated code. */
  ignore: z.array(glob).default([]),
  /** Lets the bot show, in a public repository, where the bug behind a security fix still stands. */
  discloseSecurityBugs: z.boolean().default(false),
});
