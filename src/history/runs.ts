import { diffLines } from "diff";

/** The lines that a change replaced, and those that took their place. Lines start at 1. */
export type Run = [line: number, count: number, newLine: number, newCount: number];

export const reversed = (runs: readonly Run[]): Run[] =>
  runs.map(([line, count, newLine, newCount]) => [newLine, newCount, line, count]);

/** The runs that changed one of these old lines, or put lines between them. */
export const overlapping = (
  runs: readonly Run[],
  { line, endLine }: { line: number; endLine: number },
): Run[] =>
  runs.filter(([first, count]) =>
    count === 0 ? first > line && first <= endLine : first <= endLine && first + count > line,
  );

/** Whether a run lies on these old lines, or next to them. */
export const isTouched = (runs: readonly Run[], from: number, to: number): boolean =>
  runs.some(([line, count]) => line <= to && line + count >= from);

/** Where an old line stands in the new file, or where its run starts. */
export function movedTo(runs: readonly Run[], line: number): number {
  const run = runs.findLast(([first]) => first <= line);
  if (!run) return line;
  const [first, count, newFirst, newCount] = run;
  return line < first + count ? newFirst : newFirst + newCount + (line - first - count);
}

export function nearest(runs: readonly Run[], line: number): Run {
  const distance = ([first, count]: Run): number => Math.max(first - line, line - first - count + 1, 0);
  return runs.reduce(
    (best, run) => (distance(run) < distance(best) ? run : best),
    runs[0] ?? [line, 0, line, 0],
  );
}

/** For two texts that git does not hold. */
export function runsBetween(before: string, after: string): Run[] {
  const runs: Run[] = [];
  let [line, newLine] = [1, 1];
  let open: Run | undefined;
  for (const { added, removed, count } of diffLines(before, after)) {
    if (!added && !removed) open = undefined;
    else if (!open) {
      open = [line, 0, newLine, 0];
      runs.push(open);
    }
    if (open) open[removed ? 1 : 3] += count;
    if (!added) line += count;
    if (!removed) newLine += count;
  }
  return runs;
}
