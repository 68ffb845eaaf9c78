import { posix } from "node:path";
import { findAdrFolders, recordPath } from "../adr/folders.ts";
import { nextAdrPath } from "../adr/location.ts";
import { parseAdrName } from "../adr/name.ts";
import { adrPathsOf, undecided } from "./survey.ts";
import type { Run } from "./wanted.ts";

/**
 * Where the ADR on a branch belongs now. Of two that clash, that of the older pull request stays.
 * A name that a person chose need not be the pull request's number.
 */
export async function adrPathNow(
  { checkout: { tree, config }, survey }: Run,
  branch: string,
  adr: string,
  isOwnName: boolean,
): Promise<string> {
  const pullRequest = undecided(survey).find((pull) => pull.branch === branch)?.number;
  const others = undecided(survey).filter((pull) => pull.branch !== branch);
  const older = others.filter(({ number }) => pullRequest === undefined || number < pullRequest);
  const { holds } = await findAdrFolders(tree, config.adr);
  const used = [...(await tree.paths()).filter(holds), ...adrPathsOf(older)];
  const name = parseAdrName(adr);
  const isMisnumbered =
    config.adr.numbering === "pull-request"
      ? pullRequest !== undefined && Number(name?.stamp) !== pullRequest && isOwnName
      : used.some((path) => sharesNumber(path, adr));
  if (!isMisnumbered && !used.includes(adr)) return adr;

  const slug = name?.slug || posix.basename(recordPath(adr));
  const date = name?.isDate ? name.stamp.replace(/^(\d{4})\D?(\d\d)\D?/, "$1-$2-") : undefined;
  const path = await nextAdrPath(tree, config.adr, slug, { taken: adrPathsOf(others), date, pullRequest });
  // A person may have turned the draft into another format.
  return path.replace(/\.md$/, posix.extname(adr));
}

function sharesNumber(one: string, other: string): boolean {
  if (posix.dirname(recordPath(one)) !== posix.dirname(recordPath(other))) return false;
  const [a, b] = [one, other].map(parseAdrName);
  return !!a && !!b && !a.isDate && a.prefix === b.prefix && Number(a.stamp) === Number(b.stamp);
}
