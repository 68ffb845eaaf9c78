import { importsIn } from "../facts/imports.ts";
import type { Tree } from "../files/tree.ts";
import { importEditsFor } from "../lang/editors.ts";
import type { NeededImport } from "../lang/import-edits.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Finding } from "../scan/finding.ts";
import { piecesOf } from "../scan/pieces.ts";
import { replaceIn } from "../scan/replacement.ts";
import type { Rewrite } from "./fix-meaning.ts";
import { wordsIn } from "./fix-outline.ts";
import { closesCycle } from "./import-cycles.ts";
import { type Module, moduleOf } from "./module.ts";
import { withoutOrphans } from "./orphans.ts";

/** The rule's imports that this rewrite's text makes use of. */
function importsOf({ finding, text }: Rewrite): NeededImport[] {
  const edits = importEditsFor(finding.path);
  const isUsed = (needed: NeededImport): boolean =>
    !edits || wordsIn(text).has(edits.nameOf(needed).replace(/\..*/, ""));
  return (finding.document.metadata?.imports ?? []).filter(isUsed);
}

/** What a file imports under the imported thing's own name, for a language whose imports we read but do not write. */
async function importsSpeltIn(path: string, source: string): Promise<NeededImport[]> {
  const imports = (await piecesOf(path, source)).flatMap(({ root }) => importsIn(root, path));
  return imports.flatMap(
    (one) => (one.local === one.path.at(-1) && syntaxOfPath(path)?.names.needed(one)) || [],
  );
}

/** The findings whose fixes need an import that cannot be had, each with the reason. */
export async function importObstacles(
  tree: Tree,
  path: string,
  source: string,
  rewrites: readonly Rewrite[],
): Promise<Map<Finding, string>> {
  const sites = rewrites.flatMap((rewrite) => importsOf(rewrite).map((needed) => ({ rewrite, needed })));
  const module = sites.length > 0 ? await moduleOf(tree, path, source) : undefined;
  const obstacles = new Map<Finding, string>();
  const claimed = new Map<string, string>();
  const present = module || sites.length === 0 ? [] : await importsSpeltIn(path, source);
  for (const { rewrite, needed } of sites) {
    if (present.some((each) => each.module === needed.module && each.name === needed.name)) continue;
    const obstacle = module
      ? await obstacleTo(needed, module, rewrite.start, claimed)
      : "imports cannot be added to such a file";
    if (obstacle) obstacles.set(rewrite.finding, `it needs an import from ${needed.module}, but ${obstacle}`);
  }
  return obstacles;
}

/** `claimed` has the module of each name that an earlier fix is about to import. */
async function obstacleTo(
  needed: NeededImport,
  module: Module,
  offset: number,
  claimed: Map<string, string>,
): Promise<string | undefined> {
  const { edits } = module;
  const standing = module.standingOf(needed, offset);
  if (standing === "present") return undefined;
  const importer = module.importerAt(offset);
  const obstacle = await edits.obstacle?.(importer, needed);
  if (obstacle) return obstacle;
  const name = edits.nameOf(needed);
  if (standing === "taken" || (claimed.get(name) ?? needed.module) !== needed.module)
    return `${name} means something else here`;
  if (await closesCycle(importer, edits, needed)) return "that module imports this one";
  claimed.set(name, needed.module);
  return undefined;
}

/** Applies rewrites that are in order and do not overlap, adds the imports that they need, and drops orphans. */
export async function rewriteWithImports(
  tree: Tree,
  path: string,
  before: string,
  rewrites: readonly Rewrite[],
): Promise<string> {
  let source = replaceIn(before, rewrites);
  const original = await moduleOf(tree, path, before);
  if (!original) return source;
  let shift = 0;
  const sites = rewrites.flatMap((rewrite) => {
    const offset = rewrite.start + shift;
    shift += rewrite.text.length - (rewrite.end - rewrite.start);
    return importsOf(rewrite).map((needed) => ({ offset, needed }));
  });
  let module: Module | undefined;
  for (const site of sites) {
    module ??= await moduleOf(tree, path, source);
    if (!module || module.standingOf(site.needed, site.offset) === "present") continue;
    const { at, text: lines } = await module.edits.add(module.importerAt(site.offset), site.needed);
    const text = before.includes("\r\n") ? lines.replaceAll("\n", "\r\n") : lines;
    source = replaceIn(source, [{ start: at, end: at, text }]);
    for (const later of sites) if (later.offset >= at) later.offset += text.length;
    module = undefined;
  }
  return withoutOrphans(
    tree,
    original,
    rewrites.map(({ start, end }) => before.slice(start, end)).join("\n"),
    source,
  );
}
