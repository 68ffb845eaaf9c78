import { posix } from "node:path";
import { closest, distance } from "fastest-levenshtein";
import { type AdrFolders, DEFAULT_FOLDER, isIndex } from "../adr/folders.ts";
import { isDocument } from "../adr/markup/names.ts";
import { parseAdrName } from "../adr/name.ts";
import type { LinkLine } from "./link.ts";
import { addressOf, type Problem, type PullRequest } from "./pull.ts";

const DENIAL = /^\W*(none|n\/a|no|not|tbd|todo)\b(?![-_./]\w)/i;
const NUMBER = /\bADR[-_ ‐-–]?(\d{1,8})\b/gi;
const WRAPPING = /^[`"'“‘(<[*]+|[`"'”’)>\].,;:*]+$/g;
const MAX_PATH_WORDS = 12;
const MAX_REFERENCES = 20;

/** A way to name a file. Of several paths, the first that exists is meant. */
type Reference = { paths: string[] } | { number: string } | { problem: Problem };

/** The ADR files that the lines name at the head, and why the other references name none. */
export async function targetsOf(
  lines: readonly LinkLine[],
  pull: PullRequest,
  folders: AdrFolders,
): Promise<{ paths: string[]; problems: Problem[] }> {
  const paths = new Set<string>();
  const problems: Problem[] = [];
  const references = lines.slice(0, MAX_REFERENCES).flatMap((line) => referencesIn(line, pull.addresses));
  for (const reference of references.slice(0, MAX_REFERENCES)) {
    const target =
      "problem" in reference
        ? reference.problem
        : "number" in reference
          ? await byNumber(reference.number, pull, folders)
          : await byPath(reference.paths, pull, folders);
    if (typeof target === "string") paths.add(target);
    else problems.push(target);
  }
  return { paths: [...paths], problems };
}

function referencesIn({ text, hrefs }: LinkLine, addresses: readonly string[]): Reference[] {
  const words = text.split(" ");
  const written = words.flatMap((word, index): Reference[] => {
    const bare = word.replace(WRAPPING, "");
    if (/^https?:\/\//i.test(bare)) return [referenceOfUrl(bare, addresses)];
    if (!isDocument(bare.replace(/[#?].*/, ""))) return [];
    // A path may hold spaces, so the words before it may belong to it.
    const starts = Array.from({ length: Math.min(index + 1, MAX_PATH_WORDS) }, (_, back) => index - back);
    const spellings = starts.map((start) =>
      words
        .slice(start, index + 1)
        .join(" ")
        .replace(WRAPPING, ""),
    );
    return [{ paths: spellings.flatMap(pathsOf) }];
  });
  const references = [...hrefs.map((href) => referenceOfUrl(href, addresses)), ...written];
  if (!references.some((reference) => "paths" in reference)) {
    const prose = text.replace(/\S*\/\S*/g, " ");
    references.push(...[...prose.matchAll(NUMBER)].map(([, number = ""]) => ({ number })));
  }
  if (references.length > 0 && !DENIAL.test(text)) return references;
  const message = `The line \`ADR: ${text.replaceAll("`", "").slice(0, 80)}\` names no ADR. Give a path such as \`${DEFAULT_FOLDER}/0001-title.md\`, a link to the file, or \`ADR-0001\`.`;
  return [{ problem: { code: "unreadable-link", message } }];
}

function referenceOfUrl(url: string, addresses: readonly string[]): Reference {
  const [, home = "", rest] = /^(.*?)(?:^|\/)(?:blob|tree|raw|blame)\/([^#?]+)/.exec(url) ?? [];
  const isAbsolute = /^([a-z][\w+.-]*:|\/\/)/i.test(url);
  const isOwn = isAbsolute
    ? addresses.includes(addressOf(home))
    : /^[./]*$/.test(home) || addresses.some((address) => address.endsWith(home.toLowerCase()));
  if (rest !== undefined && isOwn) {
    // The branch's name comes first, and may hold slashes.
    const parts = rest.split("/");
    return { paths: parts.slice(1, 10).flatMap((_, at) => pathsOf(parts.slice(at + 1).join("/"))) };
  }
  if (!isAbsolute) return { paths: pathsOf(url) };
  const message = `\`${url.slice(0, 200)}\` is not the address of a file in this repository. Link the ADR by its path.`;
  return { problem: { code: "foreign-link", message } };
}

function pathsOf(written: string): string[] {
  const path = written.replace(/[#?].*/, "");
  const decoded = path.replace(/(%[0-9a-f]{2})+/gi, (bytes) =>
    Buffer.from(bytes.replaceAll("%", ""), "hex").toString(),
  );
  return [decoded, path].map((one) => posix.normalize(one.replaceAll("\\", "/")).replace(/^\//, ""));
}

async function byPath(
  candidates: readonly string[],
  pull: PullRequest,
  folders: AdrFolders,
): Promise<string | Problem> {
  const files = await pull.head.paths();
  const documents = files.filter(isDocument);
  const loose = (path: string): string => path.normalize("NFC").toLowerCase();
  const spellings = new Map(documents.map((path) => [loose(path), path]));
  for (const candidate of candidates) {
    const path = files.includes(candidate) ? candidate : spellings.get(loose(candidate));
    // The list of a very large tree is cut short, but its files can still be read.
    const found =
      path ?? (folders.holds(candidate) && (await pull.head.read(candidate)) ? candidate : undefined);
    if (found === undefined) continue;
    if (folders.holds(found) && !isIndex(found)) return found;
    const where = folders.named.length > 0 ? folders.named.join(", ") : DEFAULT_FOLDER;
    const message = folders.holds(found)
      ? `\`${found}\` is the folder's index. Link one record.`
      : `\`${found}\` is not a document in an ADR folder. Move it into one, such as \`${where}\`, or name its folder under \`adr.folders\` in the base branch's config.`;
    return { code: "not-an-adr", message };
  }
  const [wanted = ""] = candidates
    .filter(folders.holds)
    .concat(candidates)
    .map((path) => path.slice(0, 300));
  const records = documents.filter(folders.holds);
  const near =
    records.find((path) => posix.basename(path) === posix.basename(wanted)) ?? closest(wanted, records);
  const isNear = near !== undefined && (near.endsWith(posix.basename(wanted)) || distance(wanted, near) <= 5);
  const cure = isNear ? `Did you mean \`${near}\`?` : "Commit the file, or correct the path.";
  return { code: "adr-not-found", message: `\`${wanted}\` does not exist on this branch. ${cure}` };
}

async function byNumber(number: string, pull: PullRequest, folders: AdrFolders): Promise<string | Problem> {
  const matches = (await pull.head.paths()).filter(
    (path) =>
      folders.holds(path) &&
      !isIndex(path) &&
      Number(parseAdrName(path)?.stamp.replace(/\D/g, "")) === Number(number),
  );
  const [first, second] = matches;
  if (first === undefined) {
    return {
      code: "adr-not-found",
      message: `No ADR on this branch has the number ${number}. Link it by its path.`,
    };
  }
  if (second === undefined) return first;
  const message = `\`ADR-${number}\` names ${matches.length} files, such as \`${first}\` and \`${second}\`. Link one by its path.`;
  return { code: "ambiguous-link", message };
}
