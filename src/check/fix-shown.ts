import type { Memo } from "../files/memo.ts";
import { groupBy } from "../group.ts";
import type { Finding } from "../scan/finding.ts";
import { disjoint, type Fix } from "../scan/replacement.ts";

/** Each level of nested findings takes a parse of its own. */
const MAX_DEPTH = 5;

/** People copy a fix from a report, and tools apply it, so it is vetted as for `--fix`. One that is held back is `undefined`. */
export async function shownFixes(
  findings: readonly Finding[],
  sources: ReadonlyMap<string, string>,
  memo?: Memo,
): Promise<Map<Finding, Fix | undefined>> {
  const shown = new Map<Finding, Fix | undefined>();
  for (const [path, own] of groupBy(findings, (finding) => finding.path)) {
    const source = sources.get(path) ?? "";
    const work = (): Promise<(Fix | undefined)[]> => vetted(path, source, own);
    const given = own.map(({ fix, document }) => [fix, document.dialect.name]);
    const fixes = await (memo ? memo.recall([path, source, given], work) : work());
    for (const [index, finding] of own.entries()) shown.set(finding, fixes[index] ?? undefined);
  }
  return shown;
}

async function vetted(
  path: string,
  source: string,
  findings: readonly Finding[],
): Promise<(Fix | undefined)[]> {
  const { vetRewrites } = await import("./fix-meaning.ts");
  const fixes = new Map<Finding, Fix>();
  const pending = new Set(findings.flatMap((finding) => (finding.fix ? { ...finding.fix, finding } : [])));
  for (let depth = 0; depth < MAX_DEPTH && pending.size > 0; depth++) {
    const outermost = disjoint([...pending]);
    const { kept } = await vetRewrites(path, source, outermost);
    for (const { finding, ...fix } of kept) fixes.set(finding, fix);
    for (const rewrite of outermost) pending.delete(rewrite);
  }
  return findings.map((finding) => fixes.get(finding));
}
