import { groupBy } from "../group.ts";
import { languageOf } from "../lang/languages.ts";
import { filtersOf } from "../rule/where.ts";
import type { Ask, Types } from "../types/types.ts";
import type { Finding } from "./finding.ts";

export const spansOf = (findings: readonly Finding[]): Parameters<Ask>[0][] =>
  findings.flatMap(({ subjects = {} }) => Object.values(subjects).flat());

/** A variable that the match left without a node fails its filter. */
export const passes = ({ document, subjects = {} }: Finding, ask: Ask): boolean =>
  filtersOf(document).every((filter) => {
    const spans = subjects[filter.variable] ?? [];
    return spans.length > 0 && spans.every((span) => ask(span, (inquiry) => inquiry.passes(filter)));
  });

/**
 * Drops the findings that `metadata.where` does not let through. What it decides depends on other files, so it comes
 * after the scan of each file, and after any cache of that scan.
 */
export async function keptByTypes(
  findings: readonly Finding[],
  sourceOf: (path: string) => string | undefined,
  types: Types,
): Promise<Finding[]> {
  const dropped = new Set<Finding>();
  const typed = findings.filter(({ subjects }) => subjects);
  for (const [path, inFile] of groupBy(typed, (finding) => finding.path)) {
    for (const [language, own] of groupBy(inFile, ({ document }) => languageOf(document.dialect))) {
      const text = { path, source: sourceOf(path) ?? "", language };
      const key = own.map(({ document, subjects }) => [filtersOf(document), subjects]);
      const verdicts = await types.about(text, { spans: spansOf(own), items: own, key, answer: passes });
      for (const [index, finding] of own.entries()) if (!verdicts[index]) dropped.add(finding);
    }
  }
  return findings.filter((finding) => !dropped.has(finding));
}
