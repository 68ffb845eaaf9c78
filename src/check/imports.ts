import type { Tree } from "../files/tree.ts";
import { importEditsFor } from "../lang/import-editors.ts";
import type { ImportEdits, NeededImport } from "../lang/import-edits.ts";
import type { Finding } from "../scan/finding.ts";
import { type Replacement, replaceIn } from "../scan/replacement.ts";
import { type Module, moduleOf } from "./module.ts";

/** A finding's fix, about to be applied. */
export interface Rewrite extends Replacement {
  finding: Finding;
}

/** The rule's imports that this rewrite's text makes use of. */
function importsOf({ finding, text }: Rewrite, edits: ImportEdits | undefined): NeededImport[] {
  const words = new Set(text.match(/[\p{L}\d_$]+/gu));
  const isUsed = (needed: NeededImport): boolean =>
    !edits || words.has(edits.nameOf(needed).replace(/\..*/, ""));
  return (finding.document.metadata?.imports ?? []).filter(isUsed);
}

/** The rewrites whose imports cannot be had, each with the reason. */
export async function importObstacles(
  tree: Tree,
  path: string,
  source: string,
  rewrites: readonly Rewrite[],
): Promise<Map<Rewrite, string>> {
  const edits = importEditsFor(path);
  const obstacles = new Map<Rewrite, string>();
  let module: Module | undefined;
  for (const rewrite of rewrites) {
    for (const needed of importsOf(rewrite, edits)) {
      let obstacle: string | undefined = "imports cannot be added to such a file";
      if (edits) {
        module ??= await moduleOf(tree, path, source, edits);
        obstacle = await obstacleTo(needed, module, edits, rewrite.start);
      }
      if (obstacle) obstacles.set(rewrite, `it needs an import from ${needed.module}, but ${obstacle}`);
    }
  }
  return obstacles;
}

async function obstacleTo(
  needed: NeededImport,
  module: Module,
  edits: ImportEdits,
  offset: number,
): Promise<string | undefined> {
  const importer = module.importerAt(offset);
  if (await edits.isPresent(importer, needed)) return undefined;
  const name = edits.nameOf(needed);
  return (
    (await edits.obstacle?.(importer, needed)) ??
    (module.isTaken(name, offset) ? `${name} means something else here` : undefined)
  );
}

/** Applies rewrites that are in order and do not overlap, adds the imports that they need, and drops orphans. */
export async function rewriteWithImports(
  tree: Tree,
  path: string,
  before: string,
  rewrites: readonly Rewrite[],
): Promise<string> {
  let source = replaceIn(before, rewrites);
  const edits = importEditsFor(path);
  if (!edits) return source;
  let shift = 0;
  const sites = rewrites.flatMap((rewrite) => {
    const offset = rewrite.start + shift;
    shift += rewrite.text.length - (rewrite.end - rewrite.start);
    return importsOf(rewrite, edits).map((needed) => ({ offset, needed }));
  });
  let module: Module | undefined;
  for (const site of sites) {
    module ??= await moduleOf(tree, path, source, edits);
    const importer = module.importerAt(site.offset);
    if (await edits.isPresent(importer, site.needed)) continue;
    const { at, text: lines } = await edits.add(importer, site.needed);
    const text = before.includes("\r\n") ? lines.replaceAll("\n", "\r\n") : lines;
    source = replaceIn(source, [{ start: at, end: at, text }]);
    for (const later of sites) if (later.offset >= at) later.offset += text.length;
    module = undefined;
  }
  return edits.orphan
    ? withoutOrphans(tree, path, await moduleOf(tree, path, before, edits), source, edits)
    : source;
}

/** An import that was unused before is not ours to remove. */
async function withoutOrphans(
  tree: Tree,
  path: string,
  before: Module,
  source: string,
  edits: ImportEdits,
): Promise<string> {
  const after = await moduleOf(tree, path, source, edits);
  const span = edits.orphan?.(
    after.importerAt(0),
    (name) => before.selectsFrom(name) && !after.selectsFrom(name),
  );
  return span
    ? withoutOrphans(tree, path, before, replaceIn(source, [{ ...span, text: "" }]), edits)
    : source;
}
