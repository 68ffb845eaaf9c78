import type { Anchor } from "../facts/anchor.ts";
import type { Fact } from "../facts/fact.ts";
import { meaningOf } from "../facts/kinds.ts";
import type { Place } from "../rule/candidate.ts";

/** Some of the sites of a table, one bit for each. A ladder counts hundreds of these. */
export class Subset {
  readonly #bits: readonly number[];
  readonly size: number;

  constructor(bits: readonly number[]) {
    this.#bits = bits;
    this.size = bits.reduce((sum, word) => (word === 0 ? sum : sum + bitsIn(word)), 0);
  }

  and(other: Subset): Subset {
    return this.size === 0
      ? this
      : new Subset(this.#bits.map((word, index) => word & (other.#bits[index] ?? 0)));
  }

  without(other: Subset): Subset {
    return other.size === 0
      ? this
      : new Subset(this.#bits.map((word, index) => word & ~(other.#bits[index] ?? 0)));
  }

  /** Those of the items that are in it. */
  of<Item>(items: readonly Item[]): Item[] {
    const own: Item[] = [];
    this.#bits.forEach((word, index) => {
      for (let rest = word; rest !== 0; rest &= rest - 1) {
        const item = items[32 * index + 31 - Math.clz32(rest & -rest)];
        if (item !== undefined) own.push(item);
      }
    });
    return own;
  }
}

function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Today's sites of some anchors. */
export class SiteTable {
  readonly #places: readonly Place[];
  readonly #holders = new Map<Fact, number[]>();
  readonly #subsets = new Map<string, Subset>();

  constructor(sites: readonly (Place & { facts: readonly Fact[] })[]) {
    this.#places = sites.map(({ path, line }) => ({ path, line }));
    const stated = new Map<Fact, number[]>();
    sites.forEach(({ facts }, index) => {
      for (const fact of facts) stated.get(fact)?.push(index) ?? stated.set(fact, [index]);
    });
    for (const [fact, indices] of stated) {
      const meaning = meaningOf(fact);
      this.#holders.set(meaning, this.#holders.get(meaning)?.concat(indices) ?? indices);
    }
  }

  having(fact: Fact): Subset {
    return this.#select(fact, () => this.#holders.get(meaningOf(fact)) ?? []);
  }

  /** The sites in a folder, given with its last `/`. With none, all of them. */
  under(folder = ""): Subset {
    return this.#select(`/${folder}`, () =>
      this.#places
        .map(({ path }, index) => (path.startsWith(folder) ? index : -1))
        .filter((index) => index >= 0),
    );
  }

  only(isKept: (place: Place) => boolean): SiteTable {
    const sites = this.#places.map((place) => ({ ...place, facts: [] as Fact[] }));
    for (const [fact, indices] of this.#holders) for (const index of indices) sites[index]?.facts.push(fact);
    return new SiteTable(sites.filter(isKept));
  }

  placesOf(subset: Subset): Place[] {
    return subset.of(this.#places);
  }

  #select(key: string, indices: () => readonly number[]): Subset {
    let subset = this.#subsets.get(key);
    if (!subset) {
      const bits = new Array<number>((this.#places.length + 31) >> 5).fill(0);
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
  filesWith(anchor: Anchor): number;
  /** Given with its last `/`. */
  hasFolder(folder: string): boolean;
}
