import type { Change } from "../history/commit.ts";
import { movedTo, nearest, overlapping, type Run, reversed } from "../history/runs.ts";
import { shareIn, squeezed, wordsIn } from "../history/words.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Match, Searcher } from "./searcher.ts";
import type { Head } from "./snapshot.ts";
import { typesAt } from "./types.ts";

/** A site that a change rewrote, so that it stayed and now conforms. */
export interface Mended {
  line: number;
  fingerprint: string;
  code: string;
  /** The statements that changed. */
  before: string;
  after: string;
  /** Whether the rule's fix writes what the commit wrote. Absent for a rule without a fix. */
  agrees?: boolean;
}

/** What one change did to the sites of a mistake. */
export interface Outcome {
  fixed: Mended[];
  /** The fingerprints of the sites that went in any other way. */
  deleted: string[];
  /** The new sites. `isUndoing` tells that the fixed form stood there, and `isEdited` that some code did. */
  made: { fingerprint: string; isUndoing: boolean; isEdited: boolean }[];
}

/** How a rule's fixed form is told. */
export interface Judge {
  searcher: Searcher;
  /** Finds exactly the sites that conform. */
  twin?: Searcher;
  /** Without a twin: whether some code has what the rule advises. */
  advises?(code: string): boolean;
  /** Whoever wrote the rule says that this change is a fix, so the new code need not look like the old. */
  isVouchedFor?: boolean;
  /** Only the runs that have a match's words and signs on or next to their lines are looked at. */
  isSparing?: boolean;
  /** The commit of the change, whose declarations a rule with types goes by. */
  commit: string;
}

const SHOWN_LINES = 10;
const NEXT_TO = 2;

