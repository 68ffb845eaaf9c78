import { findAll, type Node } from "../engine/engine.ts";
import type { Tree } from "../files/tree.ts";
import type { ImportEdits, Importer, Statement } from "../lang/import-edits.ts";
import { piecesOf } from "../scan/pieces.ts";

/** A file's text, parsed to answer questions about its imports and names. */
export interface Module {
  /** The innermost module that holds the offset. */
  importerAt(offset: number): Importer;
  /** Whether the name may already mean something else at the offset, as far as syntax shows. */
  isTaken(name: string, offset: number): boolean;
  /** Whether the code outside the imports takes a member from the name. */
  selectsFrom(name: string): boolean;
}

const NAME_KIND = /^(?:type_|package_|shorthand_property_)?identifier(?:_pattern)?$/;
const FUNCTION_KIND = /function|method|func_literal|lambda|closure|constructor/;

const holds = (node: Node, offset: number): boolean =>
  node.range().start.index <= offset && offset < node.range().end.index;

export async function moduleOf(
  tree: Tree,
  path: string,
  source: string,
  edits: ImportEdits,
): Promise<Module> {
  const root = (await piecesOf(path, source))[0]?.root;
  if (!root) throw new Error(`${path} is in no language.`);
  const bodies = edits.moduleKind
    ? findAll(root, { rule: { kind: edits.moduleKind } }).flatMap((node) => node.field("body") ?? [])
    : [];
  const bodyAt = (offset: number): Node => bodies.findLast((body) => holds(body, offset)) ?? root;
  const importers = new Map<Node, Importer>();
  const names = new Map<string, Node[]>();
  const occurrences = (name: string): Node[] => {
    const nodes =
      names.get(name) ??
      findAll(root, { rule: { regex: `^${name.replace(/[$.]/g, "\\$&")}$` } }).filter((node) =>
        NAME_KIND.test(String(node.kind())),
      );
    names.set(name, nodes);
    return nodes;
  };
  const isImported = (node: Node): boolean =>
    node.ancestors().some((each) => edits.kinds.includes(String(each.kind())));
  const isFollowedBy = (node: Node, sign: RegExp): boolean => sign.test(source.slice(node.range().end.index));

  const isVisible = (node: Node, offset: number): boolean => {
    const { index } = node.range().start;
    if (bodyAt(index) !== bodyAt(offset)) return false;
    // In an import, only a name that ends a path is brought in. Elsewhere, only one that starts a path is in scope.
    const isInScope = isImported(node)
      ? !isFollowedBy(node, /^(\.|::|\s+(as|import)\s)/)
      : !/(?<!\.)\.$|::$/.test(source.slice(Math.max(0, index - 2), index));
    const owner = node
      .ancestors()
      .find(
        (each) =>
          FUNCTION_KIND.test(String(each.kind())) &&
          each.field("body") &&
          each.field("name")?.id() !== node.id(),
      );
    return isInScope && (!owner || holds(owner, offset));
  };

  return {
    importerAt(offset) {
      const body = bodyAt(offset);
      const importer = importers.get(body) ?? {
        path,
        source,
        tree,
        statements: body.children().map(statementOf),
      };
      importers.set(body, importer);
      return importer;
    },
    isTaken: (name, offset) => occurrences(name).some((node) => isVisible(node, offset)),
    selectsFrom: (name) =>
      occurrences(name).some((node) => isFollowedBy(node, /^\s*\./) && !isImported(node)),
  };
}

function statementOf(node: Node): Statement {
  const { start, end } = node.range();
  return { kind: String(node.kind()), text: node.text(), start: start.index, end: end.index };
}
