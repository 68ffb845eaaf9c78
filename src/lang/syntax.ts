import type { Language } from "./language.ts";
import type { Names } from "./names.ts";
import type { Query } from "./query.ts";

/** What the miner knows of a language's syntax. It holds facts of the grammar, and no known mistakes. */
export interface Syntax {
  language: Language;
  names: Names;

  comment: RegExp;
  string: RegExp;
  keywords: ReadonlySet<string>;
  /** Words that are values, such as `true`. */
  constants: ReadonlySet<string>;
  /** Matches a declaration of a function, a type or a module's variable. Its last group is the name. */
  declaration: RegExp;
  /** Matches the first line of a function. */
  functionHead: RegExp;
  /** What an emptied function must still hold. */
  emptyBody: string;
  /** What ends a statement, where the language has something, and whether it can be left out. */
  terminator: string;
  needsTerminator?: true;
  /** Statements that leave their block, by their first word. */
  exits: Record<string, Query>;
  /** What stands between the name and the value of a named argument. */
  namedArgument?: { sign: string; query(name: string): Query };
  /** Where tests begin inside a file of source, and the nodes that lie in them. */
  inlineTests?: { start: RegExp; query: Query; sample(code: string): string };

  /** Matches an expression that is written as `code`, with metavariables. */
  expression(code: string, kind: "call" | "comparison"): Query;
  /** Other ways to write the same call, as patterns with an example. */
  calleeVariants?(callee: string): { pattern: string; sample: string }[];
  /** Matches a statement that gives `$VALUE` the result, at this position from 1, of a call that `call` matches. */
  binding(call: Query, position: number): Query;
  bind(name: string, code: string, position?: number): string;
  /** Matches a node whose truth alone is used. */
  condition: Query;
  /** Matches a node in a function that may await. */
  awaiting?: Query;
  kinds: {
    function: readonly string[];
    /** `a.b`, as a value or as a type. */
    qualified: readonly string[];
    name: readonly string[];
    literal: readonly string[];
    /** An argument that stands for any number of them. */
    spread: readonly string[];
    comparison: string;
    if: string;
    defer?: string;
  };
  /** An argument that stands for any number of them. */
  spreadSample?: string;

  /** `if condition` with these statements. */
  ifBlock(condition: string, body: string): string;
  /** A whole file whose one function holds the statements. */
  sample(parts: SampleParts): string;
  /** A whole file that holds a declaration or a statement as it stood at the top, or in a type. */
  sampleAround(code: string): string[];
}

export interface SampleParts {
  imports: readonly string[];
  body: string;
  /** The function's name. */
  name?: string;
  parameter?: string;
  isAsync?: boolean;
}

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

export const indented = (code: string, indent: string): string => code.replace(/^(?=.)/gm, indent);

export const C_COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/;
export const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/;

export const either = (...expressions: RegExp[]): RegExp =>
  new RegExp(expressions.map(({ source }) => source).join("|"));
