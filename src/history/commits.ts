import { freeTrees } from "../engine/engine.ts";
import { readHeadings, readPatches } from "../git/commits.ts";
import type { Repository } from "../git/repository.ts";
import { groupBy } from "../group.ts";
import { inLanes } from "../lanes.ts";
import { COMPONENT_EXTENSIONS } from "../lang/components.ts";
import { sourceOf } from "../lang/languages.ts";
import { roleOfPath, saysGenerated } from "../lang/roles.ts";
import { syntaxes, syntaxOfPath } from "../lang/syntaxes.ts";
import { examined, type Skimmed, type SmallRun, skim } from "./change.ts";
import { type Change, type Commit, SMALL_COMMIT } from "./commit.ts";
import { mayMend } from "./intent.ts";
import { textOfBlob } from "./text.ts";

/** Git tries every pathspec on every file, so only the exclusions that save most are given. `roleOfPath` does the rest. */
export const SOURCE_PATHSPECS = [
  ...syntaxes.flatMap(({ language }) =>
    language.dialects.flatMap(({ extensions }) => extensions.map((end) => `*.${end}`)),
  ),
  ...COMPONENT_EXTENSIONS.map((end) => `*.${end}`),
  ...["vendor/", "Godeps/", "node_modules/", "test/", "tests/"].map((folder) => `:!${folder}`),
  ...["*/node_modules/*", "*/__tests__/*", "*/src/test/*", "*_test.*", "*.min.*"].map((glob) => `:!${glob}`),
];

const roles = new Map<string, string | undefined>();

function roleOf(path: string): string | undefined {
  if (!roles.has(path)) roles.set(path, roleOfPath(path));
  return roles.get(path);
}

/** Limits on what is read of a larger commit. */
const IN_PASSING = { lines: 4, words: 5, files: 8, filesOfOneSweep: 3, runs: 3 };

/** A commit this small is read whole, whatever it says. */
const TINY_COMMIT = 12;

/** Reads commits from git. Files that the clone lacks are left out, and counted. */
export async function readCommits(
  repository: Repository,
  ids: readonly string[],
  isThorough = false,
): Promise<Commit[]> {
  const skimmed = new Map<string, Skimmed[]>();
  let current: Skimmed[] = [];
  const [headings, lacking] = await Promise.all([
    readHeadings(repository, ids),
    readPatches(repository, ids, SOURCE_PATHSPECS, {
      start(id) {
        current = [];
        skimmed.set(id, current);
      },
      file(patch) {
        const syntax = roleOf(patch.path) === "source" ? syntaxOfPath(patch.path) : undefined;
        if (syntax) current.push(skim(syntax, patch));
      },
    }),
  ]);
  const commits = await inLanes(
    headings,
    async ({ id, time, author, message, paths }): Promise<Commit> => {
      const own = skimmed.get(id) ?? [];
      const size = own.flatMap(({ change }) => change.runs).reduce((sum, run) => sum + run[1] + run[3], 0);
      const [subject = "", ...rest] = message.trim().split("\n");
      const body = rest.join(" ").trim().slice(0, 400);
      const isSmall = isThorough || size <= (mayMend({ subject, body }) ? SMALL_COMMIT : TINY_COMMIT);
      const changes: Change[] = [];
      for (const each of isSmall ? own : inPassing(own, size))
        changes.push(await withEdits(repository, each, isSmall));

      const skipped = lacking.get(id)?.filter((path) => roleOf(path) === "source").length;
      return {
        ...{ id, time, author, size, changes },
        subject: subject.slice(0, 200),
        body,
        ...(paths.slice(0, 200).some((path) => roleOf(path) === "test") && { hasTest: true }),
        ...(paths.some((path) => syntaxes.some(({ names }) => names.manifests.test(path))) && {
          hasManifest: true,
        }),
        ...(skipped && { skipped }),
      };
    },
    8,
  );
  return commits;
}

/**
 * Most of a large commit is new work. What may be a fix in it is a sweep, which takes the same word from several
 * places, or, unless the commit is huge, a line that stays and gains a little. The replay of a rule finds the rest.
 */
function inPassing(all: readonly Skimmed[], size: number): Skimmed[] {
  const isShort = ({ run, removed, added }: SmallRun): boolean =>
    Math.max(run[1], run[3]) <= IN_PASSING.lines &&
    Math.max(removed.length, added.length) <= IN_PASSING.words;
  const keyOf = ({ removed, added }: SmallRun): string => `${removed[0]} ${added[0]}`;
  const sweeps = groupBy(
    all.flatMap(({ small }) => small.filter(isShort)),
    keyOf,
  );
  const filesRead = new Map<string, number>();
  const isSmall = size <= SMALL_COMMIT;
  let files = 0;
  return all.map(({ change, small }) => {
    const own = small.filter(isShort).filter((each) => {
      const { run, removed, added } = each;
      const isSweep = (sweeps.get(keyOf(each))?.length ?? 0) > (isSmall ? 1 : 2) && removed.length > 0;
      const isAddition = removed.length === 0 && added.length > 0 && run[1] + run[3] <= 2 && isSmall;
      return (isSweep || isAddition) && (filesRead.get(keyOf(each)) ?? 0) < IN_PASSING.filesOfOneSweep;
    });
    for (const key of new Set(own.map(keyOf))) filesRead.set(key, (filesRead.get(key) ?? 0) + 1);
    return {
      change,
      small: own.length > 0 && files++ < IN_PASSING.files ? own.slice(0, IN_PASSING.runs) : [],
    };
  });
}

async function withEdits(repository: Repository, skimmed: Skimmed, isThorough: boolean): Promise<Change> {
  const { change, small } = skimmed;
  const syntax = syntaxOfPath(change.path);
  if (small.length === 0 || !syntax) return change;
  const [before, after] = await Promise.all(
    [change.before, change.after].map(async (id) =>
      sourceOf(change.path, (await textOfBlob(repository, id)) ?? ""),
    ),
  );
  if (saysGenerated(after ?? "", change.path)) return { ...change, generated: true };
  await freeTrees();
  return before && after ? examined(syntax, skimmed, { before, after }, isThorough) : change;
}