/** Runs the rule on a file before and after a change. Nothing where the clone lacks one of them. */
export async function outcomeOf(
  change: Pick<Change, "path" | "oldPath" | "before" | "after" | "runs">,
  { searcher, twin, advises, isVouchedFor, isSparing, commit }: Judge,
  head: Head,
): Promise<Outcome | undefined> {
  const { textOf } = head;
  const [old, fresh] = await Promise.all(
    [change.before, change.after].map((blob) => (blob ? textOf(blob, change.path) : "")),
  );
  if (old === undefined || fresh === undefined) return undefined;
  const { runs, path } = change;
  const outcome: Outcome = { fixed: [], deleted: [], made: [] };
  if (!searcher.focus.hasAll(old) && !searcher.focus.hasAll(fresh)) return outcome;
  const back = reversed(runs);
  const oldPath = change.oldPath && searcher.covers(change.oldPath) ? change.oldPath : path;
  const [oldLines, freshLines] = [old.split("\n"), fresh.split("\n")];
  const mayShow = (lines: readonly string[], line: number, count: number): boolean => {
    const code = lines.slice(Math.max(line - 1 - NEXT_TO, 0), line - 1 + count + NEXT_TO).join("\n");
    return searcher.focus.hasMatch(code) && searcher.focus.fitsMatch(code);
  };
  const wanted = runs.filter(
    ([line, count, newLine, newCount]) =>
      !isSparing || mayShow(oldLines, line, count) || mayShow(freshLines, newLine, newCount),
  );
  if (wanted.length === 0) return outcome;
  const sides = [
    searcher.narrowed(oldPath, old, wanted),
    searcher.narrowed(path, fresh, reversed(wanted)),
  ] as const;
  if (!sides.some(({ mayMatch }) => mayMatch)) return outcome;
  const [{ text: oldText }, { text: freshText }] = sides;
  // A function can be touched on one side alone, and what was left out of the other side was not looked at.
  const wasSeen =
    ({ unseen }: (typeof sides)[number], own: readonly Run[]) =>
    (match: Match) => {
      const line = movedTo(own, match.line);
      return overlapping(own, match).length > 0 || !unseen.some(([from, to]) => from <= line && line <= to);
    };
  const [had, has] = await Promise.all([
    searcher.matchesIn(oldPath, oldText),
    searcher.matchesIn(path, freshText),
  ]);
  const paired = pairOff(had, has, runs);
  // Types cost far more than matches, and are read only on a side where one came or went.
  const ofType = async (own: Match[], revision: string, file: string, text: string, whole: string) => {
    if (!searcher.isTyped || own.length === 0) return own;
    const isOwn = ({ line, fingerprint }: Pick<Match, "line" | "fingerprint">): boolean =>
      own.some((each) => each.line === line && each.fingerprint === fingerprint);
    return searcher.matchesIn(file, text, typesAt(head, revision), whole, isOwn);
  };
  const [gone, added] = [
    await ofType(paired.gone.filter(wasSeen(sides[1], runs)), `${commit}^`, oldPath, oldText, old),
    await ofType(paired.added.filter(wasSeen(sides[0], back)), commit, path, freshText, fresh),
  ];
  if (gone.length + added.length === 0) return outcome;

  const twinsIn = async (count: number, file: string, text: string, own: Run[]): Promise<Match[]> =>
    twin && count > 0 ? twin.matchesIn(file, twin.narrowed(file, text, own).text) : [];
  const [rightBefore, rightAfter] = await Promise.all([
    twinsIn(added.length, oldPath, old, runs),
    twinsIn(gone.length, path, fresh, back),
  ]);
  /** Whether the other side has, in the match's place, code like it that conforms. */
  const conforms = (
    match: Match,
    own: readonly Run[],
    lines: string[],
    others: string[],
    right: Match[],
  ): boolean => {
    const near = overlapping(own, match);
    const [from, to] = placeOf(match, own);
    const written = others.slice(from - 1, to).join("\n");
    const isSmall = near.every(([, count, , newCount]) => Math.max(count, newCount) <= 30);
    const words = wordsIn(lines.slice(match.line - 1, Math.min(match.endLine, match.line + 3)).join("\n"));
    if (!isSmall || shareIn(words, wordsIn(written)) < (twin || advises ? 0.3 : 0.6)) return false;
    return twin
      ? right.some(({ line, endLine }) => line <= to && endLine >= from)
      : (advises?.(written) ?? true);
  };
  for (const match of gone) {
    const { line, fingerprint, code, fix } = match;
    // A statement that moved to where the rule lets it stand was fixed, too.
    const hasMoved =
      !twin &&
      !advises &&
      code !== "" &&
      runs.some(
        ([, , first, count]) =>
          Math.abs(first - line) < 40 &&
          squeezed(freshLines.slice(first - 1, first - 1 + count).join("")) === squeezed(code),
      );
    const isMended = hasMoved || (isVouchedFor && isRewritten(match, change, oldLines, freshLines));
    if (!isMended && !conforms(match, runs, oldLines, freshLines, rightAfter))
      outcome.deleted.push(fingerprint);
    else {
      const [from, to] = placeOf(match, runs);
      const agrees =
        fix === undefined
          ? undefined
          : squeezed(freshLines.slice(from - 1, to).join("")).includes(squeezed(fix));
      outcome.fixed.push({
        line,
        fingerprint,
        code,
        agrees,
        ...snippetsOf(match, runs, oldLines, freshLines),
      });
    }
  }
  for (const match of added) {
    const [from, to] = placeOf(match, back);
    const stood = wordsIn(oldLines.slice(from - 1, to).join("\n"));
    const isEdited = to - from < 30 && shareIn(wordsIn(freshLines[match.line - 1] ?? ""), stood) >= 0.5;
    const isUndoing =
      Boolean(twin ?? advises) && isEdited && conforms(match, back, freshLines, oldLines, rightBefore);
    outcome.made.push({ fingerprint: match.fingerprint, isUndoing, isEdited });
  }
  return outcome;
}

