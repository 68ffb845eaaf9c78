import type { Query } from "../lang/query.ts";
import type { Writer } from "./clause.ts";
import type { Site } from "./site.ts";

/** Something true of a site: a kind with its values. It is text so that sets and the cache can hold it. */
export type Fact = string;

const JOINT = "\t";

export function fact(kind: string, first?: string | number, second?: string | number): Fact {
  if (first === undefined) return kind;
  return second === undefined ? kind + JOINT + first : kind + JOINT + first + JOINT + second;
}

export function partsOf(one: Fact): { kind: string; values: string[] } {
  // This is several times as fast as `split`.
  const first = one.indexOf(JOINT);
  if (first < 0) return { kind: one, values: [] };
  const second = one.indexOf(JOINT, first + 1);
  return {
    kind: one.slice(0, first),
    values: second < 0 ? [one.slice(first + 1)] : [one.slice(first + 1, second), one.slice(second + 1)],
  };
}

/** Whether a text is short and plain enough to be the value of a fact. */
export const isQuotable = (text: string, longest = 40): boolean =>
  text.length <= longest && !/[\n\r\t`]/.test(text);

/** From 0 to 1, how much a fact says in each of its roles. A role that is left out is never given to it. */
export interface Weights {
  /** A fix that makes it true meant just that. */
  remedy?: number;
  /** A fix that makes it false meant just that. */
  fault?: number;
  /** The mistake is one only where it holds. */
  condition?: number;
}

/** How a fact is put: "`subject` is `predicate`". The subject is the site itself where there is none. */
export interface Words {
  subject?: string;
  predicate: string;
  /** For ids, with `%` for the anchor: the name of the mistake where the fact holds, and where it lacks. */
  holding: string;
  lacking: string;
}

/** One kind of fact. The rule, its conforming twin, its message and `allow` all come from this record. */
export interface FactKind {
  name: string;
  /** The facts of this kind that are worth stating of a site. It only proposes: the clause decides. */
  read(site: Site, state: (first?: string | number, second?: string | number) => void): void;
  /** For a kind that states only the nearest of its facts: whether another holds too. */
  holds?(site: Site, values: readonly string[]): boolean;
  clause(writer: Writer, values: readonly string[]): Query;
  words(values: readonly string[]): Words;
  weights(values: readonly string[]): Weights;
  /** A rule about this fact applies only where these hold, as far as they did in the fixes. */
  premises?(values: readonly string[]): Fact[];
  /** A rule about it would report nonsense without one of these, the likeliest first. */
  needs?: readonly Fact[];
  /** The name that the fact has a site call or use. */
  remedy?(values: readonly string[]): string;
  /** The words in which a fix's message would speak of a mistake about it. */
  cue?(values: readonly string[]): string | undefined;
  /** Almost any site may come to have it, so two anchors that do are no family. */
  isCommonplace?: true | ((values: readonly string[]) => boolean);
  /** What its clause cannot see. */
  blindSpot?: string;
}

const ORDINALS = ["receiver", "first", "second", "third", "fourth", "fifth", "sixth"];

export const partWords = (position: string): string =>
  position === "0" ? "receiver" : `${ORDINALS[Number(position)] ?? "next"} argument`;

export const CUES = {
  absence: "nil|null|none|undefined|npe|empty|missing|panic|crash|guard|(?:type|attribute|key|index)error",
  release: "leak|clos(?:e|ing)|releas|clean ?up|unlock|deadlock|free",
  failure: "exception|throw|catch|caught|unhandled|rais|crash|error",
  promise: "await|promise|async|unhandled|race",
  race: "race|racy|lock|concurren|thread",
};
