import { readText } from "../files/tree.ts";
import { once } from "../once.ts";
import type { Finding } from "../scan/finding.ts";
import { WHOLE_FILE } from "../scan/fingerprint.ts";
import { firstWhere } from "../sorted.ts";
import { type Outline, outlineOf, type Token, type Unit, wordsIn } from "./outline.ts";
import type { Past } from "./past.ts";
import type { Times } from "./renames.ts";
import type { Versions } from "./versions.ts";

/** How many tokens on each side of a finding say where it stands. */
const REACH = 40;
const MAX_LINE_LENGTH = 200;

/** A finding in one version of a file, with the code around it. */
export interface Sighting {
  finding: Finding;
  /** Its file's path at the time of the base or the baseline. */
  origin: string;
  outline: Outline;
  unit: Unit;
  /** What its line says before it. */
  line: string;
  /** The match's tokens, without the bodies that it encloses. */
  own(): Token[];
  /** The words near it in its unit. */
  context(): string[];
}

export interface Sightings {
  earlier: Sighting[];
  today: Sighting[];
  /** An earlier file's path → what has become of the file. */
  remains: Map<string, Outline>;
}

/** One rule's findings in these files, then and now. */
export async function sightingsIn(
  files: readonly Versions[],
  rule: string,
  times: Times,
): Promise<Sightings> {
  const [earlier, today]: [Sighting[][], Sighting[][]] = [[], []];
  const remains = new Map<string, Outline>();
  for (const file of files) {
    earlier.push(await earlierSightings(file, rule, times.earlier));
    const text = await readText(times.now, file.path);
    if (text === undefined) continue;
    const outline = await outlineOf(file.path, text);
    remains.set(file.origin, outline);
    today.push(file.today.map((finding) => sightingOf(finding, file.origin, outline)));
  }
  return { earlier: earlier.flat(), today: today.flat(), remains };
}

/** The findings that a file's entries stand for, each from the latest time that has it. */
async function earlierSightings(
  { origin, allowed }: Versions,
  rule: string,
  past: Past,
): Promise<Sighting[]> {
  const sought = new Set(allowed.keys());
  const sightings: Sighting[][] = [];
  for (const era of sought.size > 0 ? await past.eras() : []) {
    const found = (await era.findingsIn(origin)).filter(
      (finding) => finding.rule === rule && !finding.suppressed && sought.has(finding.fingerprint),
    );
    if (found.length === 0) continue;
    const outline = await outlineOf(origin, (await era.textOf(origin)) ?? "");
    sightings.push(found.map((finding) => sightingOf(finding, origin, outline)));
    for (const { fingerprint } of found) sought.delete(fingerprint);
    if (sought.size === 0) break;
  }
  return sightings.flat();
}

function sightingOf(finding: Finding, origin: string, outline: Outline): Sighting {
  const { offset, endOffset } = finding;
  const unit = outline.unitAround(offset, endOffset);
  const parts = once(() => {
    const tokens = unit.tokens();
    const first = firstWhere(tokens, (token) => token.offset >= offset);
    const end = firstWhere(tokens, (token) => token.offset >= endOffset);
    // A match of a whole file has one fingerprint for any code, so all of its code is context.
    const isOwn = (token: Token): boolean =>
      token.offset >= offset &&
      token.offset < endOffset &&
      token.body <= offset &&
      finding.fingerprint !== WHOLE_FILE;
    const near = [
      ...tokens.slice(Math.max(0, first - REACH), Math.min(end, first + REACH)),
      ...tokens.slice(end, end + REACH),
    ];
    return {
      own: tokens.slice(first, end).filter((token) => token.text && isOwn(token)),
      context: wordsIn(near.filter((token) => !isOwn(token))),
    };
  });
  return {
    ...{ finding, origin, outline, unit },
    line:
      outline.source
        .slice(Math.max(0, offset - MAX_LINE_LENGTH), offset)
        .split("\n")
        .at(-1)
        ?.trim() ?? "",
    own: () => parts().own,
    context: () => parts().context,
  };
}
