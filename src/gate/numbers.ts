import { posix } from "node:path";
import { type AdrFolders, recordPath } from "../adr/folders.ts";
import { parseAdrName } from "../adr/name.ts";
import { isRecord } from "../adr/template.ts";
import { groupBy } from "../group.ts";
import type { Problem, PullRequest } from "./pull.ts";

/** The ADRs that would share their number with another in their folder, so that `ADR-7` would name neither. */
export async function takenNumbers({ changes, head }: PullRequest, folders: AdrFolders): Promise<Problem[]> {
  const numbered = changes.filter(
    ({ path, from, isRemoved }) =>
      !isRemoved && isRecord(path, folders) && numberOf(path) && (!from || numberOf(from) !== numberOf(path)),
  );
  if (numbered.length === 0) return [];
  const placeOf = (path: string): string => `${posix.dirname(recordPath(path))}/${numberOf(path)}`;
  const records = groupBy(
    (await head.paths()).filter((path) => isRecord(path, folders)),
    placeOf,
  );
  return numbered.flatMap(({ path }) => {
    const other = records.get(placeOf(path))?.find((record) => titleOf(record) !== titleOf(path));
    const message = `\`${path}\` takes the number of \`${other}\`. Give it one that is free.`;
    return other ? [{ code: "adr-number-taken", message }] : [];
  });
}

function numberOf(path: string): string | undefined {
  const name = parseAdrName(path);
  return name && !name.isDate ? `${name.prefix.toLowerCase()}${Number(name.stamp)}` : undefined;
}

/** A translation, such as `0007-queue.fr.md`, is the same record. */
function titleOf(path: string): string | undefined {
  return parseAdrName(path)?.slug.replace(/\.[a-z]{2}([-_]\w+)?$/i, "");
}
