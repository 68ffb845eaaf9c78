import type { GateConfig } from "../config/gate.ts";
import type { Tree } from "../files/tree.ts";
import { businessTest, codeTest } from "../gate/source.ts";
import { groupBy } from "../group.ts";
import { ownCodeTest } from "../history/scope.ts";
import { isSideCode } from "../lang/roles.ts";
import { isInHiddenFolder } from "../rule/coverage.ts";
import { plural } from "../words.ts";

/** A folder with less of the source than this is not worth a setting. */
const LEAST_SHARE = 0.03;
const MAX_SUGGESTED = 8;

export interface Coverage {
  /** The product's source files, and those of them in business directories. */
  files: number;
  covered: number;
  /** What to add to `gate.directories`, largest first. */
  missing: string[];
}

export async function coverageOf(tree: Tree, config: GateConfig): Promise<Coverage> {
  const [isCode, isBusiness, isOwn] = [codeTest(config), businessTest(config), await ownCodeTest(tree)];
  const source = (await tree.paths()).filter(
    (path) => isCode(path) && isOwn(path) && !isInHiddenFolder(path) && !isSideCode(path),
  );
  const outside = source.filter((path) => !isBusiness(path));
  const folders = [...groupBy(outside, (path) => /^[^/]+(?=\/)/.exec(path)?.[0] ?? ".")]
    // A few files at the top are settings and build scripts. Many are the product, as in Go.
    .filter(([name, paths]) => paths.length >= source.length * (name === "." ? 0.25 : LEAST_SHARE))
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name]) => name);
  const isScattered =
    folders.length > MAX_SUGGESTED || (folders.length === 0 && outside.length * 2 > source.length);
  const missing =
    config.directories.length === 0 ? [] : isScattered || folders.includes(".") ? ["."] : folders;
  return { files: source.length, covered: source.length - outside.length, missing };
}

export function describeCoverage({ files, covered, missing }: Coverage, { directories }: GateConfig): string {
  if (directories.length === 0)
    return "The gate has no business directories, so no size of change needs an ADR.";
  if (files === 0) return "There is no source yet for the gate's directories to cover.";
  const share = `The gate's directories cover ${Math.floor((100 * covered) / files)}% of the source (${covered} of ${plural(files, "file")}).`;
  if (missing.length === 0) return share;
  const wanted = missing.includes(".") ? missing : [...missing, ...directories];
  const what = missing.includes(".") ? "all of it" : missing.join(", ");
  return `${share} To cover ${what}, set gate.directories to ${JSON.stringify(wanted)} in the config.`;
}
