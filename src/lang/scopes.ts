import type { Origin } from "./names.ts";

/** The children of a node of this kind: all, those in one field, or those outside one. */
export interface Place {
  kind: string;
  field?: string;
  except?: string;
}

/** A place that declares the names in it. */
export interface Binder extends Place {
  /** The scope is the nearest enclosing node of these kinds, or else the file. Without any, it is the binder. */
  within?: readonly string[];
  /** Where the name holds, if not in the whole scope. */
  holds?: "afterwards" | "inBody";
  /** The uses that it hides, as `spaceOf` names them. Without any, all. */
  spaces?: readonly string[];
}

/** How one language declares names and refers to them. The strings are kinds of node, unless they say otherwise. */
export interface Scopes {
  identifiers: readonly string[];
  /** An owner and then its member, such as `os.path`. */
  qualified: readonly string[];
  /** The sign between the two. */
  separator: string;
  /** Where an identifier refers to nothing in scope, as the name of a keyword argument does. */
  labels: readonly Place[];
  binders: readonly Binder[];
  /** What may lie between a binder and its names, as in `(a, [b])`. */
  patterns: readonly Place[];
  /** An import holds in the nearest of these, or else in the file. */
  importScopes: readonly string[];
  /** A declaration in one of these may not run, and so does not undo an import. */
  branches?: readonly string[];
  /** Scopes whose names hold only after their declarations, and not in the nodes of the kinds `to` within them. */
  closed?: { kinds: readonly string[]; to: readonly string[] };
  /** For a language in which a type and a variable, say, can share a name. */
  spaceOf?(kind: string, parent: string, isOwner: boolean): string;
  /** Names, not kinds: what the long name of a built-in starts with, as `window.fetch` does. */
  globalOwners?: readonly string[];
  /** The origin's full name in segments, and then the other ways to say the same. All end in its path. */
  spellings(origin: Required<Origin>): string[][];
  /** The module that a file is, where its path tells. */
  moduleOf?(path: string): string;
}

/** The first segment of a built-in's full name. */
export const GLOBAL = "<global>";

/** Places that differ only in kind and field, given as `{ kind: field }`. */
export const placesOf = (
  fields: Record<string, string | undefined>,
  rest: Omit<Binder, "kind"> = {},
): Binder[] => Object.entries(fields).map(([kind, field]) => ({ kind, field, ...rest }));

/** All the children of nodes of these kinds. */
export const anyChildOf = (...kinds: string[]): Place[] => kinds.map((kind) => ({ kind }));

/** `a b c` gives `a b c`, `b c` and `c`. */
export const endingsOf = (segments: readonly string[]): string[][] =>
  segments.map((_, index) => segments.slice(index));
