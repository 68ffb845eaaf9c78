import type { Node } from "../engine/engine.ts";
import { type Binding, bindingsIn, type Mention } from "../facts/bindings.ts";
import { importStatementsIn } from "../facts/imports.ts";
import { importReaders } from "../lang/import-readers.ts";
import { EVERY_NAME } from "../lang/imports.ts";
import { languageOf } from "../lang/languages.ts";
import type { Origin } from "../lang/names.ts";
import { scopeTables } from "../lang/scope-tables.ts";
import type { Scopes } from "../lang/scopes.ts";
import type { RuleDocument } from "../rule/rule.ts";
import type { Replacement } from "./replacement.ts";
import { NAME, type Target } from "./resolve-targets.ts";

type Named = Required<Origin>;

/** How a file's names relate to a rule's targets. */
export interface Resolution {
  /** In order. They make the file spell each target as the rule does, and nothing else so. */
  edits: Replacement[];
  /** Where the file declares something of its own under a target's name. */
  declarations: Replacement[];
  /** Whether the rule's spelling of a target means that target at a node. Nothing where the file does not say. */
  holdsAt(target: Target, node: Node): boolean | undefined;
}

export function resolutionOf(
  root: Node,
  path: string,
  document: RuleDocument,
  targets: readonly Target[],
): Resolution | undefined {
  const { id } = languageOf(document.dialect);
  const [scopes, reader] = [scopeTables[id], importReaders[id]];
  if (!scopes || !reader) return undefined;
  const statements = importStatementsIn(root, path, reader).map(({ node, imports }) => ({
    node,
    imports: path ? imports : imports.map((one) => ({ ...one, module: placed(one.module, targets) })),
  }));
  const related = statements
    .flatMap(({ imports }) => imports)
    .filter((one) => targets.some((target) => surplus(one, target, scopes) !== undefined));
  const wildcards = related.filter(({ local }) => local === EVERY_NAME);
  const members = new Set(
    wildcards.length > 0 ? targets.flatMap(({ spelled }) => membersNamed(document, spelled)) : [],
  );
  const names = [
    ...targets.flatMap(({ spelled, module, spellings }) => [
      spelled,
      ...spellings.flat(),
      ...(module ? [] : (scopes.globalOwners ?? [])),
    ]),
    ...related.map(({ local }) => local),
    ...members,
  ];
  const { mentions, at } = bindingsIn(
    root,
    new Set(names.filter((name) => NAME.test(name))),
    statements,
    scopes,
  );

  const home = path && scopes.moduleOf?.(path);
  const isTarget = ({ imported, name, scope }: Binding, target: Target): boolean => {
    const origin = imported ?? (home && scope === root ? { module: home, path: [name] } : undefined);
    return origin !== undefined && surplus(origin, target, scopes) === 0;
  };
  const originsOf = ({ name, bindings }: Mention): Named[] => {
    if (bindings.length > 0) return bindings.flatMap(({ imported }) => imported ?? []);
    if (targets.some(({ spelled }) => spelled === name)) return [{ module: name, path: [] }];
    // Any name may have come from a wildcard, so only those that the rule or a target has are taken to.
    const guesses = wildcards
      .filter((one) => members.has(name) || targets.some((target) => (surplus(one, target, scopes) ?? 0) < 0))
      .map(({ module, path }) => ({ module, path: [...path, name] }));
    return [{ module: name, path: [] }, ...guesses];
  };

  const resolution: Resolution = {
    edits: [],
    declarations: [],
    holdsAt(target, node) {
      const bindings = at(target.spelled, node);
      return bindings.length > 0 ? bindings.some((binding) => isTarget(binding, target)) : undefined;
    },
  };
  for (const mention of mentions) {
    const { name, chain, bindings, declares } = mention;
    const own = targets.find(({ spelled }) => spelled === name);
    const edit = respelled(mention, originsOf(mention), targets, scopes);
    if (edit) {
      if (edit.text !== name || edit.end - edit.start !== name.length) resolution.edits.push(edit);
    } else if (own && bindings.length > 0 && !bindings.some((binding) => isTarget(binding, own))) {
      // A function keeps its name, by which a rule may exempt it.
      const isFunction = declares?.node.field("body") && declares.node.field("name")?.id() === chain[0].id();
      resolution[isFunction ? "declarations" : "edits"].push(replacing(chain[0], chain[0], disguised(name)));
    }
  }
  return resolution;
}

/** Of the same case, which decides what Go exports. */
const disguised = (name: string): string => name.replace(/./g, (sign) => (/\p{Lu}/u.test(sign) ? "Z" : "z"));

const replacing = (first: Node, last: Node, text: string): Replacement => ({
  start: first.range().start.index,
  end: last.range().end.index,
  text,
});

/** A fixture lies in no folder, so its relative import is of any module that ends so. */
const placed = (module: string, targets: readonly Target[]): string =>
  (module.startsWith("/") && targets.find((target) => target.module?.endsWith(module))?.module) || module;

/** How many segments the origin goes on after the target, or stops before it. Nothing where they part. */
function surplus(origin: Named, target: Target, scopes: Scopes): number | undefined {
  const spellings = scopes.spellings(origin);
  // Two modules may share a short form, so one side must be the full name.
  const pairs = [
    ...spellings.map((each) => [each, target.spellings[0]]),
    ...target.spellings.slice(1).map((each) => [spellings[0], each]),
  ];
  const differences = pairs.flatMap(([ours = [], theirs = []]) =>
    ours.every((segment, index) => index >= theirs.length || segment === theirs[index])
      ? ours.length - theirs.length
      : [],
  );
  return differences.length > 0 ? Math.max(...differences) : undefined;
}

/** The mention in the rule's spelling, if it reaches a target. Of two, the longer target wins. */
function respelled(
  { name, chain, members }: Mention,
  origins: Named[],
  targets: readonly Target[],
  scopes: Scopes,
): Replacement | undefined {
  const [best] = origins
    .map(({ module, path }) => ({ module, path: [...path, ...members] }))
    .flatMap((origin) =>
      targets.map((target) => ({ origin, target, left: surplus(origin, target, scopes) ?? -1 })),
    )
    .filter(({ left }) => left >= 0)
    .sort((a, b) => a.left - b.left || Number(b.target.spelled === name) - Number(a.target.spelled === name));
  if (!best) return undefined;
  const { origin, target, left } = best;
  // `from os.path import join` leaves `path.join` to be written out after the target `os`.
  const [whole = []] = scopes.spellings(origin);
  const unwritten = whole.slice(whole.length - left, whole.length - members.length);
  return replacing(
    chain[0],
    chain[members.length - left] ?? chain[0],
    [target.spelled, ...unwritten].join(scopes.separator),
  );
}

/** The words that a rule has after a name, or all its words where it never spells the two together. */
function membersNamed({ rule, utils, constraints }: RuleDocument, owner: string): string[] {
  const text = JSON.stringify([rule, utils, constraints], (key, value) =>
    key === "kind" || key === "field" ? undefined : value,
  );
  const together = text.split(owner).flatMap((after) => /^\\*[.:][\w\\.:|(?]+/.exec(after) ?? []);
  return (together.length > 0 ? together.join(" ") : text).match(/\w+\b(?!":)/g) ?? [];
}
