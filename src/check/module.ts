import { configOf, findAll, type Node } from "../engine/engine.ts";
import { type Binding, type Bindings, bindingsIn } from "../facts/bindings.ts";
import { type ImportStatement, importStatementsIn } from "../facts/imports.ts";
import type { Tree } from "../files/tree.ts";
import { importEditsFor } from "../lang/editors.ts";
import type { ImportEdits, Importer, NeededImport, Source, Statement } from "../lang/import-edits.ts";
import { importReaders } from "../lang/import-readers.ts";
import { EVERY_NAME } from "../lang/imports.ts";
import type { Dialect } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import type { Import } from "../lang/names.ts";
import { scopeTables } from "../lang/scope-tables.ts";
import { modulesIn } from "../scan/pieces.ts";
import { descentIn } from "../scan/places.ts";
import { holds, spanOf } from "../scan/replacement.ts";

/** A file's text, parsed to answer questions about its imports and names. */
export interface Module {
  path: string;
  source: string;
  root: Node;
  dialect: Dialect;
  edits: ImportEdits;
  statements: readonly ImportStatement[];
  /** The innermost module that holds the offset. */
  importerAt(offset: number): Importer;
  /** Whether the import's name has the import's meaning at the offset, has another in the module, or has none. */
  standingOf(needed: NeededImport, offset: number): "present" | "taken" | "free";
  /** Whether the import always runs, and gives values. */
  isFirm(statement: Node): boolean;
}

/** What these names mean in a tree. Nothing for a language whose scopes are not known. */
export function namesIn(
  { root, dialect }: { root: Node; dialect: Dialect },
  path: string,
  names: Iterable<string>,
): Bindings | undefined {
  const { id } = languageOf(dialect);
  const [reader, scopes] = [importReaders[id], scopeTables[id]];
  return reader && scopes && bindingsIn(root, new Set(names), importStatementsIn(root, path, reader), scopes);
}

/** Nothing for a language without imports, or for code inside an HTML page. */
export async function moduleOf(tree: Tree, path: string, source: string): Promise<Module | undefined> {
  const edits = importEditsFor(path);
  const [piece] = edits ? await modulesIn(path, source) : [];
  const id = piece ? languageOf(piece.dialect).id : "";
  const [reader, scopes] = [importReaders[id], scopeTables[id]];
  if (!edits || !piece || !reader || !scopes) return undefined;
  const { root, dialect } = piece;
  const statements = importStatementsIn(root, path, reader);
  const bodies = edits.moduleKind
    ? findAll(root, { rule: { kind: edits.moduleKind } }).flatMap((node) => node.field("body") ?? [])
    : [];
  const bodyAt = (offset: number): Node =>
    bodies.findLast((body) => holds(spanOf(body), { start: offset, end: offset })) ?? root;
  const children = new Map<Node, Statement[]>();
  const importerAt = (offset: number): Importer => {
    const body = bodyAt(offset);
    const listed = children.get(body) ?? body.children().map(statementOf);
    children.set(body, listed);
    return { path, source, tree, offset, statements: listed };
  };
  const isFirm = (statement: Node): boolean =>
    !edits.partial || !statement.matches(configOf({ rule: edits.partial }));
  const descent = descentIn(root);
  const known = new Map<string, Bindings>();

  const standingOf: Module["standingOf"] = (needed, offset) => {
    const fullName = edits.nameOf(needed);
    const name = fullName.replace(/\..*/, "");
    const names = known.get(name) ?? bindingsIn(root, new Set([name]), statements, scopes);
    known.set(name, names);
    const origin = originOf(edits, path, needed);
    const wanted = scopes.spellings(origin).map(String);
    const gives = (one: Import): boolean => {
      const own = scopes.spellings(one).map(String);
      return wanted.includes(own[0] ?? "") || own.includes(wanted[0] ?? "");
    };
    const isHere = (node: Node): boolean => bodyAt(spanOf(node).start) === bodyAt(offset);
    const site = descent(offset).at(-1) ?? root;
    const isInTime = (node: Node): boolean =>
      spanOf(node).start < offset || !edits.runsInOrder?.test(String(node.kind())) || isInFunction(site);
    const works = (node: Node): boolean => isFirm(node) && isInTime(node);
    const bindings = names.at(name, site).filter(({ node }) => isHere(node));
    // `import a.b` binds `a`, as `import a.c` does.
    if (
      name !== fullName &&
      bindings.length > 0 &&
      bindings.every(({ imported }) => imported?.module === name)
    )
      return bindings.some(({ node }) => node.text().includes(fullName) && works(node)) ? "present" : "free";
    const isIt = ({ imported, node }: Binding): boolean =>
      imported !== undefined && gives(imported) && works(node) && !edits.isTypeOnly?.(node.text(), name);
    if (bindings.length > 0) return bindings.some(isIt) ? "present" : "taken";
    const isAmongAll = ({ node, imports }: ImportStatement): boolean =>
      imports.some((one) => one.local === EVERY_NAME && gives({ ...one, path: [...one.path, name] })) &&
      node.parent()?.id() === bodyAt(offset).id() &&
      works(node);
    if (edits.isImplicit?.(importerAt(offset), needed) || statements.some(isAmongAll)) return "present";
    // A built-in, or a name of the same package, that the import would hide.
    return names.mentions.some(({ bindings, chain }) => bindings.length === 0 && isHere(chain[0]))
      ? "taken"
      : "free";
  };
  return { path, source, root, dialect, edits, statements, importerAt, standingOf, isFirm };
}

function statementOf(node: Node): Statement {
  return { kind: String(node.kind()), text: node.text(), ...spanOf(node) };
}

export const originOf = (edits: ImportEdits, path: string, needed: NeededImport): Source =>
  edits.originOf?.(path, needed) ?? { module: needed.module, path: needed.name ? [needed.name] : [] };

export const isInFunction = (node: Node): boolean =>
  node.ancestors().some((each) => /function|method_definition|lambda/.test(String(each.kind())));
