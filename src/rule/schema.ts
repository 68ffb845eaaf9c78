import { z } from "zod";
import { messageOf } from "../failure.ts";
import { keys, SELDOM, spellingHint } from "../files/yaml.ts";
import { dialectNamed, dialects } from "../lang/languages.ts";
import type { Query, Relation } from "../lang/query.ts";
import { once } from "../once.ts";
import { analyzerNames } from "./analysis.ts";
import { globTest } from "./glob.ts";
import { SEVERITIES } from "./rule.ts";

/** A key with nothing after it counts as absent. */
const optional = <Schema extends z.ZodType>(
  schema: Schema,
): z.ZodOptional<z.ZodType<z.output<Schema> | undefined>> =>
  z.preprocess((value) => value ?? undefined, schema.optional()).optional();

/** Picks the schema by the value's form. A union would hide which key of which form is wrong. */
function byForm<Output>(choose: (value: unknown) => z.ZodType<Output>): z.ZodType<Output> {
  return z.unknown().transform((value, context) => {
    const result = choose(value).safeParse(value, SELDOM);
    if (result.success) return result.data;
    for (const issue of result.error.issues) context.addIssue({ ...issue });
    return z.NEVER;
  });
}

const isMap = (value: unknown): value is object => typeof value === "object" && value !== null;

const plainOrMap = <Plain, Mapped>(
  plain: z.ZodType<Plain>,
  map: z.ZodType<Mapped>,
): z.ZodType<Plain | Mapped> => byForm<Plain | Mapped>((value) => (isMap(value) ? map : plain));

const oneOf = <const Words extends readonly string[]>(words: Words): z.ZodType<Words[number]> =>
  z.enum(words, { error: ({ input }) => `"${input}" is not known. ${spellingHint(String(input), words)}` });

/** An object that may hold other keys too, but none that looks like a slip for one of its own. */
function openKeys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$loose> {
  return z.looseObject(shape).superRefine((value, context) => {
    const absent = Object.keys(shape).filter((key) => !(key in value) && key.length > 3);
    for (const key of Object.keys(value)) {
      const hint = key in shape || absent.length === 0 ? "" : spellingHint(key, absent);
      if (hint.startsWith("Did you mean")) context.addIssue(`unknown key "${key}". ${hint}`);
    }
  });
}

