import { posix } from "node:path";
import { z } from "zod";
import { parse } from "../../engine/engine.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { spellingHint } from "../../files/yaml.ts";
import { pathspecs, searchFiles } from "../../git/search.ts";
import type { Dialect } from "../../lang/language.ts";
import { dialectNamed, dialects } from "../../lang/languages.ts";
import { roleOfPath, saysGenerated } from "../../lang/roles.ts";
import { defineTool, type Tool } from "../../model/tool.ts";
import { contentOf } from "../../scan/source.ts";
import { plural } from "../../words.ts";
import { clipped, listed, page, paged } from "./lists.ts";
import { outline } from "./outline.ts";
import { sought, soughtOf } from "./sought.ts";

/** One commit. Nothing else is within the tools' reach: not the work tree, and not what a link points to. */
export type Checkout = Pick<Snapshot, "repository" | "tree">;

const SHOWN_FILES = 200;
const SHOWN_MATCHES = 40;
const SHOWN_LINES = 200;
/** A matching line of this length may be a bundle's. */
const LONG_LINE = 400;
const MOST_SEARCHES = 4;

export const within = z.string().optional().describe("Only this file or folder");
export const languageName = z.string().describe(dialects.map(({ name }) => name).join(", "));

export function dialectOf(name: string): Dialect {
  const dialect = dialectNamed(name);
  if (dialect) return dialect;
  throw new Failure(
    `No language is called "${name}". ${spellingHint(
      name,
      dialects.map((one) => one.name),
    )}`,
  );
}

export const isUnder = (folder: string, path: string): boolean =>
  folder === "." || path === folder || path.startsWith(`${folder}/`);

export const normalPath = (path = "."): string => posix.normalize(path).replace(/(?<=.)\/$/, "");

/** The path as git spells it. Fails unless it is a tracked file, or a folder that holds one. */
async function trackedPath({ tree }: Checkout, given: string | undefined): Promise<string> {
  const path = normalPath(given);
  if ((await tree.paths()).some((one) => isUnder(path, one))) return path;
  throw new Failure(
    `${given} is no tracked file or folder. Paths start at the repository's root; see list_files.`,
  );
}

const pathOf = (line: string): string => line.replace(/:\d+:.*/s, "");

async function isBundle(path: string, { tree }: Checkout): Promise<boolean> {
  const bytes = await tree.read(path);
  if (!bytes) return false;
  const content = contentOf(bytes);
  return "skipped" in content || path.endsWith(".map") || saysGenerated(content.source, path);
}

/** The matching lines as `PATH:LINE: TEXT`, and how many minified files were left out. */
async function linesWith(
  regex: string,
  specs: readonly string[],
  checkout: Checkout,
): Promise<{ lines: string[]; isWhole: boolean; bundles: number }> {
  const { repository, tree } = checkout;
  const bundles = new Set<string>();
  for (let searches = 1; ; searches++) {
    const excluded = [...bundles].map((path) => `:(exclude,literal)${path}`);
    const { output, isWhole } = await searchFiles(repository, tree.commit, regex, [...specs, ...excluded]);
    const lines = output
      .split("\n")
      .filter(Boolean)
      .map((line) =>
        line
          .slice(tree.commit.length + 1)
          .trimEnd()
          .replace(/^(.*?:\d+:)\s*/, "$1 "),
      );
    for (const path of new Set(lines.filter(({ length }) => length > LONG_LINE).map(pathOf)))
      if (await isBundle(path, checkout)) bundles.add(path);
    // Bundles can use up a search's output before it reaches the sources.
    if (isWhole || bundles.size === excluded.length || searches === MOST_SEARCHES)
      return { lines: lines.filter((line) => !bundles.has(pathOf(line))), isWhole, bundles: bundles.size };
  }
}

export function readingTools(open: () => Promise<Checkout>): Tool[] {
  return [
    defineTool(
      {
        name: "list_files",
        description: "Lists the tracked files and folders in a folder.",
        input: z.object({ path: within }),
      },
      async (input) => {
        const checkout = await open();
        const folder = await trackedPath(checkout, input.path);
        const depth = folder === "." ? 1 : folder.split("/").length + 1;
        const entries = (await checkout.tree.paths())
          .filter((path) => isUnder(folder, path))
          .map((path) => path.split("/"))
          .map((parts) => parts.slice(0, depth).join("/") + (parts.length > depth ? "/" : ""));
        return listed([...new Set(entries)], SHOWN_FILES);
      },
    ),
    defineTool(
      {
        name: "search_code",
        description:
          "Finds the lines of tracked files that hold a text, those of production code first. For a shape of code, use try_rule.",
        input: z.object({ ...sought, path: within, page }),
      },
      async ({ path, page, ...given }) => {
        const checkout = await open();
        const specs = pathspecs(await trackedPath(checkout, path));
        const { lines, isWhole, bundles } = await linesWith(soughtOf(given).posix, specs, checkout);
        const isCode = (line: string): number => Number(roleOfPath(pathOf(line)) === "source");
        const { items, end } = paged(
          lines.sort((a, b) => isCode(b) - isCode(a)),
          SHOWN_MATCHES,
          page,
        );
        return [
          `${isWhole ? "" : "At least "}${lines.length} matching lines${bundles > 0 ? `, without those of ${plural(bundles, "minified file")}` : ""}.`,
          ...items.map(clipped),
          ...end,
        ].join("\n");
      },
    ),
    defineTool(
      {
        name: "read_file",
        description: `Shows up to ${SHOWN_LINES} numbered lines of a tracked file, as committed.`,
        input: z.object({
          path: z.string(),
          line: z.int().min(1).optional().describe("The first line to show"),
          lines: z.int().min(1).max(SHOWN_LINES).optional().describe("How many. Forty is often enough."),
        }),
      },
      async ({ path, line = 1, lines: most = SHOWN_LINES }) => {
        const bytes = await (await open()).tree.read(normalPath(path));
        if (!bytes)
          throw new Failure(
            `${path} is no tracked file. Paths start at the repository's root; see list_files.`,
          );
        const content = contentOf(bytes);
        if ("skipped" in content) throw new Failure(`${path} is not shown: ${content.skipped}.`);
        const lines = content.source.replace(/\r?\n$/, "").split(/\r?\n/);
        if (line > lines.length) throw new Failure(`${path} ends at line ${lines.length}.`);
        return listed(
          lines.map((text, index) => `${index + 1}\t${text}`).slice(line - 1),
          most,
          (shown) => `Go on from line ${line + shown}.`,
        );
      },
    ),
    defineTool(
      {
        name: "show_syntax_tree",
        description: "Shows the kinds and fields of the nodes of some code, as a rule names them.",
        input: z.object({ language: languageName, code: z.string().min(1).max(4000) }),
      },
      ({ language, code }) => listed(outline(parse(dialectOf(language), code)), SHOWN_LINES),
    ),
  ];
}
