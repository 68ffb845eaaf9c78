import { structuredPatch } from "diff";
import type { FileChange } from "../git/diff.ts";
import { type DescribedCommit, describeCommits } from "../git/messages.ts";
import { commentsIn, testNamesIn } from "../lang/prose.ts";
import { roleOfPath } from "../lang/roles.ts";
import type { CitedFix } from "../rule/candidate.ts";
import type { Snapshot } from "./snapshot.ts";

/** All that the author of a fix wrote about it. */
export interface Account {
  message: string;
  /** The comments that it added beside the fixed line. */
  comment: string;
  /** What it added to a changelog. */
  releaseNote: string;
  /** The names of the tests that it added. */
  tests: string[];
  /** The comments that it added to tests. */
  testComment: string;
  /** How many files of production code it changed, and how many lines of them. */
  size: {
    files: number;
    /** Null where they are too many to count. */
    lines: number | null;
    /** The lines that it changed at the fixed site. */
    siteLines: number;
  };
}

const RELEASE_NOTES = /(?:^|\/)\.?(?:change(?:s|sets?|logs?)|news|history|release[-_]?notes)(?:[./][^/]*)*$/i;
/** A commit with more files of one kind is about many things, so they are not compared. */
const MAX_FILES = 6;
const MAX_EDITED_LINES = 400;
/** How many lines a comment may stand from the line that it explains. */
const NEAR = 4;

/** So large a commit is no fix, and its list of files would only fill the memo. */
const MAX_CHANGES = 200;

type Setting = Pick<Snapshot, "repository" | "memo" | "textOf">;

/** The message and the files of each fix. One git command serves all that the memo lacks. */
export function readFixCommits(
  fixes: readonly CitedFix[],
  { repository, memo }: Setting,
): Promise<DescribedCommit[]> {
  let described: Promise<Map<string, DescribedCommit>> | undefined;
  return Promise.all(
    fixes.map(({ commit }) =>
      memo.recall(["described", commit], async () => {
        described ??= describeCommits(repository, [...new Set(fixes.map((fix) => fix.commit))]);
        const { message = "", changes = [] } = (await described).get(commit) ?? {};
        return { message, changes: changes.length > MAX_CHANGES ? [] : changes };
      }),
    ),
  );
}

export async function readAccounts(fixes: readonly CitedFix[], setting: Setting): Promise<Account[]> {
  const commits = await readFixCommits(fixes, setting);
  return Promise.all(
    fixes.flatMap((fix, index) => {
      const commit = commits[index];
      const key = ["account", fix.commit, fix.path, fix.line];
      return commit ? setting.memo.recall(key, () => accountOf(fix, commit, setting.textOf)) : [];
    }),
  );
}

interface Hunk {
  /** The lines before the change that it replaces or stands between. */
  from: number;
  to: number;
  added: string[];
  size: number;
}

async function accountOf(
  fix: CitedFix,
  { message, changes }: DescribedCommit,
  textOf: Snapshot["textOf"],
): Promise<Account> {
  const hunksOf = async ({ before, after }: FileChange): Promise<Hunk[] | undefined> => {
    const [old, fresh] = await Promise.all([before ? textOf(before) : "", after ? textOf(after) : ""]);
    if (old === undefined || fresh === undefined) return undefined;
    const options = { context: 0, stripTrailingCr: true, maxEditLength: MAX_EDITED_LINES };
    return structuredPatch("", "", old, fresh, "", "", options)?.hunks.map(
      ({ oldStart, oldLines, lines }) => ({
        from: oldStart,
        to: oldStart + oldLines,
        added: lines.filter((line) => line.startsWith("+")).map((line) => line.slice(1)),
        size: lines.filter((line) => /\w/.test(line) && !commentsIn([line.slice(1)]).trim()).length,
      }),
    );
  };
  const addedTo = async (files: readonly FileChange[]): Promise<string[]> => {
    const hunks = files.length > MAX_FILES ? [] : await Promise.all(files.map(hunksOf));
    return hunks.flatMap((each = []) => each.flatMap(({ added }) => [...added, ""]));
  };
  const having = (role: string | undefined): FileChange[] =>
    changes.filter(({ path }) => roleOfPath(path) === role);

  const sources = having("source");
  const compared = sources.length > MAX_FILES ? sources.filter(({ path }) => path === fix.path) : sources;
  const hunks = await Promise.all(compared.map(hunksOf));
  const near = (hunks[compared.findIndex(({ path }) => path === fix.path)] ?? []).filter(
    ({ from, to, size }) => from - NEAR <= fix.line && fix.line <= to + 1 && size <= 4 * NEAR,
  );
  const tested = await addedTo(having("test"));
  const isCounted = sources.length > 0 && compared === sources && !hunks.includes(undefined);
  return {
    message,
    comment: commentsIn(near.flatMap(({ added }) => [...added, ""])).trim(),
    releaseNote: (await addedTo(having(undefined).filter(({ path }) => RELEASE_NOTES.test(path)))).join("\n"),
    tests: testNamesIn(tested),
    testComment: commentsIn(tested).replace(/\n{3,}/g, "\n\n"),
    size: {
      siteLines: Math.max(2, ...near.map(({ size }) => size)),
      files: sources.length || MAX_CHANGES,
      lines: isCounted ? hunks.flatMap((each = []) => each).reduce((sum, { size }) => sum + size, 0) : null,
    },
  };
}
