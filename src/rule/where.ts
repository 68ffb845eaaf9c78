import { z } from "zod";
import { keys, oneOrMore, spellingHint } from "../files/yaml.ts";
import { once } from "../once.ts";
import type { RuleDocument } from "./rule.ts";

const QUALITIES = ["async", "deprecated", "returns-error"] as const;
export type Quality = (typeof QUALITIES)[number];

/** What `metadata.where` asks of one variable: one of the types, and all of the qualities. */
export interface Filter {
  /** Without `$`. */
  variable: string;
  types: string[];
  qualities: Quality[];
}

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const filterSchema = once(() => {
  const name = /^[*&]*[\p{L}\d_$@.~/][\p{L}\d_$@.:/#~-]*(?<=[\p{L}\d_$])$/u;
  const advice = "Give the name of a type, such as Connection or db.Connection, without type arguments.";

  const typeName = z
    .string({ error: advice })
    .regex(name, { error: ({ input }) => `"${input}" is no name. ${advice}` });
  const quality = z.enum(QUALITIES, {
    error: ({ input }) => `"${input}" is not known. ${spellingHint(String(input), QUALITIES)}`,
  });
  return z
    .custom((value) => isMap(value) && Object.keys(value).length > 0, {
      error: "expected a filter, such as { type: Connection } or { is: async }.",
    })
    .pipe(keys({ type: oneOrMore(typeName).optional(), is: oneOrMore(quality).optional() }));
});

const cache = new WeakMap<RuleDocument, { filters: Filter[]; problem?: string }>();

/** None where `metadata.where` is absent or is a person's own note. */
export const filtersOf = (document: RuleDocument): Filter[] => whereOf(document).filters;

export const isTyped = (document: RuleDocument): boolean => filtersOf(document).length > 0;

/** The document with these filters in place of its own. */
export function withFilters(document: RuleDocument, filters: readonly Filter[]): RuleDocument {
  const short = <Item>(items: Item[]): Item | Item[] | undefined => (items.length > 1 ? items : items[0]);
  const entries = filters.map(({ variable, types, qualities }) => [
    variable,
    {
      ...(types.length > 0 && { type: short(types) }),
      ...(qualities.length > 0 && { is: short(qualities) }),
    },
  ]);
  return { ...document, metadata: { ...document.metadata, where: Object.fromEntries(entries) } };
}

/** What is wrong with a filter, if anything is. */
export const filterProblem = (document: RuleDocument): string | undefined => whereOf(document).problem;

function whereOf(document: RuleDocument): { filters: Filter[]; problem?: string } {
  const { rule, utils, constraints, metadata: { where } = {} } = document;
  if (!isMap(where)) return { filters: [] };
  const known = cache.get(document);
  if (known) return known;
  const captured = [...new Set(JSON.stringify([rule, utils, constraints]).match(/(?<=\$)[A-Z][A-Z_0-9]*/g))];
  const filters: Filter[] = [];
  const problems: string[] = [];
  for (const [key, value] of Object.entries(where)) {
    const variable = key.replace(/^\$+/, "");
    const isFilter = isMap(value) && ("type" in value || "is" in value);
    const isVariable = /^[A-Z_][A-Z_0-9]*$/.test(variable) || captured.includes(variable.toUpperCase());
    if (!captured.includes(variable) && !(isFilter && isVariable)) continue;
    const { data, error } = filterSchema().safeParse(value);
    const [issue] = error?.issues ?? [];
    if (!captured.includes(variable)) {
      const hint = captured.length > 0 ? spellingHint(variable, captured) : "Capture it in a pattern.";
      problems.push(`"metadata.where" uses ${variable}, which the rule does not capture. ${hint}`);
    } else if (data) filters.push({ variable, types: data.type ?? [], qualities: data.is ?? [] });
    else
      problems.push(
        `at ${["metadata.where", key, ...(issue?.path.slice(0, 1) ?? [])].join(".")}: ${issue?.message}`,
      );
  }
  const result = { filters, problem: problems[0] };
  cache.set(document, result);
  return result;
}
