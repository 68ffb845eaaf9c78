import { anchorKey } from "../../src/facts/anchor.ts";
import { Code } from "../../src/facts/code.ts";
import { factsOf } from "../../src/facts/kinds.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";
import { changeBetween } from "../../src/learn/examples.ts";
import { SiteTable } from "../../src/learn/sites.ts";
import { commitOf } from "./commits.ts";

/** A file with the code as the body of a function. */
export const fileOf = (path, body, imports = []) => syntaxOfPath(path).sample({ imports, body });

/** The edits of some fixes, each `[path, before, after]` and a commit of its own. */
export const editsOf = (fixes, imports = []) =>
  fixes.flatMap(([path, ...bodies], index) => {
    const [before, after] = bodies.map((body) => fileOf(path, body, imports));
    const change = changeBetween(syntaxOfPath(path), path, { before, after });
    const commit = commitOf(index, "Fix a crash", { changes: [change] });
    return change.edits.map((edit) => ({ edit, change, commit }));
  });

/** Today's code, from each path's body. */
export function indexOfBodies(bodies) {
  const sites = Object.entries(bodies).flatMap(([path, body]) => {
    const syntax = syntaxOfPath(path);
    return new Code(syntax, syntax.language.dialects[0], path, fileOf(path, body)).sites.map((site) => ({
      key: anchorKey(site.anchor),
      path,
      line: site.node.line,
      facts: factsOf(site),
    }));
  });
  const at = (anchors) => sites.filter(({ key }) => anchors.map(anchorKey).includes(key));
  return {
    tableOf: (anchors) => new SiteTable(at(anchors)),
    uses: (anchor) => at([anchor]).length,
    filesWith: (anchor) => new Set(at([anchor]).map(({ path }) => path)).size,
    hasFolder: (folder) => Object.keys(bodies).some((path) => path.startsWith(folder)),
  };
}
