import { posix } from "node:path";
import picomatch from "picomatch";
import type { GateConfig } from "../config/gate.ts";
import { readText } from "../files/tree.ts";
import { ownCodeTest } from "../history/scope.ts";
import { dialectOfPath } from "../lang/languages.ts";
import { unparsed } from "../lang/unparsed.ts";
import { withFolders } from "../rule/glob.ts";
import type { Change, PullRequest } from "./pull.ts";

/** Whether a file is in a programming language, and the config does not ignore it. */
export function codeTest({ extensions, ignore }: GateConfig): (path: string) => boolean {
  const ends = [...unparsed.extensions, ...extensions].map((end) => `.${end.replace(/^\*?\./, "")}`);
  // As in `.gitignore`, a name without a slash fits at any depth.
  const anchored = ignore.map((glob) => (/\/./.test(glob) ? glob.replace(/^\.?\//, "") : `**/${glob}`));
  const isIgnored = matcher(withFolders(anchored));
  return (path) =>
    (dialectOfPath(path) !== undefined || ends.includes(posix.extname(path))) && !isIgnored(path);
}

export function businessTest({ directories }: GateConfig): (path: string) => boolean {
  const folders = directories.map((name) => posix.normalize(name).replace(/^\/|\/(\*\*)?$/g, ""));
  return matcher(folders.map((folder) => (folder === "." ? "**" : `**/${folder}/**/*`)));
}

/**
 * Whether people added more lines of business source than the config allows. It opens no more files than the answer
 * takes, and none if it `goesByPaths`. The attributes are the base's, so a change cannot call itself generated.
 */
export async function isLarge(pull: PullRequest, config: GateConfig, goesByPaths = false): Promise<boolean> {
  const [isCode, isBusiness] = [codeTest(config), businessTest(config)];
  const grown = pull.changes
    .filter(({ isRemoved, isEdited, addedLines }) => !isRemoved && isEdited && addedLines !== 0)
    .filter(({ path }) => isBusiness(path) && isCode(path))
    .sort((a, b) => (b.addedLines ?? 0) - (a.addedLines ?? 0) || (a.path < b.path ? -1 : 1));
  let room = config.maxAddedLines;
  if (mostAdded(grown) <= room) return false;
  const isOwn = await ownCodeTest(
    pull.base,
    grown.map(({ path }) => path),
  );
  const own = grown.filter(({ path }) => isOwn(path));
  for (const [index, { path, from, addedLines }] of own.entries()) {
    if (mostAdded(own.slice(index)) <= room) return false;
    if (goesByPaths) return true;
    // Where the diff has counted the lines, only the header is of interest.
    const text = await readText((addedLines && pull.tip) || pull.head, path);
    if (text === undefined || text.includes("\0") || !isOwn(path, text)) continue;
    room -= addedLines ?? countAdded((from && (await readText(pull.base, from))) || "", text);
    if (room < 0) return true;
  }
  return false;
}

function mostAdded(changes: readonly Change[]): number {
  return changes.reduce((sum, { addedLines }) => sum + (addedLines ?? Number.POSITIVE_INFINITY), 0);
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

function matcher(globs: string[]): (path: string) => boolean {
  return picomatch(globs.filter(Boolean), { dot: true, nonegate: true });
}
