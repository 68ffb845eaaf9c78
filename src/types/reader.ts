import { posix } from "node:path";
import { findAll, type Node } from "../engine/engine.ts";
import { type Binding, declarationOf, importedBindings, visibleAt } from "../facts/bindings.ts";
import { inDialect } from "../facts/dialect.ts";
import { importStatementsIn } from "../facts/imports.ts";
import { groupBy } from "../group.ts";
import { importReaders } from "../lang/import-readers.ts";
import { EVERY_NAME } from "../lang/imports.ts";
import type { Dialect } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import type { Query } from "../lang/query.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import { either, instance, type Members, named, type Term } from "../lang/terms.ts";
import { kindOf, type Reader, type Readings, type TypedNode, type Typing } from "../lang/typing.ts";
import { once, onceEach } from "../once.ts";
import { holds, spanOf } from "../scan/replacement.ts";
import { layoutOf } from "./layout.ts";

/** A term holds those of the variables that it uses, so one for `a = b; b = c; …` must end somewhere. */
const MAX_VARIABLES = 60;
const MAX_DEPTH = 200;

export interface FileReader extends Reader {
  find(node: TypedNode | null | undefined, ...kinds: string[]): Node[];
  /** The modules from which the file imports every name. */
  wildcards(): Term[];
  /** What an identifier declares, if it is a declaration. */
  declaredBy(identifier: Node): Term | undefined;
}

/** A table hands back only the nodes that it was given. */
const nodeOf = (node: TypedNode): Node => node as Node;

const anyOf = (kinds: readonly string[]): Query => ({ kind: [...new Set(kinds)].join(", ") });

