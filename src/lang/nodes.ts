import type { Query } from "./query.ts";

/** A place in a tree: under a node of one of these kinds, perhaps in one field, perhaps with a certain text. */
export interface Spot {
  kinds: readonly string[];
  field?: string;
  /** Read by JavaScript and by the engine, so it keeps to what both know. */
  regex?: string;
}

/** What the code around a value does with it. */
export type Use =
  | "dropped"
  | "discarded"
  | "awaited"
  | "propagated"
  | "returned"
  | "thrown"
  | "deferred"
  | "spawned"
  | "negated"
  | "tested"
  | "chosen by"
  | "iterated"
  | "assigned to"
  | "interpolated";

/** What changes how the code within it runs. */
export type Construct =
  "try" | "catch" | "finally" | "with" | "loop" | "defer" | "go" | "unsafe" | "synchronized";

/** What an argument is, as far as syntax tells. Whatever is none of these is computed. */
export type Sort =
  "string" | "template" | "number" | "null" | "boolean" | "regex" | "function" | "collection";

/** The names that one grammar gives to its nodes and fields. It knows no mistake. */
export interface Nodes {
  /** `receiver` is given where the callee is a bare name. `spelling` makes the anchor of `%`, the callee. */
  calls: Record<string, { callee: string; list: string; receiver?: string; spelling?: string }>;
  members: Record<string, { owner: string; name: string }>;
  /** A path through modules, which never has a variable in it. */
  paths: readonly string[];
  subscript: string;
  operators: readonly string[];
  return: string;
  throw?: string;
  /** What else leaves a block. */
  jumps: readonly string[];
  /** The first group of `head` is the caught type, and `catching` writes a regex for the clauses with one. */
  catch?: { kind: string; head: RegExp; catching(type: string): string };
  interpolation?: string;
  types: readonly string[];
  /** Pieces of syntax that a team may give up, with the word for each. */
  keywords: Record<string, string>;
  functions: readonly string[];
  /** Matches the start of a function that may await. */
  async?: string;
  /** What holds statements. */
  blocks: readonly string[];
  statement: string;
  if: string;
  /** What tests a value in its head, or anywhere if it has no body. */
  tests: readonly string[];
  /** `&&` and `||`, where they share their kind with other operators. */
  logical?: Spot;
  /** What hands its value on unchanged. */
  wrappers: readonly string[];
  /** Stands between `return` or `=` and the values. */
  list?: string;
  /** What gives a value to a variable, with the variable's field. */
  binders: Record<string, string>;
  /** Matches a binder, and captures the variable as `$VALUE`. */
  binding: Query;
  /** A variable directly in one of these is returned or stored. */
  keepers: readonly string[];
  /** A named argument, or a key with its value. */
  options: readonly string[];
  spreads: readonly string[];
  comments: readonly string[];
  uses: Partial<Record<Use, Spot>>;
  constructs: Partial<Record<Construct, Spot>>;
  sorts: Partial<Record<Sort, readonly string[]>>;
}

export const at = (kinds: string, field?: string, regex?: string): Spot => ({
  kinds: kinds.split(" "),
  ...(field && { field }),
  ...(regex && { regex }),
});

export const LOGICAL = at("binary_expression", undefined, "&&|\\|\\||\\?\\?");
