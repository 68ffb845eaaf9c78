import { z } from "zod";
import { readTable } from "../files/table.ts";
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

export const checksOf = onceEach((language: string): Check[] =>
  readTable(`stock/${language}`, z.array(checkSchema)),
);

const setsIn = onceEach((key: string) => readTable(`stock/sets/${key}`, ruleNamesSchema));

/** The presets, groups and other names by which a linter's config can select the rule. */
export const setsOf = (key: string, rule: string): string[] => {
  const sets = setsIn(key);
  return (Object.hasOwn(sets, rule) && sets[rule]) || [];
};
