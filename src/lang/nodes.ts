import type { Query } from "./query.ts";

/** A place in a tree: under a node of one of these kinds, perhaps in one field, perhaps with a certain text. */
export interface Spot {
  kinds: readonly string[];
  field?: string;
  /** Read by JavaScript and by the engine, so it keeps to what both know. */
  regex?: string;
  /** The kind of a child that the node must have. */
  holds?: string;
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
  | "try"
  | "catch"
  | "finally"
  | "with"
  | "using"
  | "try-with-resources"
  | "loop"
  | "defer"
  | "go"
  | "unsafe"
  | "synchronized";

/** What an argument is, as far as syntax tells. Whatever is none of these is computed. */
export type Sort =
  "string" | "template" | "number" | "null" | "boolean" | "regex" | "function" | "collection";

/** The name of a field. Where the grammar has none, it turns a query into one for that child. */
export type Slot = string | ((query: Query) => Query);

/** Matches a node whose child in the slot the query matches. */
export const inSlot = (slot: Slot | undefined, query: Query): Query => ({
  has: typeof slot === "function" ? slot(query) : { field: slot, ...query },
});

export const firstChild = (query: Query): Query => ({ nthChild: 1, ...query });

/** The names that one grammar gives to its nodes and fields. It knows no mistake. */
export interface Nodes {
  /**
   * `receiver` is given where the callee is a bare name, and `sign` where no dot stands between the two. `spelling`
   * makes the anchor of `%`, the callee. Kinds that share one record have the same anchors.
   */
  calls: Record<string, { callee: Slot; list: Slot; receiver?: string; sign?: string; spelling?: string }>;
  members: Record<string, { owner: Slot; name: Slot }>;
  /** Regexes for the sign before a member, if that is more than a dot, and for the one that also tests the owner. */
  dot?: string;
  optionalDot?: string;
  /** Regexes for what may stand before a callee's name and leaves it the same, and for what opens its type arguments. */
  beforeCallee?: string;
  afterCallee?: string;
  /** Whether a call may lack its parentheses. */
  hasBareCalls?: boolean;
  /** What the grammar puts around each argument. */
  argument?: string;
  /** The kind of a variable, if that is not `identifier`. */
  variable?: string;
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
  /** Where a function has its name, if not in the field `name`. */
  functionName?: Slot;
  /** Matches the start of a function that may await. */
  async?: string;
  /** What holds statements. */
  blocks: readonly string[];
  /** Absent where an expression stands in its block by itself. */
  statement?: string;
  if: string;
  /** What tests a value in its head, or anywhere if it has no body. */
  tests: readonly string[];
  /** Those of them whose test is written second, after the code that it guards. */
  trailingTests?: readonly string[];
  /** `&&` and `||`, where they share their kind with other operators. */
  logical?: Spot;
  /** What hands its value on unchanged. */
  wrappers: readonly string[];
  /** Stands between `return` or `=` and the values. */
  list?: string;
  /** What gives a value to a variable, with the variable's field or kind. */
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

export const dotOf = ({ dot }: Nodes): string => dot ?? "\\.";

export const variableKind = ({ variable }: Nodes): string => variable ?? "identifier";

export const LOGICAL = at("binary_expression", undefined, "&&|\\|\\||\\?\\?");