/** Whether code, and not just a comment, took the match's place: some of its words, or as many lines as went. */
function isRewritten(
  match: Match,
  { path, runs }: Pick<Change, "path" | "runs">,
  old: string[],
  fresh: string[],
): boolean {
  const [from, to] = placeOf(match, runs);
  const text = fresh.slice(from - 1, to).join("\n");
  const comment = syntaxOfPath(path)?.comment;
  const written = wordsIn(comment ? text.replace(new RegExp(comment, "g"), "") : text);
  return (
    written.length > 0 &&
    (shareIn(wordsIn(old[match.line - 1] ?? ""), written) >= 0.3 ||
      overlapping(runs, match).every(([, count, , newCount]) => newCount >= count))
  );
}

/** The lines on the other side that stand where the match does. */
function placeOf(match: Match, runs: readonly Run[]): [from: number, to: number] {
  const ends = overlapping(runs, match).map(([, , line, count]) => line + count - 1);
  return [movedTo(runs, match.line), Math.max(movedTo(runs, match.endLine + 1) - 1, ...ends)];
}

/** A match lives on where it stays in place, moves unchanged, or is rewritten into another match. */
function pairOff(
  had: readonly Match[],
  has: readonly Match[],
  runs: readonly Run[],
): { gone: Match[]; added: Match[] } {
  const added = new Set(has);
  const tests: ((old: Match, fresh: Match) => boolean)[] = [
    (old, fresh) => overlapping(runs, old).length === 0 && fresh.line === movedTo(runs, old.line),
    (old, fresh) =>
      overlapping(runs, old).some(
        ([, , first, count]) =>
          fresh.line < first + Math.max(count, 1) && fresh.endLine >= first - Number(count === 0),
      ),
    (old, fresh) => overlapping(runs, old).length > 0 && old.fingerprint === fresh.fingerprint,
  ];
  let gone = [...had];
  for (const isSame of tests) {
    gone = gone.filter((old) => {
      for (const fresh of added) if (isSame(old, fresh)) return !added.delete(fresh);
      return true;
    });
  }
  return { gone, added: [...added] };
}

const depthOf = (lines: readonly string[]): number =>
  (lines.join("").match(/[([]/g)?.length ?? 0) - (lines.join("").match(/[)\]]/g)?.length ?? 0);

/** The match with the nearest run, as whole statements on both sides. */
function snippetsOf(
  match: Match,
  runs: readonly Run[],
  old: string[],
  fresh: string[],
): Pick<Mended, "before" | "after"> {
  const [line, count, newLine, newCount] = overlapping(runs, match)[0] ?? nearest(runs, match.line);
  const isLong = count === newCount && count > SHOWN_LINES / 2 && line <= match.line;
  const isFar = line - match.endLine > SHOWN_LINES - 3 || match.line - line - count > SHOWN_LINES - 3;
  let [from, to] = isLong
    ? [match.line, match.endLine]
    : isFar
      ? [line, line + count - 1]
      : [Math.min(match.line, line), Math.max(match.endLine, line + count - 1)];
  while (
    from > 1 &&
    to - from < SHOWN_LINES &&
    (/[(,[=+]\s*$|(?:&&|\|\|)$/.test(old[from - 2] ?? "") || /^\s*[.?:]/.test(old[from - 1] ?? ""))
  )
    from--;
  while (to - from < SHOWN_LINES && depthOf(old.slice(from - 1, to)) > 0) to++;
  const start = newLine + from - line;
  const end = newLine + newCount - 1 + (to - (line + count - 1));
  const sides = [old.slice(from - 1, to), fresh.slice(Math.max(start, 1) - 1, end)].map((lines) =>
    lines.slice(0, SHOWN_LINES + 4).map((each) => each.trimEnd().slice(0, 200)),
  );
  const indent = Math.min(
    ...sides
      .flat()
      .filter(Boolean)
      .map((each) => each.search(/\S/)),
  );
  const [before = "", after = ""] = sides.map((lines) => lines.map((each) => each.slice(indent)).join("\n"));
  return { before, after };
}
