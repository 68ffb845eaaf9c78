import { homeFolders } from "../../prove/narrow.ts";
import type { Mistake } from "../../shape/shape.ts";
import { type Evidence, tallyOf } from "./tally.ts";
import { type Family, isUnderWay, objectionTo } from "./weigh.ts";

export interface Sorted {
  families: Family[];
  fallen: (Family & { reason: string })[];
}

/**
 * Sorts mistakes into those that today's code bears out and those that it does not, and joins those of one kin.
 * `recent` are the same mistakes as the latest edits alone show them.
 */
export function familiesOf(
  mistakes: readonly Mistake[],
  recent: readonly Mistake[],
  evidence: Evidence,
  paths: readonly string[],
): Sorted {
  const sorted: Sorted = { families: [], fallen: [] };
  const kin = new Map<string, [Mistake, ...Mistake[]]>();
  const [holding, wavering] = [new Set<string>(), new Set<string>()];
  const plainHits = new Map<string, number>();
  const nameOf = ({ shape, form }: Mistake): string => `${shape.name} ${form}`;
  for (const mistake of mistakes) {
    // The plain form comes first. There is no need to narrow it where it holds, or where that spares no hit.
    if (holding.has(nameOf(mistake))) continue;
    const family: Family = { members: [mistake], tally: tallyOf([mistake], evidence), ignored: [] };
    const reason = objectionTo(mistake, family.tally);
    if (mistake.trait && family.tally.hits >= (plainHits.get(nameOf(mistake)) ?? Number.POSITIVE_INFINITY))
      continue;
    const scoped = reason ? scopedFamily(family, evidence, paths) : undefined;
    const key = `${mistake.shape.name} ${mistake.kin}`;
    if (family.tally.undone > 0 && !mistake.trait) wavering.add(nameOf(mistake));
    if (scoped) sorted.families.push(scoped);
    else if (reason) sorted.fallen.push({ ...family, reason });
    else if (mistake.kin) kin.set(key, [...(kin.get(key) ?? []), mistake]);
    else sorted.families.push(family);
    if (reason || mistake.shape.isOmission || mistake.trait) continue;
    plainHits.set(nameOf(mistake), family.tally.hits);
    if (family.tally.hits <= family.tally.sites / 4) holding.add(nameOf(mistake));
  }
  for (const members of kin.values()) {
    members.sort((a, b) => b.witnesses.length - a.witnesses.length);
    sorted.families.push({ members, tally: tallyOf(members, evidence), ignored: [] });
  }
  for (const mistake of recent) {
    const tally =
      holding.has(nameOf(mistake)) || wavering.has(nameOf(mistake))
        ? undefined
        : tallyOf([mistake], evidence);
    if (tally && isUnderWay(mistake, tally))
      sorted.families.push({ members: [mistake], tally, ignored: [], isUnderWay: true });
  }
  return sorted;
}

/** The mistake outside the folders where its old form is at home, if it holds there. */
function scopedFamily(
  { members, tally: { fixes } }: Family,
  evidence: Evidence,
  paths: readonly string[],
): Family | undefined {
  const [mistake] = members;
  if (fixes < 2 || mistake.trait || mistake.shape.isOmission || mistake.probes.length === 0) return undefined;
  const fixed = mistake.witnesses.map(({ change }) => change.path);
  const ignored = homeFolders(evidence.sites.get(mistake)?.hit ?? [], fixed, paths);
  if (!ignored) return undefined;
  const tally = tallyOf(members, evidence, (path) => !ignored.some((folder) => path.startsWith(folder)));
  return objectionTo(mistake, tally) ? undefined : { members, tally, ignored };
}
