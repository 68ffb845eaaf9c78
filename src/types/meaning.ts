import type { FunctionTerm, Members, Shape, Term } from "../lang/terms.ts";
import type { Summary } from "./summary.ts";

/** A file with what it declares. The path of a fixture, and of a prelude, is empty. */
export interface Unit {
  path: string;
  summary: Summary;
  isPrelude?: boolean;
}

/** What code may be. Nothing is unknown, and an empty list is null. */
export type Meanings = readonly Meaning[] | undefined;

/** Where a term is read: its file, and what the type parameters stand for. */
export interface Context {
  unit: Unit;
  it?: Meaning;
  parameters?: ReadonlyMap<string, () => Meanings>;
}

export interface Type {
  name: string;
  /** Its full names, if the repository does not declare it. */
  spellings?: readonly (readonly string[])[];
  /** Where it is declared. For a type from outside that is the prelude, if anywhere. */
  context?: Context;
  shape?: Shape & { owners?: string[] };
  alias?: Extract<Term, { op: "alias" }>;
}

export interface Value {
  kind: "value";
  type: Type;
  args: readonly (() => Meanings)[];
  aliases?: readonly Type[];
}

/** A module, or a name that the repository does not explain. `from` is the file that spells it so. */
export interface Path {
  kind: "path";
  segments: readonly string[];
  others: readonly (readonly string[])[];
  from: string;
}

export type Meaning = (
  | Value
  | Path
  | { kind: "type"; type: Type }
  | { kind: "function"; term: FunctionTerm; context: Context }
  | { kind: "typeParameter"; name: string; bound: Term; context: Context }
) & {
  /** The aliases by which its type was named. */
  aliases?: readonly Type[];
  isDeprecated?: boolean;
};

/** What a name is wanted as. A number is that of the arguments of a call, and "call" is a call with any. */
export type Use = "type" | "value" | "call" | number;

/** What all of the items give, unless one of them is unknown. */
export function allOf<Item>(
  items: readonly Item[] | undefined,
  meaningsOf: (item: Item) => Meanings,
): Meanings {
  const all: Meaning[] = [];
  for (const item of items ?? []) {
    const own = meaningsOf(item);
    if (!own) return undefined;
    all.push(...own);
  }
  return items && all;
}

const coreOf = (term: Term): Term => (term?.op === "declaration" ? term.of : term);

const indexes = new WeakMap<Members, Map<string, Term[]>>();

/** The declarations of a name that suit a use: a field and a method may share one, and overloads do. */
export function declarationsOf(members: Members, name: string, use: Use): Term[] {
  let index = indexes.get(members);
  if (!index) {
    index = new Map();
    for (const [own, term] of members) index.set(own, [...(index.get(own) ?? []), term]);
    indexes.set(members, index);
  }
  const all = index.get(name) ?? [];
  const isType = (term: Term): boolean => /^(?:declared|alias|module)$/.test(coreOf(term)?.op ?? "");
  const arityOf = (term: Term): FunctionTerm["arity"] => {
    const core = coreOf(term);
    return core?.op === "function" ? core.arity : undefined;
  };
  const functions = all.filter((term) => coreOf(term)?.op === "function");
  const values = all.filter((term) => !isType(term) && !functions.includes(term));
  const overloads = functions.filter(arityOf);
  if (typeof use === "number" && overloads.length > 0)
    return overloads.filter((term) => {
      const [fewest = 0, most = 0] = arityOf(term) ?? [];
      return fewest <= use && use <= most;
    });
  const choices =
    use === "type"
      ? [all.filter(isType)]
      : use === "value"
        ? [values, overloads, functions]
        : [overloads, functions, values];
  return choices.find((terms) => terms.length > 0) ?? all;
}
