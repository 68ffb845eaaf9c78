import { z } from "zod";
import { Failure } from "../../failure.ts";
import { isAncestor } from "../../git/ancestry.ts";
import { findCommit } from "../../git/repository.ts";
import { patchOf, pathspecs, searchPatches } from "../../git/search.ts";
import { dialects } from "../../lang/languages.ts";
import { roleOfPath } from "../../lang/roles.ts";
import { defineTool, type Tool } from "../../model/tool.ts";
import { type Checkout, isUnder, listed, normalPath, soughtText, within } from "./reading.ts";

const SHOWN_COMMITS = 10;
const SMALL_HUNK = 8;

export const commitId = z.string().regex(/^[0-9a-f]{7,64}$/, "give a commit's id, of at least 7 digits.");

/** Only code is shown: what was deleted from other files may have been deleted for being secret. */
const codeUnder = (folder: string): string[] =>
  folder.includes(".") && roleOfPath(folder)
    ? pathspecs(folder)
    : pathspecs(
        folder,
        dialects.flatMap(({ extensions }) => extensions),
      );

/** The full id of a commit in the history of this checkout. Other branches and stashes are out of reach. */
export async function ancestorNamed({ repository, tree }: Checkout, id: string): Promise<string> {
  const commit = await findCommit(repository, id);
  if (commit && (await isAncestor(repository, commit, tree.commit))) return commit;
  throw new Failure(`${id} is no commit of this history.`);
}

export function historyTools(open: () => Promise<Checkout>): Tool[] {
  return [
    defineTool(
      {
        name: "search_history",
        description:
          "Shows the latest commits that added or removed a line of code with this text, and those changes.",
        input: z.object({ text: soughtText, path: within }),
      },
      async ({ text, path }) => {
        const { repository, tree } = await open();
        const folder = normalPath(path);
        if (folder.startsWith("/") || isUnder("..", folder))
          throw new Failure(`${path} is outside the repository.`);
        const { output, isWhole } = await searchPatches(
          repository,
          tree.commit,
          text,
          SHOWN_COMMITS,
          codeUnder(folder),
        );
        const shown = commitsIn(output, text).map((lines) => listed(lines, 20));
        const end = isWhole ? [] : ["The search stopped before the oldest commits. A path makes it faster."];
        return [...(shown.length > 0 ? shown : ["No commit was found."]), ...end].join("\n\n");
      },
    ),
    defineTool(
      {
        name: "show_commit",
        description: "Shows what one commit changed in the code.",
        input: z.object({ commit: commitId }),
      },
      async (input) => {
        const checkout = await open();
        const commit = await ancestorNamed(checkout, input.commit);
        const { output } = await patchOf(checkout.repository, commit, codeUnder("."));
        const [lines] = commitsIn(output);
        return lines ? listed(lines, 200) : "It is a merge, or changes no production code.";
      },
    ),
  ];
}

/** For each commit, its heading and the hunks of production code with `text`, each under its path and old line. */
function commitsIn(log: string, text?: string): string[][] {
  return log.split("\0").flatMap((commit) => {
    const [heading = "", ...files] = commit.split(/^diff --git /m);
    const hunks = files.flatMap((file) => {
      const [header = "", ...parts] = file.split(/^@@ -/m);
      const path = /^(?:--- a|\+\+\+ b)\/(.*?)\t?$/m.exec(header)?.[1] ?? "";
      if (roleOfPath(path) !== "source") return [];
      return parts.flatMap((part) => {
        const lines = part.trimEnd().split(/\r?\n/).slice(1);
        const start = Number.parseInt(part, 10);
        const wanted = lines.filter((line) => line.includes(text ?? ""));
        if (wanted.length === 0) return [];
        if (lines.length <= SMALL_HUNK) return [`${path}:${start}`, ...lines];
        // Of a rewrite, only the lines with the text are shown.
        const above = lines.slice(0, lines.indexOf(wanted[0] ?? "")).filter((line) => !line.startsWith("+"));
        return [`${path}:${start + above.length}`, ...wanted];
      });
    });
    return hunks.length > 0 ? [[heading.trim(), ...hunks]] : [];
  });
}
