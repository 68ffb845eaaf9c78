import { once } from "../../once.ts";
import type { Finding } from "../../scan/finding.ts";
import type { Style } from "./format.ts";

const MAX_WIDTH = 160;
const MAX_MATCH_LINES = 4;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

/** A file's lines. Each is split into characters once, since a long one may hold many findings. */
export function linesOf(source: string, { printable }: Style): (() => string[])[] {
  const lines = source.replace(/\r?\n$/, "").split(/\r?\n/);
  return lines.map((text) => once(() => [...printable(text)]));
}

/** The finding's lines with their numbers, and a mark under its start. */
export function excerpt(
  finding: Finding,
  lines: readonly (() => string[])[],
  style: Style,
  paint: (text: string) => string,
): string[] {
  const { line, column, endLine, endColumn } = finding;
  if (finding.endOffset === 0) return [];
  const first = Math.max(1, line - style.context);
  const last = Math.min(lines.length, Math.min(endLine, line + MAX_MATCH_LINES - 1) + style.context);
  const gutter = (label: number | string): string =>
    style.colours.dim(`${String(label).padStart(String(last).length + 2)} |`);
  // A long line is shown from a little before the match.
  const from = column > MAX_WIDTH - 40 ? column - 40 : 0;
  return lines.slice(first - 1, last).flatMap((charactersOf, index) => {
    const characters = charactersOf();
    const visible = characters.slice(from, from + MAX_WIDTH);
    const shown =
      `${gutter(first + index)} ${visible.join("")}${characters.length > from + MAX_WIDTH ? "…" : ""}`.trimEnd();
    if (first + index !== line) return shown;
    const before = visible.slice(0, column - 1 - from);
    const match = visible.slice(before.length, endLine === line ? endColumn - 1 - from : undefined);
    return [shown, `${gutter("")} ${under(before, " ")}${paint(under(match, "^") || "^")}`];
  });
}

/** As many marks as the characters take cells on a terminal. */
function under(characters: readonly string[], mark: string): string {
  const cells = (character: string): number => (/\p{Mn}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1);
  return characters
    .map((character) => (character === "\t" && mark === " " ? "\t" : mark.repeat(cells(character))))
    .join("");
}
