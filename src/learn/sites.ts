import type { Anchor } from "../facts/anchor.ts";
import type { Fact } from "../facts/fact.ts";
import { meaningOf } from "../facts/kinds.ts";
import type { Place } from "../rule/candidate.ts";

/** Some of the sites of a table, one bit for each. A ladder counts hundreds of these. */
export class Subset {
  readonly #bits: Uint32Array;
  readonly size: number;

  constructor(bits: Uint32Array) {
    this.#bits = bits;
    let size = 0;
    for (const word of bits) for (let rest = word; rest !== 0; rest &= rest - 1) size++;
    this.size = size;
  }

  and(other: Subset): Subset {
    return new Subset(this.#bits.map((word, index) => word & (other.#bits[index] ?? 0)));
  }

  without(other: Subset): Subset {
    return new Subset(this.#bits.map((word, index) => word & ~(other.#bits[index] ?? 0)));
  }

  has(index: number): boolean {
    return ((this.#bits[index >> 5] ?? 0) & (1 << (index & 31))) !== 0;
  }
}

/** Today's sites of some anchors. */
export class SiteTable {
  readonly #places: readonly Place[];
  readonly #holders = new Map<Fact, number[]>();
  readonly #subsets = new Map<string, Subset>();

  constructor(sites: readonly (Place & { facts: readonly Fact[] })[]) {
    this.#places = sites.map(({ path, line }) => ({ path, line }));
    for (const [index, { facts }] of sites.entries())
      for (const fact of facts.map(meaningOf))
        this.#holders.get(fact)?.push(index) ?? this.#holders.set(fact, [index]);
  }

  having(fact: Fact): Subset {
    return this.#select(fact, () => this.#holders.get(meaningOf(fact)) ?? []);
  }

  /** The sites in a folder, given with its last `/`. With none, all of them. */
  under(folder = ""): Subset {
    return this.#select(`/${folder}`, () =>
      this.#places.flatMap(({ path }, index) => (path.startsWith(folder) ? index : [])),
    );
  }

  placesOf(subset: Subset): Place[] {
    return this.#places.filter((_, index) => subset.has(index));
  }

  #select(key: string, indices: () => readonly number[]): Subset {
    let subset = this.#subsets.get(key);
    if (!subset) {
      const bits = new Uint32Array((this.#places.length + 31) >> 5);
      for (const index of indices()) bits[index >> 5] = (bits[index >> 5] ?? 0) | (1 << (index & 31));
      subset = new Subset(bits);
      this.#subsets.set(key, subset);
    }
    return subset;
  }
}

/** Today's code, as the learner asks it. */
export interface SiteIndex {
  tableOf(anchors: readonly Anchor[]): SiteTable;
  uses(anchor: Anchor): number;
  /** Given with its last `/`. */
  hasFolder(folder: string): boolean;
}
