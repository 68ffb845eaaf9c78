import { findAll, type Node } from "../engine/engine.ts";
import { groupBy } from "../group.ts";
import type { Import } from "../lang/names.ts";
import type { Binder, Place, Scopes } from "../lang/scopes.ts";
import type { ImportStatement } from "./imports.ts";

/** A declaration or an import of a name. */
export interface Binding {
  name: string;
  /** The declaring construct, or the importing statement. */
  node: Node;
  scope: Node;
  /** The offsets between which the name holds. */
  from: number;
  to: number;
  spaces?: readonly string[];
  imported?: Import;
}

/** An identifier that declares a name, or refers to one that is in scope. */
export interface Mention {
  name: string;
  /** The identifier, and then what each member makes of it: `os`, `os.path`, `os.path.join`. */
  chain: [Node, ...Node[]];
  members: string[];
  /** The binding that it makes, if it is a declaration. */
  declares?: Binding;
  /** What it may mean: several things in `try: import a`, `except: a = None`, and none if the file does not say. */
  bindings: Binding[];
}

export interface Bindings {
  mentions: Mention[];
  /** What one of the names would mean at a node. */
  at(name: string, node: Node): Binding[];
}

const kindOf = (node: Node): string => String(node.kind());
const startOf = (node: Node): number => node.range().start.index;
const endOf = (node: Node): number => node.range().end.index;

/** What some names mean throughout one file. Only their identifiers are visited, since a walk of the tree is slow. */
export function bindingsIn(
  root: Node,
  names: ReadonlySet<string>,
  statements: readonly ImportStatement[],
  scopes: Scopes,
): Bindings {
  const spans = statements.map(({ node }) => node.range());
  const regex = `^(?:${[...names].map((name) => name.replace(/[^\p{L}\d_]/gu, "\\$&")).join("|")})$`;
  const found = findAll(root, { rule: { regex } }).flatMap((node) => {
    const [start, parent] = [startOf(node), node.parent()];
    const isImported = spans.some((span) => span.start.index <= start && start < span.end.index);
    if (isImported || !parent || !scopes.identifiers.includes(kindOf(node))) return [];
    const isMember = scopes.qualified.includes(kindOf(parent)) && startOf(parent) < start;
    if (isMember || placeOf(node, parent, scopes.labels)) return [];
    return { node, parent, name: node.text(), declares: declarationOf(node, root, scopes) };
  });
  const imported = importedBindings(root, statements, scopes, (name) => names.has(name));
  const byName = groupBy(
    [...imported, ...found.flatMap(({ declares }) => declares ?? [])],
    ({ name }) => name,
  );
  const at = (name: string, node: Node, space?: string): Binding[] =>
    visibleAt(
      node,
      (byName.get(name) ?? []).filter(({ spaces }) => !space || !spaces || spaces.includes(space)),
      scopes,
    );
  const mentions = found.map(({ node, parent, name, declares }): Mention => {
    const { chain, members } = chainFrom(node, scopes);
    const space = scopes.spaceOf?.(kindOf(node), kindOf(parent), members.length > 0);
    return { name, chain, members, declares, bindings: declares ? [declares] : at(name, node, space) };
  });
  return { mentions, at };
}

export function importedBindings(
  root: Node,
  statements: readonly ImportStatement[],
  scopes: Scopes,
  isWanted: (name: string) => boolean = () => true,
): Binding[] {
  return statements.flatMap(({ node, imports }) =>
    imports
      .filter(({ local }) => isWanted(local))
      .map((one): Binding => {
        const scope = nearest(node, scopes.importScopes) ?? root;
        return { name: one.local, node, scope, from: startOf(scope), to: endOf(scope), imported: one };
      }),
  );
}

function nearest(node: Node, kinds: readonly string[]): Node | undefined {
  return kinds.length > 0 ? node.ancestors().find((ancestor) => kinds.includes(kindOf(ancestor))) : undefined;
}

function placeOf<One extends Place>(node: Node, parent: Node, places: readonly One[]): One | undefined {
  const parentKind = kindOf(parent);
  const isIn = (field: string): boolean =>
    parent.fieldChildren(field).some((child) => child.id() === node.id());
  return places.find(
    ({ kind, field, except }) => kind === parentKind && (!field || isIn(field)) && !(except && isIn(except)),
  );
}

export function declarationOf(identifier: Node, root: Node, scopes: Scopes): Binding | undefined {
  for (let node = identifier, parent = node.parent(); parent; node = parent, parent = node.parent()) {
    const binder = placeOf(node, parent, scopes.binders);
    if (binder) return bindingOf(identifier.text(), parent, binder, root);
    if (!placeOf(node, parent, scopes.patterns)) break;
  }
  return undefined;
}

function bindingOf(name: string, node: Node, binder: Binder, root: Node): Binding {
  const { within, spaces } = binder;
  const scope = within ? (nearest(node, within) ?? root) : node;
  // At the top of a file, a name may be used before it is declared.
  const holds = scope === root ? undefined : binder.holds;
  const region = holds === "inBody" ? scope.field("body") : scope;
  // A signature has no body, so its parameters hide nothing.
  if (!region) return { name, node, scope, from: 0, to: 0, spaces };
  return {
    name,
    node,
    scope,
    from: holds === "afterwards" ? endOf(node) : startOf(region),
    to: endOf(region),
    spaces,
  };
}

function chainFrom(identifier: Node, { qualified }: Scopes): Pick<Mention, "chain" | "members"> {
  const chain: Mention["chain"] = [identifier];
  const members: string[] = [];
  for (let node = identifier, parent = node.parent(); parent; node = parent, parent = node.parent()) {
    if (!qualified.includes(kindOf(parent))) break;
    const member = parent.field("name") ?? parent.children().at(-1);
    if (!member || startOf(member) < endOf(node)) break;
    members.push(member.text());
    // In Java, a call holds its owner, its name and its arguments side by side.
    const isWhole = endOf(member) === endOf(parent);
    chain.push(isWhole ? parent : member);
    if (!isWhole) break;
  }
  return { chain, members };
}

/** The bindings of the innermost scope that has any, less those that a later declaration has undone. */
export function visibleAt(
  node: Node,
  bindings: readonly Binding[],
  { closed, branches = [] }: Scopes,
): Binding[] {
  const offset = startOf(node);
  const hasRun = ({ node: binder }: Binding): boolean => {
    const body = binder.field("body");
    return (body ? startOf(body) : endOf(binder)) <= offset;
  };
  const isShut = (binding: Binding): boolean => {
    if (!closed?.kinds.includes(kindOf(binding.scope))) return false;
    return !hasRun(binding) || nearest(node, closed.to)?.id() !== binding.scope.id();
  };
  const visible = bindings.filter((each) => each.from <= offset && offset < each.to && !isShut(each));
  if (visible.length < 2) return visible;
  const size = ({ scope }: Binding): number => endOf(scope) - startOf(scope);
  const least = Math.min(...visible.map(size));
  const inner = visible
    .filter((each) => size(each) === least)
    .sort((a, b) => startOf(a.node) - startOf(b.node));
  const run = inner.some(hasRun) ? inner.filter(hasRun) : inner;
  const last = run.findLastIndex(({ imported, node: binder }) => !imported && !nearest(binder, branches));
  return run.slice(Math.max(last, 0));
}
