import type { Snapshot } from "../evidence/snapshot.ts";
import type { Change, Edit, Run } from "../history/commit.ts";
import { movedTo, nearest, overlapping, pairOff } from "./runs.ts";
import type { Match, Searcher } from "./searcher.ts";

/** A site that a change rewrote, so that the rule no longer fires there. */
export interface Mended {
  line: number;
  code: string;
  /** The few lines that changed. */
  before: string;
  after: string;
  /** What was written instead, where an edit tells. */
  into?: string;
  /** Whether the rule's fix writes what the commit wrote. Absent for a rule without a fix. */
  agrees?: boolean;
}

/** What one change did to the sites of a mistake. */
export interface Outcome {
  fixed: Mended[];
  deleted: number;
  /** The new sites: `from` is what stood there, and `isUndoing` tells that an earlier fix was taken out. */
  made: { from?: string; isUndoing?: boolean }[];
}

const SHOWN_LINES = 8;

/** Runs the rule on a file before and after a change. Nothing where the clone lacks one of them. */
export async function outcomeOf(
  change: Change,
  searcher: Searcher,
  snapshot: Snapshot,
): Promise<Outcome | undefined> {
  const [old, fresh] = await Promise.all(
    [change.before, change.after].map((blob) => (blob ? snapshot.textOf(blob) : "")),
  );
  if (old === undefined || fresh === undefined) return undefined;
  const { runs, path } = change;
  const touches = (offset: 0 | 2) => (from: number, to: number) =>
    runs.some((run) => run[offset] <= to && run[offset] + run[offset === 0 ? 1 : 3] >= from);
  const oldPath = change.oldPath && searcher.scanner.covers(change.oldPath) ? change.oldPath : path;
  const [oldText, freshText] = [
    searcher.narrowed(oldPath, old, touches(0)),
    searcher.narrowed(path, fresh, touches(2)),
  ];
  const [had, has] = await Promise.all([
    searcher.focus.test(oldText) ? searcher.matchesIn(oldPath, oldText) : [],
    searcher.focus.test(freshText) ? searcher.matchesIn(path, freshText) : [],
  ]);
  const [oldLines, freshLines] = [old.split("\n"), fresh.split("\n")];
  const reversed = runs.map(([line, count, newLine, newCount]): Run => [newLine, newCount, line, count]);
  // A function can be touched on one side alone, and what was left out of the other side was not looked at.
  const wasSeen = (text: string, own: readonly Run[]) => {
    const lines = text.split("\n");
    return (match: Match): boolean =>
      overlapping(own, match).length > 0 || lines[movedTo(own, match.line) - 1]?.trim() !== "";
  };
  const { gone, added } = pairOff(had, has, runs);

  const outcome: Outcome = { fixed: [], deleted: 0, made: [] };
  for (const match of gone.filter(wasSeen(freshText, runs))) {
    const own = overlapping(runs, match);
    const edit = change.edits.find(({ line, undo }) => !undo && line >= match.line && line <= match.endLine);
    const written = own
      .flatMap(([, , line, count]) => freshLines.slice(line - 1, line - 1 + count))
      .join("\n");
    const isWhollyGone = own.reduce((sum, [, count]) => sum + count, 0) > match.endLine - match.line;
    if (own.length > 0 && isWhollyGone && !edit && !resembles(oldLines[match.line - 1] ?? "", written, own)) {
      outcome.deleted++;
      continue;
    }
    const [from, to] = [movedTo(runs, match.line), movedTo(runs, match.endLine + 1)];
    const region = `${freshLines.slice(from - 1, to - 1).join("")}\n${written}`;
    outcome.fixed.push({
      line: match.line,
      code: match.code,
      ...snippetsOf(own[0] ?? nearest(runs, match), match, oldLines, freshLines),
      into: edit?.into,
      agrees: match.fix === undefined ? undefined : squeezed(region).includes(squeezed(match.fix)),
    });
  }
  for (const match of added.filter(wasSeen(oldText, reversed))) {
    const own = overlapping(reversed, match);
    const isHere = ({ line }: Edit): boolean =>
      own.some(([, , first, count]) => line >= first - 1 && line < first + count);
    const wroteIt = ({ form, into, after }: Edit): boolean =>
      (searcher.focus.test(into) && !searcher.focus.test(form)) ||
      (after !== "" && squeezed(after) === squeezed(match.code));
    const swapped = change.edits.find((edit) => !edit.undo && isHere(edit) && wroteIt(edit));
    const isUndoing = change.edits.some(
      ({ undo, line, form }) => undo && Math.abs(line - match.line) <= 1 && searcher.focus.test(form),
    );
    outcome.made.push({ from: swapped?.form, isUndoing });
  }
  return outcome;
}

/** Without what formatters add, remove or exchange. */
const squeezed = (code: string): string =>
  code
    .replace(/\s+|;/g, "")
    .replace(/,(?=[)\]}])/g, "")
    .replaceAll("'", '"');

/** Whether a small replacement has most of the words of the line that it replaced. */
function resembles(line: string, written: string, runs: readonly Run[]): boolean {
  const words = [...new Set(line.match(/\w+/g))];
  const kept = new Set(written.match(/\w+/g));
  const isSmall = runs.every(([, count, , newCount]) => count <= 10 && newCount <= 10);
  return isSmall && words.filter((word) => kept.has(word)).length >= Math.max(1, words.length * 0.6);
}

function snippetsOf(
  [line, count, newLine, newCount]: Run,
  match: Match,
  old: readonly string[],
  fresh: readonly string[],
): Pick<Mended, "before" | "after"> {
  // Of a long run, the part with the match is shown.
  const skip =
    count === newCount || count > SHOWN_LINES ? Math.max(0, Math.min(match.line - line, count - 1)) : 0;
  const length = count === newCount && match.line >= line ? match.endLine - match.line + 1 : SHOWN_LINES;
  const cut = (lines: readonly string[], first: number, total: number): string[] => {
    const start = skip < total ? skip : 0;
    return lines
      .slice(first - 1 + start, first - 1 + Math.min(total, start + Math.min(length, SHOWN_LINES)))
      .map((each) => each.trimEnd().slice(0, 200));
  };
  const sides = [cut(old, line, count), cut(fresh, newLine, newCount)];
  const indent = Math.min(
    ...sides
      .flat()
      .filter(Boolean)
      .map((each) => each.search(/\S/)),
  );
  const [before = "", after = ""] = sides.map((lines) => lines.map((each) => each.slice(indent)).join("\n"));
  return { before, after };
}
