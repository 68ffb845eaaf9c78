import type { Language } from "./language.ts";
import type { Names } from "./names.ts";
import type { Nodes } from "./nodes.ts";
import type { Query } from "./query.ts";

/** What the miner knows of a language's syntax. It holds facts of the grammar, and no known mistakes. */
export interface Syntax {
  language: Language;
  names: Names;
  nodes: Nodes;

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
  /** The word that ends a function, where no brace does. */
  closer?: string;
  /** What ends a statement, where the language has something. */
  terminator: string;
  /** Where tests begin inside a file of source, and the nodes that lie in them. */
  inlineTests?: { start: RegExp; query: Query; sample(code: string): string };

  bind(name: string, code: string, position?: number): string;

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
