import { diffArrays } from "diff";
import { groupBy } from "../group.ts";
import type { Tokens } from "./tokens.ts";

/** MinHash: two functions are compared only if all the rows of some band agree. */
const [BANDS, ROWS] = [32, 3];
const SHINGLE = 4;
/** A function is compared with this many others at most, so that time grows with their number only. */
const MAX_CANDIDATES = 40;
const MAX_EDITS = 1000;
/** Code of one shape that mostly calls other things does another job. */
const SHARED_CALLS = 0.6;

export interface Sketch extends Tokens {
  /** The tokens in order of value. */
  sorted: Int32Array;
  bands: Int32Array;
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

const hashOfAll = (values: Int32Array): number => values.reduce((hash, value) => mix(hash + value), 0);

/** Each run of a few tokens, as a hash. */
export function shinglesOf(all: Int32Array): Set<number> {
  const shingles = new Set<number>();
  for (let end = SHINGLE; end <= all.length; end++) {
    let hash = 0;
    for (let index = end - SHINGLE; index < end; index++) hash = mix(hash + (all[index] ?? 0));
    shingles.add(hash);
  }
  return shingles;
}

export function sketchOf({ all, calls }: Tokens): Sketch {
  const shingles = Int32Array.from(shinglesOf(all));
  const least = new Int32Array(BANDS * ROWS).map((_, row) => {
    const seed = mix(row + 1);
    let smallest = 2 ** 31 - 1;
    for (let index = 0; index < shingles.length; index++)
      smallest = Math.min(smallest, mix((shingles[index] ?? 0) ^ seed));
    return smallest;
  });
  const bands = new Int32Array(BANDS).map((_, band) =>
    hashOfAll(least.subarray(band * ROWS, (band + 1) * ROWS)),
  );
  return { all, calls: calls.toSorted(), sorted: all.toSorted(), bands };
}

/** The share of their values that two sorted lists have in common. */
function overlapOf(a: Int32Array, b: Int32Array): number {
  let shared = 0;
  for (let [left, right] = [0, 0]; left < a.length && right < b.length; ) {
    const difference = (a[left] ?? 0) - (b[right] ?? 0);
    if (difference === 0) shared++;
    if (difference <= 0) left++;
    if (difference >= 0) right++;
  }
  return a.length + b.length === 0 ? 1 : (2 * shared) / (a.length + b.length);
}

/** The share of their tokens that a diff leaves standing, or 0 where it is less than `least`. */
function similarityOf(a: Sketch, b: Sketch, least: number): number {
  const total = a.all.length + b.all.length;
  const maxEditLength = Math.min(MAX_EDITS, Math.floor(total * (1 - least) + 1e-9));
  const changes = diffArrays([...a.all], [...b.all], { maxEditLength }) ?? [];
  return (
    changes.reduce((sum, { added, removed, count }) => sum + (added || removed ? 0 : 2 * count), 0) / total
  );
}

export interface Twin<Item> {
  other: Item;
  similarity: number;
}

/** Each item that has a near-duplicate → one of them. `mayPair` says which two can be such at all. */
export function twinsOf<Item extends Sketch>(
  items: readonly Item[],
  least: number,
  mayPair: (a: Item, b: Item) => boolean,
): Map<Item, Twin<Item>> {
  const twins = new Map<Item, Twin<Item>>();
  const pair = (item: Item, other: Item, similarity: number): void => {
    twins.set(item, { other, similarity });
    if (!twins.has(other)) twins.set(other, { other: item, similarity });
  };
  const distinct: Item[] = [];
  const contentOf = ({ all }: Item): string => Buffer.from(all.buffer).toString("latin1");
  for (const [first, ...copies] of groupBy(items, contentOf).values()) {
    if (!first) continue;
    distinct.push(first);
    for (const copy of copies) pair(copy, first, 1);
  }
  const bucketsOf = new Map(distinct.map((item): [Item, Item[][]] => [item, []]));
  for (let band = 0; band < BANDS; band++) {
    for (const bucket of groupBy(distinct, ({ bands }) => bands[band]).values())
      if (bucket.length > 1) for (const item of bucket) bucketsOf.get(item)?.push(bucket);
  }
  for (const [item, buckets] of bucketsOf) {
    if (twins.has(item)) continue;
    const likely = candidatesIn(buckets)
      .filter(
        (other) =>
          other !== item && mayPair(item, other) && overlapOf(item.calls, other.calls) >= SHARED_CALLS,
      )
      .map((other) => ({ other, bound: overlapOf(item.sorted, other.sorted) }))
      .filter(({ bound }) => bound >= least)
      .sort((a, b) => b.bound - a.bound);
    for (const { other } of likely) {
      const similarity = similarityOf(item, other, least);
      if (similarity === 0) continue;
      pair(item, other, similarity);
      break;
    }
  }
  return twins;
}

/** A large bucket holds what all code has in common, so the small ones come first. */
function candidatesIn<Item>(buckets: Item[][]): Item[] {
  const candidates = new Set<Item>();
  for (const bucket of buckets.sort((a, b) => a.length - b.length)) {
    for (const item of bucket) if (candidates.add(item).size > MAX_CANDIDATES) return [...candidates];
  }
  return [...candidates];
}
