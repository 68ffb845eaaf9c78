import { posix } from "node:path";
import type { AdrConfig } from "../config/adr.ts";
import type { Tree } from "../files/tree.ts";
import { type AdrFolders, DEFAULT_FOLDER, findAdrFolders, isIndex, recordPath } from "./folders.ts";
import { type AdrName, parseAdrName } from "./name.ts";

export interface LocationOptions {
  /** Paths that pending proposals hold. */
  taken?: readonly string[];
  /** `YYYY-MM-DD`, for names that start with a date. Without it the name is numbered. */
  date?: string;
  /** For `numbering: pull-request`. Without it the name takes the next number. */
  pullRequest?: number;
}

const DEFAULT_NAME: AdrName = { prefix: "", stamp: "0000", isDate: false, separator: "-", slug: "a-b" };

/** The path of a new Markdown ADR, in the folder and the style of the records that are there. */
export async function nextAdrPath(
  tree: Tree,
  config: AdrConfig,
  slug: string,
  options: LocationOptions = {},
): Promise<string> {
  const folders = await findAdrFolders(tree, config);
  const documents = (await tree.paths()).filter(folders.holds);
  const folder = mainFolder(folders, documents);
  const used = [...documents, ...(options.taken ?? [])];
  const records = used.filter((path) => !isIndex(path) && folderOf(path) === folder);
  const name = nextName(records, config.numbering, slug, options);
  const usedNames = new Set(used.map((path) => recordPath(path).toLowerCase()));
  let stem = posix.join(folder, name);
  for (let copy = 2; usedNames.has(stem.toLowerCase()); copy++) stem = posix.join(folder, `${name}-${copy}`);
  return `${stem}.md`;
}

function folderOf(path: string): string {
  return isIndex(path) ? posix.dirname(path) : posix.dirname(recordPath(path));
}

/** A decision about the whole repository belongs in its own folder, not in a package's or a topic's. */
function mainFolder(folders: AdrFolders, documents: readonly string[]): string {
  if (folders.named[0]) return folders.named[0];
  const numbered = documents.filter((path) => !isIndex(path) && parseAdrName(path));
  // With no numbers to vouch for it, a deep folder may only be about ADRs.
  const shallow = documents.filter((path) => path.split("/").length <= 4);
  const homes = (numbered.length > 0 ? numbered : shallow).map(folderOf);
  const rank = (folder: string): number => folder.split("/").length - (/^\.?docs?\//i.test(folder) ? 1 : 0);
  const shallowest = homes.reduce((least, folder) => Math.min(least, rank(folder)), Number.POSITIVE_INFINITY);
  return commonest(homes.filter((folder) => rank(folder) === shallowest)) ?? DEFAULT_FOLDER;
}

function nextName(
  records: readonly string[],
  numbering: AdrConfig["numbering"],
  slug: string,
  { date, pullRequest }: LocationOptions,
): string {
  const names = records.flatMap((path) => parseAdrName(path) ?? []);
  const isAuto = numbering === "auto";
  const isDated = isAuto ? commonest(names.map((name) => name.isDate)) : numbering === "date";
  const usesDate = isDated === true && date !== undefined;
  const kin = names.filter((name) => name.isDate === usesDate);
  const prefix = commonest(kin.map((name) => name.prefix));
  const series = kin.filter((name) => name.prefix === prefix);
  const last = series.toSorted((a, b) => a.stamp.localeCompare(b.stamp, "en", { numeric: true })).at(-1);
  const model = last ?? DEFAULT_NAME;
  const words = /_/.test(model.slug) && !/-/.test(model.slug) ? slug.replaceAll("-", "_") : slug;
  const end = `${model.separator || "-"}${words}`;
  if (usesDate) return `${date.slice(0, 10).replaceAll("-", /\D/.exec(model.stamp)?.[0] ?? "")}${end}`;
  // Two records or more with no number in any name are a convention; one may be a template.
  if (isAuto && names.length === 0 && records.length > 1) return slug;
  const number = (numbering === "pull-request" ? pullRequest : undefined) ?? Number(model.stamp) + 1;
  return `${model.prefix}${String(number).padStart(model.stamp.length, "0")}${end}`;
}

/** Of equally common values, the one that was the last to get there. */
function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  let best: Value | undefined;
  let most = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count >= most) [best, most] = [value, count];
  }
  return best;
}
