import { groupBy } from "../group.ts";
import type { Outline, Unit } from "./outline.ts";
import { type Sighting, wordsIn } from "./sighting.ts";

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
 * Today's finding → the earlier one that it is. Each is taken once, so that of two copies the second stays new.
 * `remainsOf` gives what has become of an earlier file. `take` may refuse an earlier finding.
 */
export function trace(
  earlier: readonly Sighting[],
  today: readonly Sighting[],
  remainsOf: (origin: string) => Outline | undefined,
  take: (old: Sighting) => boolean,
): Map<Sighting, Sighting> {
  const pairs = new Map<Sighting, Sighting>();
  const [olds, news] = [new Set(earlier), new Set(today)];
  for (const clue of CLUES) {
    if (olds.size === 0 || news.size === 0) break;
    const keyOf = (one: Sighting): string => JSON.stringify(clue(one));
    const groups = groupBy([...olds].reverse(), keyOf);
    for (const now of news) {
      const group = groups.get(keyOf(now)) ?? [];
      const old = group
        .slice(-MAX_CANDIDATES)
        .findLast((each) => isSame(each, now, remainsOf(each.origin)) && take(each));
      if (!old) continue;
      group.splice(group.lastIndexOf(old), 1);
      pairs.set(now, old);
      olds.delete(old);
      news.delete(now);
    }
  }
  return pairs;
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
  if (from !== to && (isExtracted || isInlined)) return true;
  // Its function is still where it was, so the finding was fixed there, and this is a copy.
  const twins = (units: Unit[]): number =>
    units.filter(({ tokens }) => likeness(wordsIn(tokens()), wordsIn(old.unit.tokens())) >= ALIKE.alone)
      .length;
  if (from && twins(after) >= twins(before)) return false;

  if (isSameFile) renamed.set(from, to);
  const context = old.context().map((word) => renamed.get(word) ?? word);
  const hasOtherClue = from !== "" && from === to;
  return likeness(context, now.context()) >= (hasOtherClue ? ALIKE.withOtherClue : ALIKE.alone);
}

const count = (words: readonly string[], word: string): number =>
  words.filter((each) => each === word).length;

const mentions = (units: readonly Unit[], word: string): number =>
  count(
    units.flatMap(({ tokens }) => wordsIn(tokens())),
    word,
  );

/** Old name → new name, if the two matches differ only by names that were changed at other places too. */
function renamesBetween(old: Sighting, now: Sighting): Map<string, string> | undefined {
  if (shape(old) !== shape(now)) return undefined;
  const [before, after] = [wordsIn(old.own()), wordsIn(now.own())];
  const names = new Map(before.map((word, index) => [word, after[index] ?? ""]));
  if (before.some((word, index) => names.get(word) !== after[index])) return undefined;
  const changed = [...names].filter(([from, to]) => from !== to);
  const isRenamed = ([from, to]: [string, string]): boolean => {
    const inMatch = count(before, from);
    const isLocal = mentions([old.unit], from) > inMatch;
    const uses = ({ unit, outline }: Sighting, word: string): number =>
      isLocal ? mentions([unit], word) : outline.uses(word);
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
  const unmatched = groupBy(a, (word) => word);
  const shared = b.filter((word) => unmatched.get(word)?.pop() !== undefined).length;
  return a.length + b.length === 0 ? 1 : (2 * shared) / (a.length + b.length);
}
