import { posix } from "node:path";
import type { AdrConfig } from "../config/adr.ts";
import { readText, type Tree } from "../files/tree.ts";
import { isDocument } from "./markup/document.ts";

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

export const POINTER_PATHS = Object.keys(POINTERS);

export interface AdrFolders {
  /** The folders that the config or an ADR tool's own file names. */
  named: readonly string[];
  /** Whether a file there would be a document in an ADR folder. */
  holds(path: string): boolean;
}

export async function findAdrFolders(tree: Tree, config: AdrConfig): Promise<AdrFolders> {
  const isConfigured = config.folders.length > 0;
  const named = isConfigured ? config.folders : await foldersOfTools(tree);
  const hasUsualName = (path: string): boolean =>
    !FOREIGN_FOLDER.test(path) &&
    posix
      .dirname(path)
      .split("/")
      .some((name) => FOLDER_NAME.test(name));
  return {
    named,
    holds: (path) =>
      isDocument(path) &&
      (named.some((folder) => path.startsWith(`${folder}/`)) || (!isConfigured && hasUsualName(path))),
  };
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
