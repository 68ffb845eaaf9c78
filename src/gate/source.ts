import { posix } from "node:path";
import picomatch from "picomatch";
import type { GateConfig } from "../config/gate.ts";
import { readText } from "../files/tree.ts";
import { languages } from "../lang/languages.ts";
import { roleGlobs, roleOfPath, saysGenerated } from "../lang/roles.ts";
import type { Change, PullRequest } from "./pull.ts";
import { unparsed } from "./unparsed.ts";

/** The changes that add to business source, as far as their paths tell, largest first. */
export function sourceChanges(changes: readonly Change[], config: GateConfig): Change[] {
  const folders = config.directories.map((name) => posix.normalize(name).replace(/^\/|\/(\*\*)?$/g, ""));
  const isBusiness = matcher(folders.map((folder) => (folder === "." ? "**" : `**/${folder}/**/*`)));
  const isIgnored = matcher(config.ignore.flatMap(patternGlobs));
  const extensions = [...unparsed.extensions, ...config.extensions].map(
    (end) => `.${end.replace(/^\*?\./, "")}`,
  );
  const hasOtherRole = matcher([
    ...languages.flatMap(roleGlobs).flatMap(([, globs]) => globs),
    ...unparsed.testGlobs,
    ...unparsed.generatedGlobs,
  ]);
  const isSource = (path: string): boolean => {
    const role = roleOfPath(path);
    return role ? role === "source" : extensions.includes(posix.extname(path)) && !hasOtherRole(path);
  };
  return changes
    .filter(({ isRemoved, isEdited, addedLines }) => !isRemoved && isEdited && addedLines !== 0)
    .filter(({ path }) => isBusiness(path) && isSource(path) && !isIgnored(path))
    .sort((a, b) => (b.addedLines ?? 0) - (a.addedLines ?? 0) || (a.path < b.path ? -1 : 1));
}

/** Whether the limit may be passed, before any file has been opened. */
export function mayExceed(changes: readonly Change[], limit: number): boolean {
  return changes.reduce((sum, { addedLines }) => sum + (addedLines ?? Number.POSITIVE_INFINITY), 0) > limit;
}

/** Whether people wrote more than `limit` of the lines. Opens no more files than the answer takes. */
export async function exceeds(
  changes: readonly Change[],
  limit: number,
  pull: PullRequest,
): Promise<boolean> {
  if (!mayExceed(changes, limit)) return false;
  const isMarked = markedByAttributes((await readText(pull.base, ".gitattributes")) ?? "");
  const unmarked = changes.filter(({ path }) => !isMarked(path));
  let room = limit;
  for (const [index, change] of unmarked.entries()) {
    if (!mayExceed(unmarked.slice(index), room)) return false;
    const text = await readText(pull.head, change.path);
    if (text === undefined || text.includes("\0") || saysGenerated(text)) continue;
    room -=
      change.addedLines ?? countAdded((change.from && (await readText(pull.start, change.from))) || "", text);
    if (room < 0) return true;
  }
  return false;
}

/** The lines of `after` that `before` lacks, in any order. */
function countAdded(before: string, after: string): number {
  const linesOf = (text: string): string[] => (text === "" ? [] : text.replace(/\n$/, "").split("\n"));
  const stock = new Map<string, number>();
  for (const line of linesOf(before)) stock.set(line, (stock.get(line) ?? 0) + 1);
  return linesOf(after).filter((line) => {
    const left = stock.get(line) ?? 0;
    stock.set(line, left - 1);
    return left <= 0;
  }).length;
}

/** The files that GitHub is told to treat as generated or vendored. The last line that fits decides. */
function markedByAttributes(attributes: string): (path: string) => boolean {
  const marks = ["generated", "vendored"].map((kind) =>
    [
      ...attributes.matchAll(
        new RegExp(`^ *([^#\\s]\\S*)[ \\t](?:.*[ \\t])?([-!]?)linguist-${kind}(=false)?`, "gm"),
      ),
    ].map(([, pattern = "", negation, isFalse]) => ({
      fits: matcher(patternGlobs(pattern)),
      isSet: !negation && !isFalse,
    })),
  );
  return (path) => marks.some((lines) => lines.findLast(({ fits }) => fits(path))?.isSet);
}

/** As in `.gitignore`: a name without a slash fits at any depth, and a folder stands for what it holds. */
function patternGlobs(pattern: string): string[] {
  const trimmed = pattern.replace(/\/$/, "");
  const glob = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
  return [glob, `${glob}/**`].filter(Boolean);
}

function matcher(globs: string[]): (path: string) => boolean {
  return picomatch([...new Set(globs)], { dot: true, nonegate: true });
}
