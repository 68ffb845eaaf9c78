import { groupBy } from "../group.ts";
import type { Finding } from "../scan/finding.ts";
import { disjoint, type Fix } from "../scan/replacement.ts";
import { vetRewrites } from "./fix-meaning.ts";

/** Each level of nested findings takes a parse of its own. */
const MAX_DEPTH = 5;

/** People copy a fix from a report, and tools apply it, so it is vetted as for `--fix`. One that is held back is `undefined`. */
export async function shownFixes(
  findings: readonly Finding[],
  sources: ReadonlyMap<string, string>,
): Promise<Map<Finding, Fix | undefined>> {
  const shown = new Map<Finding, Fix | undefined>(findings.map((finding) => [finding, undefined]));
  const rewrites = findings.flatMap((finding) => (finding.fix ? { ...finding.fix, finding } : []));
  for (const [path, own] of groupBy(rewrites, ({ finding }) => finding.path)) {
    const pending = new Set(own);
    for (let depth = 0; depth < MAX_DEPTH && pending.size > 0; depth++) {
      const outermost = disjoint([...pending]);
      const { kept } = await vetRewrites(path, sources.get(path) ?? "", outermost);
      for (const { finding, ...fix } of kept) shown.set(finding, fix);
      for (const rewrite of outermost) pending.delete(rewrite);
    }
  }
  return shown;
}
