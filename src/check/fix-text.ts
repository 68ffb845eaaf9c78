import type { Tree } from "../files/tree.ts";
import { hasUnsafeFix } from "../rule/rule.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { disjoint } from "../scan/replacement.ts";
import type { Scanner } from "../scan/scanner.ts";
import { typesOf } from "../types/open.ts";
import type { Types } from "../types/types.ts";
import { type Rewrite, vetRewrites } from "./fix-meaning.ts";
import { importObstacles, rewriteWithImports } from "./imports.ts";

/** Each pass fixes one level of nested matches. */
const MAX_PASSES = 40;
const MAX_GROWTH = 10;
const GROWTH_ALLOWED_ANYWAY = 16 * 1024;
const UNSAFE = "its fix is right only sometimes, and takes --unsafe";

export interface FixedText {
  source: string;
  fixed: number;
  notes: Note[];
}

/** Applies fixes until none is left to apply. A rule whose fix keeps making new findings is left out. */
export async function fixText(
  scanner: Scanner,
  tree: Tree,
  path: string,
  original: string,
  unsafe = false,
  types: Types = typesOf(tree),
): Promise<FixedText> {
  const endless = new Set<string>();
  let source = original;
  let fixed = 0;
  for (let passes = 1; ; passes++) {
    const { findings } = await scanner.scanText(path, source, types);
    const wanted = findings.flatMap((finding): Rewrite[] => {
      const { fix, suppressed, rule } = finding;
      return fix && !suppressed && !endless.has(rule) && fix.text !== source.slice(fix.start, fix.end)
        ? [{ ...fix, finding }]
        : [];
    });
    const held = await importObstacles(tree, path, source, wanted);
    for (const { finding } of wanted)
      if (!unsafe && hasUnsafeFix(finding.document)) held.set(finding, UNSAFE);
    const applied = await outermostKept(path, source, wanted, held);
    if (applied.length === 0) {
      const notes = wanted.flatMap(({ finding }) => {
        const why = held.get(finding);
        return why ? notFixed(path, finding.rule, why, finding.line) : [];
      });
      const loops = [...endless].map((rule) =>
        notFixed(path, rule, `its fix still finds work after ${MAX_PASSES} passes`),
      );
      const misspelt = findings.flatMap(({ rule, line, suppressed, fixObstacle }) =>
        fixObstacle && !suppressed ? notFixed(path, rule, fixObstacle, line) : [],
      );
      return { source, fixed, notes: [...notes, ...misspelt, ...loops] };
    }
    source = await rewriteWithImports(tree, path, source, applied);
    fixed += applied.length;
    if (passes > MAX_PASSES || source.length > original.length * MAX_GROWTH + GROWTH_ALLOWED_ANYWAY) {
      for (const { finding } of applied) endless.add(finding.rule);
      [source, fixed, passes] = [original, 0, 0];
    }
  }
}

function notFixed(path: string, rule: string, why: string, line?: number): Note {
  return { code: "not-fixed", path, line, message: `${rule} is not fixed: ${why}.` };
}

/** The outermost rewrites that keep the meaning. The others are added to `held`. */
async function outermostKept(
  path: string,
  source: string,
  wanted: readonly Rewrite[],
  held: Map<Finding, string>,
): Promise<Rewrite[]> {
  // Where the outer ones are all held back, those inside them get their turn.
  for (;;) {
    const outermost = disjoint(wanted.filter(({ finding }) => !held.has(finding)));
    const vetted = await vetRewrites(path, source, outermost);
    for (const [finding, why] of vetted.held) held.set(finding, why);
    if (vetted.kept.length > 0 || outermost.length === 0) return vetted.kept;
  }
}

/** Applies the fixes of just these findings, once, with their imports. Those in doubt are left out. */
export async function fixFindings(
  tree: Tree,
  path: string,
  source: string,
  findings: readonly Finding[],
): Promise<string> {
  const wanted = findings.flatMap((finding) => (finding.fix ? { ...finding.fix, finding } : []));
  const kept = await outermostKept(path, source, wanted, await importObstacles(tree, path, source, wanted));
  return kept.length > 0 ? rewriteWithImports(tree, path, source, kept) : source;
}
