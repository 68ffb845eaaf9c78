import { z } from "zod";
import { Failure } from "../../failure.ts";
import { isAncestor } from "../../git/ancestry.ts";
import { describeCommits } from "../../git/messages.ts";
import { findCommit } from "../../git/repository.ts";
import { type Found, patchOf, pathspecs, searchMessages, searchPatches } from "../../git/search.ts";
import { shorten } from "../../github/text.ts";
import { COMPONENT_EXTENSIONS } from "../../lang/components.ts";
import { dialects } from "../../lang/languages.ts";
import { roleGlobs, roleOfPath } from "../../lang/roles.ts";
import { defineTool, type Tool } from "../../model/tool.ts";
import { clipped, listed, page, paged } from "./lists.ts";
import { type Checkout, isUnder, normalPath, within } from "./reading.ts";
import { type Sought, sought, soughtOf } from "./sought.ts";

const SHOWN = { patches: 10, messages: 20, linesOfPatch: 16, linesOfCommit: 150, files: 8 };
const SMALL_HUNK = 8;
const MESSAGE_LENGTH = 2000;

export const commitId = z.string().regex(/^[0-9a-f]{7,64}$/, "give a commit's id, of at least 7 digits.");

/** Their files are the largest, which a clone is the likeliest to lack. */
const OTHERS_FOLDERS = roleGlobs({ testGlobs: [], generatedGlobs: [] }).flatMap(([, globs]) =>
  globs.map((glob) => `:(glob,exclude)${glob}`),
);

/** Only code is shown: what was deleted from other files may have been deleted for being secret. */
const codeUnder = (folder: string): string[] =>
  folder.includes(".") && roleOfPath(folder)
    ? pathspecs(folder)
    : [
        ...pathspecs(folder, [...dialects.flatMap(({ extensions }) => extensions), ...COMPONENT_EXTENSIONS]),
        ...OTHERS_FOLDERS,
      ];

/** The full id of a commit in the history of this checkout. Other branches and stashes are out of reach. */
export async function ancestorNamed({ repository, tree }: Checkout, id: string): Promise<string> {
  const commit = await findCommit(repository, id);
  if (commit && (await isAncestor(repository, commit, tree.commit))) return commit;
  throw new Failure(`${id} is no commit of this history.`);
}

/** A path that may be a former one. */
export function pastPath(path: string | undefined): string {
  const folder = normalPath(path);
  if (folder.startsWith("/") || isUnder("..", folder))
    throw new Failure(`${path} is outside the repository.`);
  return folder;
}

/** A commit's body on one line, without what forges and tools add to it. */
export const gistOf = (body: string, length: number): string =>
  shorten(
    body
      .replace(/\b[\w-]+-(?:by|id): .*/gi, "")
      .replace(/\s+/g, " ")
      .trim(),
    length,
  );

