import { configOf, findAll, type Node } from "../engine/engine.ts";
import type { Tree } from "../files/tree.ts";
import type { Span } from "../lang/import-edits.ts";
import { withLines } from "../lang/import-lines.ts";
import { type Replacement, replaceIn, spanOf } from "../scan/replacement.ts";
import { wordsIn } from "./fix-outline.ts";
import { type Module, moduleOf, namesIn } from "./module.ts";

/** Those of the names that are imported and that the code refers to. */
function usedImports(module: Module, names: readonly string[]): Set<string> {
  const mentions = namesIn(module, module.path, names)?.mentions ?? [];
  return new Set(
    mentions
      .filter(({ members }) => members.length > 0 || !module.edits.namesOnlyQualify)
      .filter(({ bindings }) => bindings.some(({ imported }) => imported))
      .map(({ name }) => name),
  );
}

/** Removes the imports whose last use was in the code that went. One that was unused before is not ours to remove. */
export async function withoutOrphans(
  tree: Tree,
  before: Module,
  gone: string,
  fixed: string,
): Promise<string> {
  const words = wordsIn(gone);
  const locals = before.statements
    .flatMap(({ imports }) => imports.map(({ local }) => local))
    .filter((local) => words.has(local));
  let module = locals.length > 0 ? await moduleOf(tree, before.path, fixed) : undefined;
  if (!module) return fixed;
  const used = usedImports(module, locals);
  for (const name of usedImports(before, locals)) {
    if (used.has(name)) continue;
    while (module) {
      const removal = await removalOf(module, name, gone);
      if (!removal) break;
      module = await moduleOf(tree, module.path, replaceIn(module.source, [removal]));
    }
  }
  return module?.source ?? fixed;
}

async function removalOf(module: Module, name: string, gone: string): Promise<Replacement | undefined> {
  const { root, source, edits, statements } = module;
  const { node, imports = [] } =
    statements.find((each) => each.imports.some(({ local }) => local === name)) ?? {};
  if (!node) return undefined;
  const span = spanOf(node);
  const isMentioned =
    edits.mentions && findAll(root, { rule: edits.mentions }).some((each) => wordsIn(each.text()).has(name));
  const line = source.slice(span.start, span.end + source.slice(span.end).search(/\n|$/));
  if (isMentioned || (await edits.isStillNeeded?.(module.importerAt(span.start), { name, line, gone })))
    return undefined;
  if (edits.pinned && node.matches(configOf({ rule: edits.pinned }))) return undefined;
  if (imports.length > 1) {
    const item =
      edits.itemOf?.(module.importerAt(span.start), name) ?? listItem(bindingLeaf(node, name), node);
    if (!item) return undefined;
    const { start, end } = withLines(source, item);
    const text = source.slice(span.start, start) + source.slice(end, span.end);
    return { ...span, text: edits.tidy?.(text) ?? text };
  }
  // A `require` is one of the declarators of a statement.
  const parent = /declarator/.test(String(node.kind())) ? node.parent() : null;
  return { ...withLines(source, parent ? (listItem(node, parent) ?? spanOf(parent)) : span), text: "" };
}

/** The name where the statement binds it, and not where it is a part of a path. */
const bindingLeaf = (statement: Node, name: string): Node | undefined =>
  findAll(statement, { rule: { regex: `^${name.replaceAll("$", "\\$")}$` } }).findLast(
    (each) =>
      !/^(\.|::?|as)$/.test(each.next()?.text() ?? "") &&
      each.isNamed() &&
      !/string/.test(String(each.kind())),
  );

/** The item of a list that holds the node, with one of its commas. */
function listItem(node: Node | undefined, statement: Node): Span | undefined {
  for (let item = node; item && item.id() !== statement.id(); item = item.parent() ?? undefined) {
    const siblings = item.parent()?.children() ?? [];
    const isCode = (each: Node): boolean => each.isNamed() && !String(each.kind()).includes("comment");
    if (siblings.filter(isCode).length < 2 || !siblings.some((each) => each.kind() === ",")) continue;
    const [previous, next] = [item.prev(), item.next()];
    if (next?.kind() !== ",") return previous?.kind() === "," ? spanOf(previous, item) : spanOf(item);
    const following = next.next();
    const isOnOneLine =
      following && isCode(following) && following.range().start.line === next.range().end.line;
    return { start: spanOf(item).start, end: isOnOneLine ? spanOf(following).start : spanOf(next).end };
  }
  return undefined;
}
