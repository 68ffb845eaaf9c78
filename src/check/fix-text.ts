import { freeTrees } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import type { Tree } from "../files/tree.ts";
import type { Note } from "../scan/finding.ts";
import { piecesOf } from "../scan/pieces.ts";
import { disjoint, replaceIn } from "../scan/replacement.ts";
import type { Scanner } from "../scan/scanner.ts";
import { importObstacles, type Rewrite, rewriteWithImports } from "./imports.ts";

/** Each pass fixes one level of nested matches. */
const MAX_PASSES = 40;
const MAX_GROWTH = 10;
const GROWTH_ALLOWED_ANYWAY = 16 * 1024;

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
): Promise<FixedText> {
  const endless = new Set<string>();
  let source = original;
  let fixed = 0;
  for (let passes = 1; ; passes++) {
    const { findings } = await scanner.scanText(path, source);
    const wanted = findings.flatMap((finding): Rewrite[] => {
      const { fix, suppressed, rule } = finding;
      return fix && !suppressed && !endless.has(rule) && fix.text !== source.slice(fix.start, fix.end)
        ? [{ ...fix, finding }]
        : [];
    });
    const held = await importObstacles(tree, path, source, wanted);
    const applied = await thatParse(path, source, wanted, held);
    if (applied.length === 0) {
      const notes = [...held].map(([{ finding }, why]) => notFixed(path, finding.rule, why, finding.line));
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

/** The outermost rewrites that add no syntax error. Those that would are added to `held`. */
async function thatParse(
  path: string,
  source: string,
  wanted: readonly Rewrite[],
  held: Map<Rewrite, string>,
): Promise<Rewrite[]> {
  if (wanted.length === 0) return [];
  const errorsWith = async (rewrites: readonly Rewrite[]): Promise<number> => {
    const pieces = await piecesOf(path, replaceIn(source, rewrites));
    await freeTrees();
    return pieces.reduce((sum, { root }) => sum + countSyntaxErrors(root), 0);
  };
  const limit = await errorsWith([]);
  const accepted: Rewrite[] = [];
  const admit = async (rewrites: readonly Rewrite[]): Promise<void> => {
    if ((await errorsWith([...accepted, ...rewrites])) <= limit)
      for (const rewrite of rewrites) accepted.push(rewrite);
    else if (rewrites.length > 1) {
      await admit(rewrites.slice(0, rewrites.length >> 1));
      await admit(rewrites.slice(rewrites.length >> 1));
    } else for (const rewrite of rewrites) held.set(rewrite, "the result would not parse");
  };
  // Where the outer ones are all held back, those inside them get their turn.
  while (accepted.length === 0) {
    const outermost = disjoint(wanted.filter((rewrite) => !held.has(rewrite)));
    if (outermost.length === 0) break;
    await admit(outermost);
  }
  return accepted;
}
