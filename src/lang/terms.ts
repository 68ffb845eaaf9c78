import { GLOBAL } from "./scopes.ts";

/**
 * How to find out what some code is, in words that all languages share. A term depends only on the file that it was
 * read from, so it can be cached with that file. Null is unknown.
 */
export type Term =
  | null
  /** A name that is not local: of this file, of its package, from a wildcard import, or built in. */
  | { op: "name"; name: string }
  /** A module, or something in one, with its other spellings. */
  | { op: "module"; segments: string[]; others?: string[][] }
  /** A type that this file declares at this offset. */
  | { op: "declared"; offset: number }
  | { op: "alias"; name: string; parameters: string[]; of: Term }
  | { op: "typeParameter"; name: string; bound: Term }
  /** A value of a type. */
  | { op: "instance"; of: Term; args: Term[] }
  /** A value of a type without a name. */
  | { op: "record"; shape: Shape }
  | FunctionTerm
  /** With `isPath`, the owner is a type or a module, even where a value has its name. */
  | { op: "member"; of: Term; name: string; isPath?: boolean }
  | { op: "call"; of: Term; count?: number }
  /** A type argument of a value's type, as a part of a tuple is. */
  | { op: "argument"; of: Term; index: number }
  /** What a function takes. */
  | { op: "parameter"; of: Term; index: number }
  /** Any of them may be the one. */
  | { op: "either"; terms: Term[] }
  /** The first that the repository explains. */
  | { op: "first"; terms: Term[] }
  /** `it` stands for `of` within `body`, so that a term which is used twice is written once. */
  | { op: "let"; of: Term; body: Term }
  | { op: "it" }
  /** What a declaration gives a name to. */
  | { op: "declaration"; of: Term; isDeprecated: boolean };

export interface FunctionTerm {
  op: "function";
  takes: Term[];
  returns: Term;
  /** The fewest and the most arguments, where those tell overloads apart. */
  arity?: [number, number];
  throws?: boolean;
}

/** A list, since an object would have `constructor` of its own. A name may come several times. */
export type Members = [name: string, term: Term][];

/** What a declaration says of a type. */
export interface Shape {
  name: string;
  parameters?: string[];
  members: Members;
  /** The types that it is one of. */
  bases?: Term[];
  /** It has their members, and counts as one of them only where such a member is used. */
  embeds?: Term[];
  /** It has the members of this type, and never counts as it. */
  underlying?: Term;
}

/** The members by which a prelude, or a language's table, says what operators give. */
export const [ITEM, KEY, EACH, AWAITED, CALLED] = ["item__", "key__", "each__", "awaited__", "called__"];

/** The most arguments of a function that takes any number. JSON has no infinity. */
export const ANY_NUMBER = 1000;

/** The type parameter that stands for the receiver's own type. */
export const SELF = "Self";

/** Null and its like, which leave the type of a variable what it is otherwise. */
export const NOTHING: Term = { op: "either", terms: [] };

export const named = (name: string): Term => ({ op: "name", name });
export const moduleAt = (...segments: string[]): Term => ({ op: "module", segments });
export const instance = (of: Term, args: Term[] = []): Term => of && { op: "instance", of, args };
export const builtIn = (name: string, ...args: Term[]): Term => instance(moduleAt(GLOBAL, name), args);
export const tuple = (parts: Term[]): Term => builtIn("tuple", ...parts);
export const record = (shape: Omit<Shape, "name">): Term => ({ op: "record", shape: { name: "", ...shape } });
export const member = (of: Term, name: string | undefined): Term =>
  of && name ? { op: "member", of, name } : null;
export const inside = (of: Term, name: string | undefined): Term =>
  of && name ? { op: "member", of, name, isPath: true } : null;
export const call = (of: Term, count?: number): Term => of && { op: "call", of, count };
export const argument = (of: Term, index: number): Term => of && { op: "argument", of, index };
export const parameter = (of: Term, index: number): Term => of && { op: "parameter", of, index };
export const awaited = (of: Term): Term => member(of, AWAITED);
export const first = (...terms: Term[]): Term => ({ op: "first", terms });
/** The first of several things that can be made of one term. */
export const firstOf = (of: Term, choices: (it: Term) => Term[]): Term =>
  of && { op: "let", of, body: first(...choices({ op: "it" })) };
export const typeParameter = (name: string, bound: Term): Term => ({ op: "typeParameter", name, bound });
/** `this`, in a type of which this is a value. */
export const self = (bound: Term): Term => instance(typeParameter(SELF, bound));

export const either = (terms: Term[]): Term =>
  terms.includes(null) ? null : terms.length === 1 ? (terms[0] ?? null) : { op: "either", terms };
