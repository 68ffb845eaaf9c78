import { existsSync, readFileSync } from "node:fs";
import type { z } from "zod";
import { cataloguePath } from "./shipped.ts";
import { parseYaml, validate } from "./yaml.ts";

/** A YAML file of `catalogue/`, named without its ending. One that is absent reads as an empty list. */
export function readTable<Schema extends z.ZodType>(name: string, schema: Schema): z.output<Schema> {
  const path = cataloguePath(`${name}.yml`);
  return validate(schema, existsSync(path) ? parseYaml(readFileSync(path, "utf8"), path)[0] : [], path);
}
