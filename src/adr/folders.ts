import { posix } from "node:path";
import type { AdrConfig } from "../config/adr.ts";
import { readText, type Tree } from "../files/tree.ts";
import { isDocument } from "./markup/names.ts";

export const DEFAULT_FOLDER = "docs/adr";

const FOLDER_NAME =
  /^[._]?(\d+[-_. ])?(m?adrs?|(.+[-_ ])adrs?|((architect(ure|ural)|design|tech(nical)?|arch)[-_ ]?)?decisions?([-_ ]?(records?|logs?))?)$/i;
const FOREIGN_FOLDER = /(^|\/)(node_modules|vendor|third_party|testdata|fixtures|__fixtures__)\//;
const INDEX_NAME = /^_?(readme|index|toc|summary|contributing|changelog|license)(\.[a-z-]{2,5})?\.\w+$/i;

/** Files in which ADR tools keep their folder, and where the folder stands in each. */
const POINTERS: Record<string, RegExp> = {
  ".adr-dir": /^[ \t]*(\S.*)/gm,
  ".log4brains.yml": /^[ \t-]*adrFolder:[ \t]*["']?([^"'#\r\n]+)/gm,
  ".adr.json": /"path"\s*:\s*"([^"]+)"/g,
};

export interface AdrFolders {
  /** The folders that the config or an ADR tool's own file names. */
  named: readonly string[];
  /** Whether a file there would be a document in an ADR folder. */
  holds(path: string): boolean;
}

export async function findAdrFolders(tree: Tree, config: AdrConfig): Promise<AdrFolders> {
  const isIn = (folders: readonly string[], path: string): boolean =>
    folders.some((folder) => path.startsWith(`${folder}/`));
  if (config.folders.length > 0) {
    return { named: config.folders, holds: (path) => isDocument(path) && isIn(config.folders, path) };
  }
  const named = await foldersOfTools(tree);
  const inUse = new Set((await tree.paths()).filter(looksLikeRecord).map((path) => posix.dirname(path)));
  const isFound = (path: string): boolean => {
    const folder = posix.dirname(path);
    // Such a folder may hold other documents too.
    if (inUse.has(folder) && looksLikeRecord(path)) return true;
    return folder.split("/").some((name) => FOLDER_NAME.test(name));
  };
  return {
    named,
    holds: (path) => isDocument(path) && (isIn(named, path) || (!FOREIGN_FOLDER.test(path) && isFound(path))),
  };
}

function looksLikeRecord(path: string): boolean {
  return isDocument(path) && /(^|\/)(adr[-_ ]?\d|architecture\/\d{3,4}[-_])[^/]*$/i.test(path);
}

/** Whether the file lists or explains the records. `0007-queue/README.md` is itself a record. */
export function isIndex(path: string): boolean {
  return INDEX_NAME.test(posix.basename(path)) && !/\d{3}/.test(posix.basename(posix.dirname(path)));
}

/** What a record is called: its file, or its folder where each record has one. */
export function recordPath(path: string): string {
  return INDEX_NAME.test(posix.basename(path)) ? posix.dirname(path) : path.replace(/\.\w+$/, "");
}

async function foldersOfTools(tree: Tree): Promise<string[]> {
  const folders: string[] = [];
  for (const [path, pattern] of Object.entries(POINTERS)) {
    for (const [, folder = ""] of ((await readText(tree, path)) ?? "").matchAll(pattern)) {
      folders.push(posix.normalize(folder.trim().replaceAll("\\", "/")).replace(/\/$/, ""));
    }
  }
  return folders.filter((folder) => !/^(\.\.?(\/|$)|\/|$)/.test(folder));
}
