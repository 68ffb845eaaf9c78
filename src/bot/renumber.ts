import { posix } from "node:path";
import { findAdrFolders, recordPath } from "../adr/folders.ts";
import { nextAdrPath } from "../adr/location.ts";
import { parseAdrName } from "../adr/name.ts";
import type { Checkout } from "./checkout.ts";
import type { Pending } from "./pending.ts";

/** Where a pending ADR belongs now. `taken` are the paths of older proposals, which keep theirs. */
export async function adrPathOf(
  { files: { adr }, authorship }: Pending,
  checkout: Checkout,
  taken: readonly string[],
  pullRequest: number | undefined,
): Promise<string> {
  const isOwnName = authorship?.named(adr.path) ?? false;
  if (!(await needsAnotherPath(adr.path, checkout, taken, pullRequest, isOwnName))) return adr.path;
  const { tree, config } = checkout;
  const name = parseAdrName(adr.path);
  const slug = name?.slug || posix.basename(recordPath(adr.path));
  const date = name?.isDate ? name.stamp.replace(/^(\d{4})\D?(\d\d)\D?/, "$1-$2-") : undefined;
  const path = await nextAdrPath(tree, config.adr, slug, { taken, date, pullRequest });
  // A person may have turned the draft into another format.
  return path.replace(/\.md$/, posix.extname(adr.path));
}

/** A name that a person chose need not be the pull request's number. */
export async function needsAnotherPath(
  adr: string,
  { tree, config }: Checkout,
  taken: readonly string[],
  pullRequest: number | undefined,
  isOwnName: boolean,
): Promise<boolean> {
  const { holds } = await findAdrFolders(tree, config.adr);
  const used = [...(await tree.paths()).filter(holds), ...taken];
  if (used.includes(adr)) return true;
  return config.adr.numbering === "pull-request"
    ? pullRequest !== undefined && Number(parseAdrName(adr)?.stamp) !== pullRequest && isOwnName
    : used.some((path) => sharesNumber(path, adr));
}

function sharesNumber(one: string, other: string): boolean {
  if (posix.dirname(recordPath(one)) !== posix.dirname(recordPath(other))) return false;
  const [a, b] = [one, other].map(parseAdrName);
  return !!a && !!b && !a.isDate && a.prefix === b.prefix && Number(a.stamp) === Number(b.stamp);
}
