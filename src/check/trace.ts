import { groupBy } from "../group.ts";
import { onceEach } from "../once.ts";
import type { Finding } from "../scan/finding.ts";
import { type Outline, type Unit, wordsIn } from "./outline.ts";
import type { Sighting, Sightings } from "./sighting.ts";

/** The share of their words that two stretches of code must have in common to be taken for one. */
const ALIKE = { withOtherClue: 0.5, alone: 2 / 3 };
/** A finding is compared with this many that are equally plausible, so that time grows with their number only. */
const MAX_CANDIDATES = 50;

const code = ({ finding }: Sighting): string => finding.fingerprint;
const shape = ({ own }: Sighting): string =>
  own()
    .map(({ role, text }) => (role === "name" ? "" : text))
    .join(" ");

/** What an old and a new finding may share, from the surest sign to the weakest. */
const CLUES: ((one: Sighting) => unknown[])[] = [
  (one) => [code(one), one.origin, one.unit.name, one.line],
  (one) => [code(one), one.unit.name, one.line, one.context()],
  (one) => [code(one), one.origin, one.unit.name],
  (one) => [shape(one), one.origin, one.unit.name, one.line],
  (one) => [shape(one), one.origin, one.unit.name],
  (one) => [code(one), one.context()],
  (one) => [code(one), one.origin],
  (one) => [code(one), one.unit.name],
  (one) => [shape(one), one.unit.name],
  (one) => [shape(one), one.origin],
  (one) => [code(one)],
  (one) => [shape(one)],
];

/**
 * Offers `claim` each of today's findings with the earlier one that it is, until it takes one. An earlier finding is
 * taken once, so that of two copies the second stays new.
 */
export function trace(
  { earlier, today, remains }: Sightings,
  claim: (now: Finding, old: Finding) => boolean,
): void {
  const [olds, news] = [new Set(earlier), new Set(today)];
  for (const clue of CLUES) {
    if (olds.size === 0 || news.size === 0) break;
    const keyOf = (one: Sighting): string => JSON.stringify(clue(one));
    const groups = groupBy([...olds].reverse(), keyOf);
    for (const now of news) {
      const group = groups.get(keyOf(now)) ?? [];
      const old = group
        .slice(-MAX_CANDIDATES)
        .findLast((each) => isSame(each, now, remains.get(each.origin)) && claim(now.finding, each.finding));
      if (!old) continue;
      group.splice(group.lastIndexOf(old), 1);
      olds.delete(old);
      news.delete(now);
    }
  }
}

function isSame(old: Sighting, now: Sighting, remains: Outline | undefined): boolean {
  const renamed = code(old) === code(now) ? new Map<string, string>() : renamesBetween(old, now);
  if (!renamed) return false;
  const [from, to] = [old.unit.name, now.unit.name];
  const isSameFile = old.origin === now.origin;
  if (isSameFile && (from === to || (renamed.size === 0 && (!from || !to)))) return true;

  const [before, after] = [old.outline.unitsNamed(from), remains?.unitsNamed(from) ?? []];
  const isExtracted = mentions(after, to) > mentions(before, to);
  const isInlined = isSameFile && after.length === 0 && mentions(old.outline.unitsNamed(to), from) > 0;
  // As when `parse` becomes `_parse`.
  const isRespelt = isSameFile && after.length === 0 && bare(from) === bare(to);
  if (from !== to && (isExtracted || isInlined || isRespelt)) return true;
  // Its function is still where it was, so the finding was fixed there, and this is a copy.
  if (from && twinsOf(old.unit, after) >= twinsOf(old.unit, before)) return false;

  if (isSameFile) renamed.set(from, to);
  const context = old.context().map((word) => renamed.get(word) ?? word);
  // Within one file, a renamed function may also have grown or shrunk.
  if (isSameFile)
    return sharedBy(context, now.context()) >= ALIKE.alone * Math.min(context.length, now.context().length);
  const hasOtherClue = from !== "" && from === to;
  return likeness(context, now.context()) >= (hasOtherClue ? ALIKE.withOtherClue : ALIKE.alone);
}

const bare = (name: string): string => name.replaceAll("_", "").toLowerCase();

const mentions = (units: readonly Unit[], word: string): number =>
  units.reduce((sum, unit) => sum + unit.uses(word), 0);

const twins = new WeakMap<Unit, (units: readonly Unit[]) => number>();

/** How many of the units are much like this one. All the findings of a function ask the same. */
function twinsOf(unit: Unit, units: readonly Unit[]): number {
  const isTwin = ({ tokens }: Unit): boolean =>
    likeness(wordsIn(tokens()), wordsIn(unit.tokens())) >= ALIKE.alone;
  const count = twins.get(unit) ?? onceEach((each: readonly Unit[]) => each.filter(isTwin).length);
  twins.set(unit, count);
  return count(units);
}

/** Old name → new name, if the two matches differ only by names that were changed at other places too. */
function renamesBetween(old: Sighting, now: Sighting): Map<string, string> | undefined {
  if (shape(old) !== shape(now)) return undefined;
  const [before, after] = [wordsIn(old.own()), wordsIn(now.own())];
  const names = new Map(before.map((word, index) => [word, after[index] ?? ""]));
  if (before.some((word, index) => names.get(word) !== after[index])) return undefined;
  const changed = [...names].filter(([from, to]) => from !== to);
  const isRenamed = ([from, to]: [string, string]): boolean => {
    const inMatch = before.filter((word) => word === from).length;
    const isLocal = old.unit.uses(from) > inMatch;
    const uses = ({ unit, outline }: Sighting, word: string): number => (isLocal ? unit : outline).uses(word);
    return (
      Math.min(uses(old, from) - uses(now, from), uses(now, to) - uses(old, to)) > inMatch &&
      // Otherwise the code has merely turned from one variable to another.
      (uses(now, from) === 0 || uses(old, to) === 0)
    );
  };
  return changed.length > 0 && changed.every(isRenamed) ? new Map(changed) : undefined;
}

/** From 0 to 1: the share of their words that two lists have in common. */
function likeness(a: readonly string[], b: readonly string[]): number {
  return a.length + b.length === 0 ? 1 : (2 * sharedBy(a, b)) / (a.length + b.length);
}

function sharedBy(a: readonly string[], b: readonly string[]): number {
  const unmatched = groupBy(a, (word) => word);
  return b.filter((word) => unmatched.get(word)?.pop() !== undefined).length;
}
