import { existsSync, readFileSync } from "node:fs";
import { z } from "zod";
import { cataloguePath } from "../files/shipped.ts";
import { parseYaml, validate } from "../files/yaml.ts";
import { onceEach } from "../once.ts";
import { schemas } from "../rule/schema.ts";
import { namesTest } from "./linter.ts";

const words = z.string().transform((text) => text.match(/\S+/g) ?? []);
const regex = z.string().transform((source) => new RegExp(source, "gm"));

/** A linter's key → the names of its rules, with spaces between them. */
export const ruleNamesSchema = z.record(z.string(), words);

/** `docs/reference/developing.md` says what each key means. */
const checkSchema = z.strictObject({
  in: ruleNamesSchema,
  names: words.transform(namesTest).optional(),
  declared: regex.optional(),
  rule: schemas().query.optional(),
  fixed: regex.optional(),
  advises: regex.optional(),
  keepsCalls: z.boolean().optional(),
  example: z.string().optional(),
});

/** One thing that stock linters report, with the names of the rules that do. */
export type Check = z.output<typeof checkSchema>;

function load<Schema extends z.ZodType>(name: string, schema: Schema): z.output<Schema> {
  const path = cataloguePath(`stock/${name}.yml`);
  return validate(schema, existsSync(path) ? parseYaml(readFileSync(path, "utf8"), path)[0] : [], path);
}

export const checksOf = onceEach((language: string): Check[] => load(language, z.array(checkSchema)));

const setsIn = onceEach((key: string) => load(`sets/${key}`, ruleNamesSchema));

/** The presets, groups and other names by which a linter's config can select the rule. */
export const setsOf = (key: string, rule: string): string[] => {
  const sets = setsIn(key);
  return (Object.hasOwn(sets, rule) && sets[rule]) || [];
};
