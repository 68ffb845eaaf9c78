import { readAccounts } from "../../evidence/accounts.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { type Change, type Commit, dateOf } from "../../history/commit.ts";
import type { Run } from "../../history/runs.ts";
import { gistOf } from "./history.ts";
import { clipped, dedented, listed } from "./lists.ts";

const CONTEXT = 2;
const GIST_LENGTH = 280;
const SHOWN_LINES = 20;

export const headingOf = ({ id, time, subject }: Commit): string =>
  clipped(`${id.slice(0, 10)} ${dateOf(time)} ${subject}`);

/** Runs of one file that lie close together. */
export interface Hunk {
  change: Change;
  runs: Run[];
  /** Each starts with a space, `-` or `+`. */
  lines: string[];
}

/** What a commit changed in production code. A file that the clone lacks is passed over. */
export async function hunksOf({ changes }: Commit, { textOf }: Snapshot): Promise<Hunk[]> {
  const hunks: Hunk[] = [];
  for (const change of changes) {
    const [old, fresh] = await Promise.all(
      [change.before, change.after].map(async (blob) => (blob ? await textOf(blob) : "")?.split("\n")),
    );
    if (!old || !fresh) continue;
    const marked = (sign: string, lines: string[], from: number, to: number): string[] =>
      lines.slice(Math.max(0, from - 1), to - 1).map((line) => sign + line);
    for (const runs of closeRuns(change.runs)) {
      const lines = runs.flatMap(([line, count, newLine, newCount], index) => [
        ...(index === 0 ? marked(" ", old, line - CONTEXT, line) : []),
        ...marked("-", old, line, line + count),
        ...marked("+", fresh, newLine, newLine + newCount),
        ...marked(" ", old, line + count, runs[index + 1]?.[0] ?? line + count + CONTEXT),
      ]);
      const texts = dedented(lines.map((line) => line.slice(1)));
      hunks.push({
        change,
        runs,
        lines: lines.flatMap((line, index) => (texts[index] ? line.charAt(0) + texts[index] : [])),
      });
    }
  }
  return hunks;
}

function closeRuns(runs: readonly Run[]): Run[][] {
  const groups: Run[][] = [];
  for (const run of runs) {
    const [line = 0, count = 0] = groups.at(-1)?.at(-1) ?? [];
    if (groups.length > 0 && run[0] - line - count <= 2 * CONTEXT) groups.at(-1)?.push(run);
    else groups.push([run]);
  }
  return groups;
}

/** A fix as a task shows it: what its author said, and those of its hunks that are wanted, if any is. */
export async function fixText(
  commit: Commit,
  snapshot: Snapshot,
  isWanted: (hunk: Hunk) => boolean,
): Promise<string> {
  const all = await hunksOf(commit, snapshot);
  const shown = all.some(isWanted) ? all.filter(isWanted) : all;
  const places = shown.map(({ change, runs }) => ({
    path: change.oldPath ?? change.path,
    line: runs[0]?.[0] ?? 1,
  }));
  const [account] = await readAccounts(
    places.slice(0, 1).map((place) => ({ commit: commit.id, ...place })),
    snapshot,
  );
  const [body, note] = [
    account?.message.replace(/.*/, "").replace(/^(?:\* .*|-+)$/gm, ""),
    account?.releaseNote,
  ].map((text) => gistOf(text ?? "", GIST_LENGTH));
  const lines = shown.flatMap((hunk, index) => [
    `@ ${places[index]?.path}:${places[index]?.line}`,
    ...hunk.lines,
  ]);
  return [
    `# ${headingOf(commit)}`,
    body,
    note && `Release note: ${note}`,
    listed(lines, SHOWN_LINES, () => "See show_commit."),
    shown.length < all.length && lines.length <= SHOWN_LINES && "(It changes more.)",
  ]
    .filter(Boolean)
    .join("\n");
}
