import type { Run } from "../history/commit.ts";
import type { Match } from "./searcher.ts";

export const overlapping = (runs: readonly Run[], { line, endLine }: Match): Run[] =>
  runs.filter(([first, count]) =>
    count === 0 ? first > line && first <= endLine : first <= endLine && first + count > line,
  );

/** Where an old line stands in the new file, or where its run starts. */
export function movedTo(runs: readonly Run[], line: number): number {
  const run = runs.findLast(([first]) => first <= line);
  if (!run) return line;
  const [first, count, newFirst, newCount] = run;
  return line < first + count ? newFirst : newFirst + newCount + (line - first - count);
}

export function nearest(runs: readonly Run[], { line }: Match): Run {
  return runs.reduce(
    (best, run) => (Math.abs(run[0] - line) < Math.abs(best[0] - line) ? run : best),
    runs[0] ?? [line, 0, line, 0],
  );
}

/** A match lives on where it stays in place, moves unchanged, or is rewritten into another match. */
export function pairOff(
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
          fresh.line < first + Math.max(count, 1) && fresh.endLine >= first - (count === 0 ? 1 : 0),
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