export function historyTools(open: () => Promise<Checkout>): Tool[] {
  return [
    defineTool(
      {
        name: "search_history",
        description:
          "Shows the latest commits that added or removed a line of code with this text, and those changes.",
        input: z.object({ ...sought, path: within, page }),
      },
      async ({ path, page = 1, ...given }) => {
        const { repository, tree } = await open();
        const wanted = soughtOf(given);
        const specs = codeUnder(pastPath(path));
        const found = await searchPatches(
          repository,
          tree.commit,
          wanted.posix,
          windowOf(page, SHOWN.patches),
          specs,
        );
        return pageOf(found, page, SHOWN.patches, (commit) => {
          const hunks = hunksIn(commit, wanted);
          return hunks.length > 0
            ? `${clipped(commit.split("\n", 1).join())}\n${listed(hunks, SHOWN.linesOfPatch)}\n`
            : "";
        });
      },
    ),
    defineTool(
      {
        name: "search_commits",
        description: "Lists the latest commits whose message has this text, in upper or lower case.",
        input: z.object({ ...sought, path: within, page }),
      },
      async ({ path, page = 1, ...given }) => {
        const { repository, tree } = await open();
        const [{ posix }, specs] = [soughtOf(given), codeUnder(pastPath(path))];
        const found = await searchMessages(
          repository,
          tree.commit,
          posix,
          windowOf(page, SHOWN.messages),
          specs,
        );
        return pageOf(found, page, SHOWN.messages, (commit) => {
          const [heading = "", ...body] = commit.split("\n");
          return `${clipped(heading)}\n  ${gistOf(body.join("\n"), 140)}`.trimEnd();
        });
      },
    ),
    defineTool(
      {
        name: "show_commit",
        description: "Shows a commit's whole message, and what it changed in production code.",
        input: z.object({ commit: commitId, page }),
      },
      async (input) => {
        const checkout = await open();
        const { repository } = checkout;
        const commit = await ancestorNamed(checkout, input.commit);
        const { output, isWhole } = await patchOf(repository, commit, codeUnder("."));
        const { items, end } = paged(hunksIn(output), SHOWN.linesOfCommit, input.page);
        const { message = "", changes = [] } =
          (await describeCommits(repository, [commit])).get(commit) ?? {};
        const others = changes.map(({ path }) => path).filter((path) => roleOfPath(path) !== "source");
        const isFirst = (input.page ?? 1) === 1;
        return [
          ...(isFirst ? [`${commit} ${shorten(message.trim(), MESSAGE_LENGTH)}\n`] : []),
          items.length > 0 ? listed(items, items.length) : "It is a merge, or changes no production code.",
          ...end,
          ...(isWhole ? [] : ["The rest of it could not be read."]),
          ...(isFirst && others.length > 0 ? [`\nIt also changes:\n${listed(others, SHOWN.files)}`] : []),
        ].join("\n");
      },
    ),
  ];
}

/** One more than a page holds, which tells whether there is another. */
const windowOf = (page: number, size: number): { skip: number; count: number } => ({
  skip: (page - 1) * size,
  count: size + 1,
});

function pageOf(
  { output, isWhole }: Found,
  page: number,
  size: number,
  textOf: (commit: string) => string,
): string {
  const commits = output.split("\0").slice(1);
  const shown = commits.slice(0, size).map(textOf).filter(Boolean);
  const hasMore = commits.length > size;
  return [
    ...(shown.length > 0 ? shown : [hasMore ? "This page has no production code." : "No commit was found."]),
    ...(hasMore ? [`There are older ones. Ask for page ${page + 1}.`] : []),
    ...(isWhole || hasMore
      ? []
      : [
          "The search stopped before the oldest commits, for time or at a file that the clone lacks. Give a path.",
        ]),
  ]
    .join("\n")
    .trimEnd();
}

/** A commit's hunks of production code that have what is wanted, each under its path and old line. */
function hunksIn(commit: string, wanted?: Sought): string[] {
  const matching = wanted?.among(commit.split(/\r?\n/).map((line) => line.slice(1)));
  return commit
    .split(/^diff --git /m)
    .slice(1)
    .flatMap((file) => {
      const [header = "", ...parts] = file.split(/^@@ -/m);
      const path = /^(?:--- a|\+\+\+ b)\/(.*?)\t?$/m.exec(header)?.[1] ?? "";
      if (roleOfPath(path) !== "source") return [];
      return parts.flatMap((part) => {
        const lines = part.trimEnd().split(/\r?\n/).slice(1);
        const start = Number.parseInt(part, 10);
        const own = lines.filter((line) => matching?.has(line.slice(1)) ?? true);
        if (own.length === 0) return [];
        if (lines.length <= SMALL_HUNK) return [`${path}:${start}`, ...lines];
        // Of a rewrite, only the lines with the text are shown.
        const above = lines.slice(0, lines.indexOf(own[0] ?? "")).filter((line) => !line.startsWith("+"));
        return [`${path}:${start + above.length}`, ...own];
      });
    });
}
