import { freeTrees } from "../engine/engine.ts";
import { readHeadings, readPatches } from "../git/commits.ts";
import type { Repository } from "../git/repository.ts";
import { inLanes } from "../lanes.ts";
import { COMPONENT_EXTENSIONS } from "../lang/components.ts";
import { sourceOf } from "../lang/languages.ts";
import { roleOfPath, saysGenerated } from "../lang/roles.ts";
import { syntaxes, syntaxOfPath } from "../lang/syntaxes.ts";
import { examined, type Skimmed, skim } from "./change.ts";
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

/** A commit this small is read whole, whatever it says. */
const TINY_COMMIT = 12;

/** Whether every edit of a commit is looked for. Most of any other is new work, and only what recurs in it is parsed. */
export const isReadWhole = (commit: Pick<Commit, "size" | "subject" | "body">): boolean =>
  commit.size <= TINY_COMMIT || (commit.size <= SMALL_COMMIT && mayMend(commit));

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
      const [first = "", ...rest] = message.trim().split("\n");
      const subject = first.slice(0, 200);
      const body = rest.join(" ").trim().slice(0, 400);
      const isWhole = isThorough || isReadWhole({ size, subject, body });
      const changes: Change[] = [];
      for (const each of own) changes.push(isWhole ? await withEdits(repository, each) : each.change);

      const skipped = lacking.get(id)?.filter((path) => roleOf(path) === "source").length;
      return {
        ...{ id, time, author, size, changes },
        subject,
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

async function withEdits(repository: Repository, skimmed: Skimmed): Promise<Change> {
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
  return before && after ? examined(syntax, skimmed, { before, after }) : change;
}
