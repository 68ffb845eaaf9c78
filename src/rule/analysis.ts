import { z } from "zod";
import { keys, oneOrMore, spellingHint, validate } from "../files/yaml.ts";
import { languages } from "../lang/languages.ts";
import { once } from "../once.ts";

/** Functions shorter than this are all much alike. */
export const LEAST_TOKENS = 20;

/** The options of each built-in analyzer. */
const optionSchemas = once(() => {
  const glob = z.string({ error: "expected a path or a glob." }).min(1).max(1000);
  const count = z.int({ error: "expected a whole number." });

  const ids = languages.map(({ id }) => id);
  const inLanguages = oneOrMore(
    z.enum(ids, { error: ({ input }) => `"${input}" is not known. ${spellingHint(String(input), ids, 0)}` }),
  ).optional();

  return {
    "readme-required": keys({ folders: oneOrMore(glob) }),
    "max-exports": keys({ max: count.nonnegative(), languages: inLanguages }),
    "near-duplicates": keys({
      similarity: z.number({ error: "expected a number from 0.7 to 1." }).min(0.7).max(1).default(0.9),
      minTokens: count.min(LEAST_TOKENS).default(40),
      languages: inLanguages,
    }),
    "graphql-required-field": keys({
      field: z
        .string({ error: "name the field, such as id." })
        .regex(/^[_a-z]\w*$/i, "this is no field's name."),
      schema: oneOrMore(glob).optional(),
    }),
    "graphql-deprecated": keys({ schema: oneOrMore(glob).optional() }),
  };
});

type Schemas = ReturnType<typeof optionSchemas>;
export type AnalyzerName = keyof Schemas;
export type Options<Name extends AnalyzerName> = z.output<Schemas[Name]>;

/** What a project rule runs in place of a match. */
export type Analysis<Names extends AnalyzerName = AnalyzerName> = {
  [Name in Names]: { analyzer: Name; options: Options<Name> };
}[Names];

export const analyzerNames = (): AnalyzerName[] => Object.keys(optionSchemas()) as AnalyzerName[];

/** The options with their defaults, or a failure that names `place` and the key. */
export function analysisFrom(analyzer: AnalyzerName, options: unknown, place: string): Analysis {
  return {
    analyzer,
    ...validate(z.object({ options: optionSchemas()[analyzer] }), { options: options ?? {} }, place),
  } as Analysis;
}