/** They are built when first asked for, since a `check` that finds its rules in the cache needs none. */
export const schemas = once(() => {
  /** YAML reads `1` and `true` as a number and a truth value even where text is meant. */
  const text = z.preprocess(
    (value) => (typeof value === "number" || typeof value === "boolean" ? String(value) : value),
    z.string({
      error: ({ input }) => (input === undefined ? "it is missing." : "expected text. Put it in quotes."),
    }),
  );

  const count = z.int().nonnegative();
  const position = keys({ line: count, column: count });

  const query: z.ZodType<Query> = z.lazy(() => keys(queryKeys));

  const relation: z.ZodType<Relation> = z.lazy(() =>
    keys({
      ...queryKeys,
      stopBy: plainOrMap(oneOf(["neighbor", "end"]), query).optional(),
      field: text.optional(),
    }),
  );

  const queryKeys = {
    pattern: plainOrMap(
      text,
      keys({
        context: text,
        selector: text.optional(),
        strictness: oneOf(["cst", "smart", "ast", "relaxed", "signature", "template"]).optional(),
      }),
    ).optional(),
    kind: text.optional(),
    regex: text.optional(),
    nthChild: plainOrMap(
      z.union([count, z.string()]),
      keys({
        position: z.union([count, z.string()]),
        ofRule: query.optional(),
        reverse: z.boolean().optional(),
      }),
    ).optional(),
    range: keys({ start: position, end: position }).optional(),
    inside: relation.optional(),
    has: relation.optional(),
    precedes: relation.optional(),
    follows: relation.optional(),
    all: z.array(query).optional(),
    any: z.array(query).optional(),
    not: query.optional(),
    matches: text.optional(),
  };

  const transform = z.lazy(() =>
    plainOrMap(
      text,
      keys({
        substring: keys({
          source: text,
          startChar: z.int().optional(),
          endChar: z.int().optional(),
        }).optional(),
        replace: keys({ source: text, replace: text, by: text }).optional(),
        convert: keys({
          source: text,
          toCase: oneOf([
            "lowerCase",
            "upperCase",
            "capitalize",
            "camelCase",
            "snakeCase",
            "kebabCase",
            "pascalCase",
          ]),
          separatedBy: z
            .array(oneOf(["caseChange", "dash", "dot", "slash", "space", "underscore"]))
            .optional(),
        }).optional(),
        rewrite: keys({ source: text, rewriters: z.array(text), joinBy: text.optional() }).optional(),
      }).refine(
        (value) => Object.keys(value).length === 1,
        "give one of substring, replace, convert and rewrite.",
      ),
    ),
  );

  const matcherKeys = {
    rule: query
      .optional()
      .pipe(z.custom<Query>(isMap, "it is missing. Say what to match, such as a pattern.")),
    utils: optional(z.record(z.string(), query)),
    constraints: optional(z.record(z.string(), query)),
    transform: optional(z.record(z.string(), transform)),
  };

  const fixKeys = { template: text, expandStart: relation.optional(), expandEnd: relation.optional() };
  const oneFix = plainOrMap(text, keys({ ...fixKeys, title: text.optional() }));
  const fixList = z.array(keys({ ...fixKeys, title: text }));
  const fix = byForm<z.output<typeof oneFix | typeof fixList>>((value) =>
    Array.isArray(value) ? fixList : oneFix,
  );

  const glob = plainOrMap(text, keys({ glob: text, caseInsensitive: z.boolean().optional() })).superRefine(
    (value, context) => {
      try {
        globTest(value);
      } catch (error) {
        context.addIssue(`this is no valid glob: ${messageOf(error)}.`);
      }
    },
  );
  const globs = z.array(glob, { error: "expected a list of globs, such as ['src/**']." });

  const dialect = text.transform((name, context) => {
    const found = dialectNamed(name);
    if (found) return found;
    const names = dialects.map((known) => known.name);
    // The names of languages are short, and two slips lead from one to another.
    context.addIssue(`linter-miner does not read "${name}". ${spellingHint(name, names, 0)}`);
    return z.NEVER;
  });

  // The id names the baseline's file.
  const id = text.refine(
    (value) => !/^$|^\/|\.\.|[\\\p{Cc}]/u.test(value),
    "an id must be usable as a file's name. Use letters, digits and hyphens.",
  );

  const wordingKeys = {
    severity: optional(oneOf(SEVERITIES)),
    message: optional(text),
    note: optional(text),
    url: optional(text),
  };

  const rule = keys({
    id: optional(id),
    language: dialect,
    ...wordingKeys,
    ...matcherKeys,
    fix: optional(fix),
    rewriters: optional(z.array(keys({ id: text, ...matcherKeys, fix }))),
    labels: optional(
      z.record(z.string(), keys({ style: oneOf(["primary", "secondary"]), message: text.optional() })),
    ),
    files: optional(globs),
    ignores: optional(globs),
    metadata: optional(
      openKeys({
        adr: optional(text),
        suppressible: optional(z.boolean()),
        fixSafety: z.unknown().optional(),
        imports: optional(z.array(keys({ module: text, name: text.optional(), as: text.optional() }))),
      }),
    ),
  });

  const projectRule = z.lazy(() =>
    keys({
      id: optional(id),
      analyzer: z
        .unknown()
        .refine(Boolean, `it is missing. Use one of: ${analyzerNames().join(", ")}.`)
        .pipe(oneOf(analyzerNames())),
      ...wordingKeys,
      options: z.unknown().optional(),
      files: optional(globs),
      ignores: optional(globs),
      metadata: optional(openKeys({ adr: optional(text), suppressible: optional(z.boolean()) })),
    }),
  );

  const projects = optional(z.array(z.record(z.string(), text, { error: "expected files, as path: text." })));

  const fixtures = z.lazy(() =>
    openKeys({
      id: text,
      valid: optional(z.array(text)),
      invalid: optional(z.array(text)),
      fixes: optional(z.array(keys({ before: text, after: text }))),
      projects: byForm((value) =>
        isMap(value) && ("valid" in value || "invalid" in value)
          ? keys({ valid: projects, invalid: projects })
          : z.unknown().transform(() => undefined),
      ).optional(),
      resolved: byForm((value) =>
        isMap(value) && !Array.isArray(value)
          ? openKeys({ valid: optional(z.array(text)), invalid: optional(z.array(text)) })
          : z.unknown().transform(() => undefined),
      ).optional(),
    }),
  );

  return { query, rule, projectRule, fixtures };
});
