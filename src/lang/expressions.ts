import { ofKinds } from "./clauses.ts";
import type { Query } from "./query.ts";

/**
 * What a fix must know of a language's expressions. Precedence comes from the grammar: the result is parsed. These
 * are the facts that the grammar lacks, mostly since it accepts more than the compiler does.
 */
export interface Expressions {
  /** The kinds that parentheses may enclose. */
  kinds: RegExp;
  /** Matches what needs parentheses where it stands, though the grammar reads it as one node. */
  ambiguous?: Query;
  /** Matches what parentheses would give another meaning, as `a?.b` in `a?.b.c`. */
  attached?: Query;
  /** Pairs of signs that the compiler reads as one token. */
  tokens?: readonly string[];
  /** Where a line break ends a statement: the kinds inside which it does not. */
  brackets?: RegExp;
  /** The kind of code that the grammar leaves as tokens, and the kinds that need no parentheses in it. */
  unparsed?: { kind: string; primary: RegExp };
  /** Matches what may have a side effect. */
  effect?: Query;
  /** Matches an operand that is not always evaluated. */
  conditional?: Query;
  /** The kinds whose code does not run where it is written. */
  deferred?: RegExp;
  /** The kinds of argument that mean something only in their list: by their place in it, or by their name. */
  spread?: RegExp;
  keyword?: RegExp;
  /** Signs that are special only in the string literals that start like this. */
  escapes?: readonly { sign: RegExp; opening: RegExp }[];
  /** Matches code whose text the program can see. */
  quoted?: Query;
  /** What the grammar accepts and the compiler does not. */
  refused?: readonly { query: Query; why: string }[];
}

/** Matches a node of one of the kinds in the words. */
export const kinds = (words: string): Query => ofKinds(words.trim().split(/\s+/));

/** Matches a node whose parent is of one of the kinds. */
export const within = (child: Query, parents: string, field?: string): Query => ({
  all: [child, { inside: { ...kinds(parents), field } }],
});

export const withOperator = (kind: string, regex: string): Query => ({
  kind,
  has: { field: "operator", regex: `^(${regex})$` },
});

/** Matches what stands after one of the signs, in a node of one of the kinds. The costly test comes last. */
export const afterSign = (signs: string, parents: string): Query => ({
  all: [{ inside: kinds(parents) }, { follows: { stopBy: "end", regex: `^(${signs})$` } }],
});

/** Matches the first operand of a node of one of the kinds. */
export const firstIn = (parents: string): Query => ({ all: [{ inside: kinds(parents) }, { nthChild: 1 }] });