export function readerOf(root: Node, dialect: Dialect, path: string, typing: Typing): FileReader {
  const { scopes } = typing;
  const find = (node: TypedNode | null | undefined, ...kinds: string[]): Node[] =>
    node && kinds.length > 0 ? findAll(nodeOf(node), { rule: inDialect(dialect, anyOf(kinds)) }) : [];
  const reader = importReaders[languageOf(dialect).id];
  const statements = reader ? importStatementsIn(root, path, reader) : [];
  const spans = statements.map(({ node }) => spanOf(node));
  const imports = groupBy(importedBindings(root, statements, scopes), ({ name }) => name);
  // What a function's body declares is known only there, so a body is searched only when a question leads into it.
  const layout = once(() =>
    layoutOf(root, find(root, ...(syntaxOf(languageOf(dialect))?.nodes.functions ?? []))),
  );
  const identifiers = new Map<Binding, Node>();
  const declaredIn = onceEach((body: Node | undefined) => {
    const inside = anyOf([...scopes.binders, ...scopes.patterns].map(({ kind }) => kind));
    const rule = inDialect(dialect, { ...anyOf(scopes.identifiers), inside });
    // These may declare something, and each is looked at only when its name is asked for.
    const found = (body ? [body] : layout().outside).flatMap((node) =>
      !node.isLeaf() ? findAll(node, { rule }) : scopes.identifiers.includes(kindOf(node)) ? node : [],
    );
    const candidates = groupBy(found, (node) => node.text());
    const named = onceEach((name: string): Binding[] =>
      (candidates.get(name) ?? []).flatMap((node) => {
        const binding = declarationOf(node, root, scopes);
        const own = binding && spanOf(node);
        if (!binding || !own || spans.some((span) => holds(span, own))) return [];
        identifiers.set(binding, node);
        return binding;
      }),
    );
    return { names: [...candidates.keys()], named };
  });
  const bindingsWithin = (body: Node | undefined, name: string): Binding[] => [
    ...(imports.get(name) ?? []),
    ...declaredIn(undefined).named(name),
    ...(body ? declaredIn(body).named(name) : []),
  ];
  const bindingsOf = (name: string, at: Node): Binding[] => bindingsWithin(layout().bodyAround(at), name);
  const byScope = onceEach((body: Node | undefined) =>
    groupBy(
      [...new Set([...imports.keys(), ...declaredIn(body).names])].flatMap((name) =>
        bindingsWithin(body, name),
      ),
      ({ scope }) => scope.id(),
    ),
  );
  const assignments = once(() =>
    groupBy(find(root, ...(typing.assignment ? [typing.assignment] : [])), (node) =>
      node.field("left")?.text(),
    ),
  );

  const guards = once(() =>
    groupBy(
      find(root, ...Object.keys(typing.guards ?? {})).flatMap(
        (node) => typing.guards?.[kindOf(node)]?.(node, read) ?? [],
      ),
      ({ name }) => name,
    ),
  );

  const open = new Set<Binding>();
  let [depth, variables] = [0, 0];
  const nested = (work: () => Term): Term => {
    if (depth === 0) variables = 0;
    if (depth > MAX_DEPTH) return null;
    depth++;
    const term = work();
    depth--;
    return term;
  };
  const by =
    (readings: Readings<Term>) =>
    (node: TypedNode | null | undefined): Term =>
      node ? nested(() => readings[kindOf(node)]?.(node, read) ?? null) : null;

  const statedBy = (binding: Binding): Term | undefined => {
    const name = identifiers.get(binding);
    return name && typing.stated?.({ binder: binding.node, name }, read);
  };
  const declare = (binding: Binding, use?: TypedNode): Term => {
    const { node: binder, imported, scope } = binding;
    if (imported) return typing.imported(imported, binder, read);
    const name = identifiers.get(binding) ?? binder;
    // The type that one declaration states holds for the variable, whatever it is given later.
    const siblings = typing.runsInOrder
      ? bindingsWithin(layout().bodyAround(scope.field("body") ?? scope), binding.name).filter(
          (each) => each.scope.id() === scope.id(),
        )
      : [binding];
    const stated = siblings.map(statedBy).find((term) => term !== undefined);
    const later = (): Term[] =>
      (assignments().get(binding.name) ?? [])
        .filter((node) => visibleAt(node, bindingsOf(binding.name, node), scopes).includes(binding))
        .map((node) => read.value(node.field("right")));
    const of =
      stated !== undefined
        ? stated
        : either([typing.declarations[kindOf(binder)]?.({ binder, name, use }, read) ?? null, ...later()]);
    return { op: "declaration", of, isDeprecated: typing.isDeprecated(binder) };
  };
  const termOf = (binding: Binding, use?: TypedNode): Term =>
    nested(() => {
      if (!binding.imported && variables++ > MAX_VARIABLES) return null;
      open.add(binding);
      const term = declare(binding, use);
      open.delete(binding);
      return term;
    });

  const read: FileReader = {
    folder: posix.dirname(`/${path}`),
    value: by(typing.values),
    type: by(typing.types),
    bound(name, at, space) {
      const all = bindingsOf(name, nodeOf(at)).filter(
        ({ spaces }) => !space || !spaces || spaces.includes(space),
      );
      const isTop = ({ scope, imported }: Binding): boolean => !imported && scope.id() === root.id();
      // What is being read cannot explain itself, so in `x := x.(type)` the second `x` is an outer one.
      const visible = visibleAt(
        nodeOf(at),
        all.filter((each) => isTop(each) || !open.has(each)),
        scopes,
      );
      if (visible.length === 0) return undefined;
      const isAround = (region: TypedNode | null | undefined, node: TypedNode): boolean =>
        !!region && holds(spanOf(nodeOf(region)), spanOf(nodeOf(node)));
      const guard = guards()
        .get(name)
        ?.findLast(
          ({ region }) => isAround(region, at) && !visible.some(({ node }) => isAround(region, node)),
        );
      if (guard) return { op: "declaration", of: instance(read.value(guard.type)), isDeprecated: false };
      const isAmbiguous =
        typing.runsInOrder && all.filter(isTop).length > 1 && !visible.some((each) => open.has(each));
      return visible.every(isTop) && !isAmbiguous
        ? named(name)
        : either(visible.map((each) => termOf(each, at)));
    },
    name(identifier, space) {
      const name = identifier.text();
      const term = read.bound(name, identifier, space);
      return term === undefined ? named(name) : term;
    },
    declared: (node) => ({ op: "declared", offset: spanOf(nodeOf(node)).start }),
    namesIn: (scope) =>
      ((scope && byScope(layout().bodyAround(nodeOf(scope))).get(scope.id())) ?? [])
        .filter(({ name, imported }) => name !== EVERY_NAME && (!imported || typing.passesImportsOn))
        .map((binding): Members[number] => [binding.name, termOf(binding)]),
    find,
    wildcards: () => (imports.get(EVERY_NAME) ?? []).map((binding) => termOf(binding)),
    declaredBy(identifier) {
      const binding = bindingsOf(identifier.text(), identifier).find(
        (each) => identifiers.get(each)?.id() === identifier.id(),
      );
      return binding && termOf(binding);
    },
  };
  return read;
}
