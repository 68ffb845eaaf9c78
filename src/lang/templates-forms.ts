import { posix } from "node:path";
import { Failure, messageOf } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import type { Matcher, Query } from "./query.ts";
import { indented } from "./syntax.ts";

/** A matcher, with code that it must report and code that it must leave alone. */
export interface Sampled extends Matcher {
  invalid: string[];
  valid: string[];
  /** What it cannot see, a sentence each. */
  blindSpots?: string[];
}

/** An import from one folder of the repository into another. Neither holds the other. */
export interface Crossing {
  from: string;
  to: string;
}

export interface FunctionForms {
  /** Matches a function with a body. */
  query: Query;
  /** A function of exactly this many lines, three or more. */
  sample(lines: number): string;
  moreParametersThan(max: number): Sampled;
}

export interface NestingForms {
  /** Matches what adds a level. An `else if` adds none. */
  level: Query;
  sample(depth: number): string;
  /** Code that is one level deep, though its tree is deeper. */
  flat?: string;
}

export interface NameForms {
  /** Matches the name where it is declared. */
  query: Query;
  /** The style that the language's own guide asks for. */
  style: string;
  sample(name: string): string;
}

/** What the templates of `new` need to know of one dialect. */
export interface TemplateForms {
  /** Bans a call of `replace_me`, as a start for a rule of one's own. */
  starter: Sampled;
  imports(modules: readonly string[]): Sampled;
  crossings(crossings: readonly Crossing[], tree: Tree): Promise<Sampled>;
  /** The kind of a file's root, and lines that can open and close a file. */
  file: { kind: string; first: string; last: string };
  functions?: FunctionForms;
  nesting: NestingForms;
  /** Captures the name of what is public and has no documentation as `$NAME`. */
  undocumented: Sampled;
  /** By what is named, such as `function`. */
  names: Record<string, NameForms>;
  /** Captures as `$VALUE` each literal of a resource's attribute that is none of the values. */
  otherValues?(resource: string, attribute: string, values: readonly string[]): Sampled;
}

export const kinds = (...names: string[]): Query => ({ any: names.map((kind) => ({ kind })) });

/** Matches the `name` field of a node that the query matches. */
export const nameOf = (declaration: Query, ...nameKinds: string[]): Query => ({
  ...(nameKinds.length > 1 ? kinds(...nameKinds) : { kind: nameKinds[0] ?? "identifier" }),
  inside: { ...declaration, field: "name" },
});

export function oneOf(regexes: readonly string[]): string {
  const distinct = [...new Set(regexes)];
  return distinct.length === 1 ? distinct.join("") : `(${distinct.join("|")})`;
}

/** `p1` to `p<count>`, each as `form` writes it. */
export const parameters = (count: number, form = (name: string): string => name): string =>
  Array.from({ length: count }, (_, index) => form(`p${index + 1}`)).join(", ");

/** `core` inside `depth` blocks in braces. */
export function braced(depth: number, head: string, core: string, indent: string): string {
  return depth === 0 ? core : `${head} {\n${indented(braced(depth - 1, head, core, indent), indent)}\n}`;
}

/** The names that lead to `to` from the deepest folder that holds both ends. */
export function wayDown({ from, to }: Crossing): string[] {
  return posix
    .relative(from, to)
    .split("/")
    .filter((name) => name !== "..");
}

/** A package's manifest as `parse` reads it, or nothing where there is none. */
export async function readManifest(
  tree: Tree,
  path: string,
  parse: (text: string) => unknown,
): Promise<unknown> {
  const text = await readText(tree, path);
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    throw new Failure(`${path} cannot be read (${messageOf(error).split("\n")[0]}). Mend it first.`);
  }
}

const DECLARED = /^(?:<\?php)?\s*(?:package|namespace)\s+([\w.\\]+)/m;

/** The packages that the folder's files declare, less those that lie within another. Dots part their names. */
export async function packagesIn(folder: string, tree: Tree, extension: string): Promise<string[]> {
  const sources = (await tree.paths()).filter(
    (path) => path.startsWith(`${folder}/`) && path.endsWith(`.${extension}`),
  );
  const found = new Set<string>();
  for (const path of new Map(sources.map((each) => [posix.dirname(each), each])).values()) {
    const name = DECLARED.exec((await readText(tree, path)) ?? "")?.[1]?.replaceAll("\\", ".") ?? "";
    const below = posix.relative(folder, posix.dirname(path)).replaceAll("/", ".");
    // Where the folder is itself a package, that one covers the others.
    found.add(name.endsWith(`.${below}`) ? name.slice(0, -below.length - 1) : name);
  }
  const names = [...found].filter(Boolean);
  const outermost = names.filter((name) => !names.some((other) => name.startsWith(`${other}.`)));
  return outermost.length > 0 ? outermost : [folder.replace(/^(.*\/)?(java|src)\//, "").replaceAll("/", ".")];
}

export const SAME_NAME =
  "A relative import is known by the names on its way down, so a nearer folder of the same name is taken for the banned one.";
