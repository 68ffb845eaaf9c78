import { closest, distance } from "fastest-levenshtein";
import { type Document, isScalar, parseAllDocuments, visit } from "yaml";
import { z } from "zod";
import { Failure, messageOf } from "../failure.ts";

const MAX_LENGTH = 1024 * 1024;
const MAX_DEPTH = 100;
const MAX_ALIASES = 1000;

/** The documents of a YAML file, without the empty ones. With `failsafe`, every scalar is text. */
export function parseYaml(text: string, path: string, schema?: "failsafe"): unknown[] {
  if (text.length > MAX_LENGTH) throw new Failure(`${path} is larger than 1 MiB. Split or shorten it.`);
  const values: unknown[] = [];
  for (const document of parseAllDocuments(text.replace(/\r(?!\n)/g, "\n"), {
    merge: true,
    ...(schema && { schema }),
    uniqueKeys: false,
  })) {
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION") throw tooDeep(path);
    if (error)
      throw new Failure(`${path} is not valid YAML: ${error.message.split("\n")[0]?.replace(/:$/, "")}.`);
    // The library searches the whole document for each alias.
    if (text.includes("*") && aliasesIn(document) > MAX_ALIASES)
      throw new Failure(`${path} has more than ${MAX_ALIASES} aliases. Split it.`);
    try {
      values.push(document.toJS());
    } catch (cause) {
      throw new Failure(`${path} is not valid YAML: ${messageOf(cause)}.`);
    }
    assertUniqueKeys(document, text, path);
  }
  if (isDeeperThan(values, MAX_DEPTH)) throw tooDeep(path);
  return values.filter((value) => value !== null && value !== undefined);
}

const tooDeep = (path: string): Failure =>
  new Failure(`${path} is nested more than ${MAX_DEPTH} levels deep. Flatten it.`);

function aliasesIn(document: Document): number {
  let count = 0;
  visit(document, { Alias: () => void count++ });
  return count;
}

/** The library's own test takes time that grows with the square of their number. */
function assertUniqueKeys(document: Document, text: string, path: string): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) {
          const line = text.slice(0, key.range?.[0]).split("\n").length;
          throw new Failure(`${path} is not valid YAML: Map keys must be unique at line ${line}.`);
        }
        seen.add(key.value);
      }
    },
  });
}

/** Without its comments, JSON with trailing commas is YAML. */
export function parseJsonc(text: string, path: string): unknown {
  const bare = text.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, "$1");
  return parseYaml(bare.trim().replaceAll("\t", " "), path)[0] ?? {};
}

function isDeeperThan(value: unknown, limit: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return limit < 0 || Object.values(value).some((child) => isDeeperThan(child, limit - 1));
}

/** An object that refuses an unknown key and offers the likely spelling. */
export function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? issue.keys.map((key) => `unknown key "${key}". ${spellingHint(key, known)}`).join(" Also ")
        : undefined,
  });
}

/** A list, which may be written as its only item. */
export const oneOrMore = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z.preprocess(
    (value) => (value === undefined ? value : [value].flat()),
    z.array(item, { error: "it is missing." }).min(1, "the list is empty."),
  );

/** The one of `known` that `word` is probably a slip for. */
export function likelySpelling(word: string, known: readonly string[], slips = 2): string | undefined {
  const nearest = closest(word, known) ?? "";
  const isNear = distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.max(slips, word.length / 3);
  return (isNear && nearest) || undefined;
}

export function spellingHint(word: string, known: readonly string[], slips?: number): string {
  const meant = likelySpelling(word, known, slips);
  return meant ? `Did you mean "${meant}"?` : `Use one of: ${known.join(", ")}.`;
}

/** For a schema that is used seldom, compiling a parser costs more than it saves. */
export const SELDOM = { jitless: true };

/** The value as the schema reads it, or a failure that names the file and the key. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  path: string,
): z.output<Schema> {
  const result = schema.safeParse(value, SELDOM);
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also shows as a missing one; the spelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const key = issue?.path.length ? ` at ${issue.path.join(".")}` : "";
  throw new Failure(`${path}${key}: ${issue?.message}`);
}
