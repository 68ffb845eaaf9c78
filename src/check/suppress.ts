import { lineStart } from "../files/lines.ts";
import { languageOf } from "../lang/languages.ts";
import type { Finding } from "../scan/finding.ts";
import { piecesOf } from "../scan/pieces.ts";
import { descentIn } from "../scan/places.ts";

/**
 * The text with a comment that suppresses the finding, if there is a place for one. In a string or in markup, the line
 * above the finding is no such place, so the lines above the code around it are tried next.
 */
export async function withSuppression(
  source: string,
  { path, rule, document, offset, line }: Finding,
  reason: string,
  scan: (text: string) => Promise<Finding[]>,
): Promise<string | undefined> {
  if (document.metadata?.suppressible === false) return undefined;
  const sign = languageOf(document.dialect).lineComment;
  const around = (await piecesOf(path, source)).flatMap(({ root }) => descentIn(root)(offset).slice(1));
  const places = [offset, ...around.reverse().map((node) => node.range().start.index)];
  for (const start of new Set(places.map((place) => lineStart(source, place)))) {
    // A comment would end a line that is continued.
    if (/\\\r?\n$/.test(source.slice(Math.max(0, start - 3), start))) continue;
    const indent = /^[ \t]*/.exec(source.slice(start))?.[0];
    const comment = `${indent}${sign} nolint:${rule} ${sign} ${reason}${/\r?\n/.exec(source)?.[0] ?? "\n"}`;
    const at = aboveComments(source, start, sign);
    const text = source.slice(0, at) + comment + source.slice(at);
    const isDone = (found: Finding): boolean =>
      found.rule === rule && found.suppressed && found.line === line + 1;
    if ((await scan(text)).some(isDone)) return text;
  }
  return undefined;
}

/** The comment right above a line may be another linter's, and work only from there. */
function aboveComments(source: string, start: number, sign: string): number {
  const above = lineStart(source, Math.max(0, start - 1));
  return above > 0 && source.slice(above, start).trimStart().startsWith(sign)
    ? aboveComments(source, above, sign)
    : start;
}
