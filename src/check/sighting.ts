import { lineStart } from "../files/lines.ts";
import { once } from "../once.ts";
import type { Finding } from "../scan/finding.ts";
import { WHOLE_FILE } from "../scan/fingerprint.ts";
import { firstWhere } from "../sorted.ts";
import type { Outline, Token, Unit } from "./outline.ts";

/** How many tokens on each side of a finding say where it stands. */
const REACH = 40;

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

export const wordsIn = (tokens: readonly Token[]): string[] =>
  tokens.filter(({ role }) => role !== "syntax").map(({ text }) => text);

export function sightingOf(finding: Finding, origin: string, outline: Outline): Sighting {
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
    line: outline.source.slice(lineStart(outline.source, offset), offset).trim(),
    own: () => parts().own,
    context: () => parts().context,
  };
}
