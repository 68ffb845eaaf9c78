import { anchorKey } from "../facts/anchor.ts";
import { groupBy } from "../group.ts";
import type { PlacedEdit } from "../history/commit.ts";
import { once } from "../once.ts";
import type { Hypothesis } from "./hypothesis.ts";

type Edits = ReadonlyMap<string | undefined, PlacedEdit[]>;

/** Edits by the key of their anchor, by that of its replacement, and by the facts that they changed. */
export interface EditIndex {
  from: Edits;
  into: Edits;
  changed(): Edits;
}

export const editIndexOf = (edits: readonly PlacedEdit[]): EditIndex => ({
  from: groupBy(edits, ({ edit }) => anchorKey(edit.anchor)),
  into: groupBy(edits, ({ edit }) => edit.replacement && anchorKey(edit.replacement)),
  changed: once(() => changedIn(edits)),
});

function changedIn(edits: readonly PlacedEdit[]): Map<string, PlacedEdit[]> {
  const changed = new Map<string, PlacedEdit[]>();
  for (const placed of edits)
    for (const one of [...placed.edit.gained, ...placed.edit.lost])
      changed.get(one)?.push(placed) ?? changed.set(one, [placed]);
  return changed;
}

/**
 * Two fixes may share an anchor and a change by chance, where both are common. These are the shares that the
 * hypothesis has of the commits that edited its anchor, and of those that made its change anywhere.
 */
export function sharesOf(
  { anchors, demand, edits }: Hypothesis,
  index: EditIndex,
): [ofAnchor: number, ofChange: number] {
  const commits = (all: readonly PlacedEdit[] = []): number => new Set(all.map(({ commit }) => commit)).size;
  const own = commits(edits);
  const atAnchor = commits(anchors.flatMap((anchor) => index.from.get(anchorKey(anchor)) ?? []));
  const anywhere =
    demand.form === "ban"
      ? commits(demand.replacement ? index.into.get(anchorKey(demand.replacement)) : edits)
      : commits(index.changed().get(demand.fact));
  return [own / Math.max(atAnchor, own), own / Math.max(anywhere, own)];
}

/** The edits that went the other way, where the hypothesis applies. */
export function undoingsOf(hypothesis: Hypothesis, byAnchor: EditIndex): PlacedEdit[] {
  const { anchors, demand, conditions, edits } = hypothesis;
  const since = edits[0]?.commit.time ?? 0;
  const later = (lists: Edits): PlacedEdit[] =>
    anchors
      .flatMap((anchor) => lists.get(anchorKey(anchor)) ?? [])
      .filter(({ commit }) => commit.time > since);
  if (demand.form === "ban") {
    const written = new Set(edits.map(({ edit }) => edit.replacement?.name));
    return later(byAnchor.into).filter(({ edit }) => written.has(edit.anchor.name));
  }
  return later(byAnchor.from).filter(
    ({ edit }) =>
      !edit.isGone &&
      (demand.form === "omission" ? edit.lost : edit.gained).includes(demand.fact) &&
      conditions.every((one) => edit.facts.includes(one)),
  );
}
