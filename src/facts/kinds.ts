import { lastName } from "./anchor.ts";
import { count, given, handling, lead, mentions, option, piece, setting, spread } from "./arguments.ts";
import { asynchronous, caught, inFunction, inside } from "./around.ts";
import { type Fact, type FactKind, fact, partsOf, type Weights, type Words } from "./fact.ts";
import { checked, dereferenced, guarded, tested, under } from "./guards.ts";
import { after, before, branch, exits, held, taken } from "./order.ts";
import { literal, named, sort, through } from "./parts.ts";
import { chained, compared, passed, stored, used } from "./result.ts";
import type { Site } from "./site.ts";
import { bound, handled, kept } from "./variable.ts";

/** Where two facts serve equally well, the earlier kind is taken. */
export const factKinds: readonly FactKind[] = [
  ...[option, spread, count, sort, used, inside, literal, setting, named, piece, lead, through, given],
  ...[compared, chained, passed, inFunction, stored, bound, kept, handled],
  ...[tested, guarded, dereferenced, checked, under, caught, handling, asynchronous],
  ...[exits, branch, held, taken, before, after, mentions],
];

const byName = new Map(factKinds.map((kind) => [kind.name, kind]));

export function factsOf(site: Site): Fact[] {
  const facts: Fact[] = [];
  let name = "";
  let start = 0;
  const state = (first?: string | number, second?: string | number): void => {
    const one = fact(name, first, second);
    if (!facts.includes(one, start)) facts.push(one);
  };
  for (const kind of factKinds) {
    name = kind.name;
    start = facts.length;
    kind.read(site, state);
  }
  return facts;
}

export function kindOf(one: Fact): { kind: FactKind; values: string[] } {
  const { kind: name, values } = partsOf(one);
  const kind = byName.get(name);
  if (!kind) throw new Error(`No kind of fact is called "${name}".`);
  return { kind, values };
}

/** Whether a fact that was not stated of the site holds all the same. */
export function holdsToo(site: Site, one: Fact): boolean {
  const { kind, values } = kindOf(one);
  return kind.holds?.(site, values) ?? false;
}

const weights = new Map<Fact, Weights>();

export function weightsOf(one: Fact): Weights {
  let own = weights.get(one);
  if (!own) {
    const { kind, values } = kindOf(one);
    own = kind.weights(values);
    if (weights.size > 100_000) weights.clear();
    weights.set(one, own);
  }
  return own;
}

export function isCommonplace(one: Fact): boolean {
  const { kind, values } = kindOf(one);
  return kind.isCommonplace === true || (kind.isCommonplace?.(values) ?? false);
}

export function wordsOfFact(one: Fact): Words {
  const { kind, values } = kindOf(one);
  return kind.words(values);
}

export function premisesOf(one: Fact): Fact[] {
  const { kind, values } = kindOf(one);
  return kind.premises?.(values) ?? [];
}

export function remedyOf(one: Fact): string | undefined {
  const { kind, values } = kindOf(one);
  return kind.remedy?.(values);
}

/** The same for two facts that one clause stands for, as it does for `throwIfFatal` under any owner. */
export function meaningOf(one: Fact): Fact {
  const name = one.includes(".") || one.includes("::") ? remedyOf(one) : undefined;
  return name && one.endsWith(name) ? one.slice(0, -name.length) + lastName(name) : one;
}
