import type { Snapshot } from "../evidence/snapshot.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Candidate } from "../rule/candidate.ts";
import { withCases } from "./harden.ts";
import type { Replay } from "./replay.ts";
import type { Hit } from "./searcher.ts";

const REAL_CASES = 2;

/** Adds some of the repository's own mistakes, each alone in a file, to the fixtures of a rule that did not come from them. */
export async function withRealCases(
  candidate: Candidate,
  { mended }: Replay,
  hits: readonly Hit[],
  snapshot: Snapshot,
): Promise<Candidate> {
  const hasFixtures = candidate.fixtures.some(({ invalid }) => invalid.length > 0);
  if (hasFixtures && (candidate.isWritten || candidate.citedFixes)) return candidate;
  const sites = [
    ...mended.toReversed(),
    ...hits.map((hit) => ({ ...hit, blob: snapshot.tree.blobs.get(hit.path) ?? "" })),
  ];
  const cases: string[] = [];
  for (const { code, path, blob } of sites.filter((site) => site.code !== "").slice(0, REAL_CASES)) {
    const syntax = syntaxOfPath(path);
    if (!syntax) continue;
    const words = new Set(code.match(/[\w$]+/g));
    const imports = syntax.names
      .imports((await snapshot.textOf(blob)) ?? "", path)
      .filter(({ local }) => words.has(local));
    const body = /[;}]$/.test(code) ? code : code + syntax.terminator;
    cases.push(syntax.sample({ imports: [...new Set(imports.map(syntax.names.print))], body }));
  }
  return { ...candidate, fixtures: withCases(candidate.rule, candidate.fixtures, "invalid", cases) };
}
