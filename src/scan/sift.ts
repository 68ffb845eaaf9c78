import { readFileSync } from "node:fs";
import { findAll, type Node } from "../engine/engine.ts";
import { findInFiles } from "../engine/files.ts";
import { groupBy } from "../group.ts";
import type { Dialect } from "../lang/language.ts";
import { dialectOfPath } from "../lang/languages.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { runnable } from "./rewrite.ts";
import { type Union, unionOf } from "./union.ts";

export interface SourceFile {
  path: string;
  source: string;
  /** Where the engine can read the same text from disk, and what we read there. */
  disk?: { location: string; bytes: Buffer };
}

export interface Suspect {
  document: RuleDocument;
  isCostly: boolean;
}

/** Whether it may search far from each of many nodes, as a rule that follows an import from every call does. */
export function isCostly({ rule, utils }: RuleDocument): boolean {
  return JSON.stringify([rule, utils]).includes('"stopBy":"end"');
}

interface Suspected extends SourceFile {
  possible: readonly Suspect[];
}

/** The matches of a document in one file. */
export type Sifted = (document: RuleDocument) => Node[];

const nothing: Sifted = () => [];

/** Compiling a rule for one more node takes about as long as searching this much text. */
const LENGTH_PER_COMPILE = 3000;

/** How many documents a file may be searched for, for each whose words it has. */
const MAX_SPARE = 24;

/**
 * Tries all the documents in one walk of each file, on every core. A file's answer comes as soon as it is there.
 * Files that it cannot serve get none.
 */
export function sift(files: readonly Suspected[]): Map<string, Promise<Sifted | undefined>> {
  const byDialect = groupBy(files, ({ path, disk }) => (disk ? dialectOfPath(path) : undefined));
  return new Map(
    [...byDialect].flatMap(([dialect, inDialect]) =>
      dialect ? groupsOf(inDialect).flatMap((group) => siftIn(dialect, group)) : [],
    ),
  );
}

/** Files that are searched for the same documents. */
interface Group {
  files: Suspected[];
  documents: RuleDocument[];
}

/**
 * Each group costs a compile, so a document is tried on files that lack its words too, unless it is costly.
 * The files that have the words of no document form a group with none.
 */
function groupsOf(files: readonly Suspected[]): Group[] {
  const groups = groupBy(files, ({ possible }) =>
    possible.length === 0
      ? undefined
      : possible.flatMap(({ document, isCostly }) => (isCostly ? document.id : [])).join("\n"),
  );
  return [...groups.values()].flatMap(divided);
}

/** Every document of a group is tried on every node, so a file joins none with far more than it needs. */
function divided(files: readonly Suspected[]): Group[] {
  const groups: { files: Suspected[]; documents: Set<RuleDocument> }[] = [];
  const firstId = ({ possible }: Suspected): string => possible[0]?.document.id ?? "";
  for (const file of files.toSorted(
    (a, b) => Number(firstId(a) > firstId(b)) - Number(firstId(a) < firstId(b)),
  )) {
    const own = file.possible.map(({ document }) => document);
    const last = groups.at(-1);
    const fits =
      last && (last.documents.size < MAX_SPARE * own.length || own.every((each) => last.documents.has(each)));
    const group = fits ? last : { files: [], documents: new Set<RuleDocument>() };
    if (!fits) groups.push(group);
    group.files.push(file);
    for (const document of own) group.documents.add(document);
  }
  return groups.map((group) => ({ ...group, documents: [...group.documents] }));
}

function siftIn(dialect: Dialect, { files, documents }: Group): [string, Promise<Sifted | undefined>][] {
  if (documents.length === 0) return files.map(({ path }) => [path, Promise.resolve(nothing)]);
  const union = unionOf(documents);
  const waiting = new Map<string, (nodes: Node[]) => void>();
  const search = findInFiles(
    dialect,
    files.flatMap(({ disk }) => disk?.location ?? []),
    union.matcher,
    (location, nodes) => waiting.get(location)?.(nodes),
  );
  return files.map(({ path, source, disk, possible }) => [
    path,
    new Promise<Node[]>((resolve, reject) => {
      waiting.set(disk?.location ?? "", resolve);
      search.then(() => resolve([]), reject);
      // The file may have been saved between our reading and the engine's, and the cache would keep the mistake.
    }).then((nodes) =>
      disk && holds(disk.location, disk.bytes) ? sorted(source, nodes, union, possible) : undefined,
    ),
  ]);
}

/** The same for a tree in memory. Nothing where a walk for each document costs less than compiling them as one. */
export function siftTree(root: Node, source: string, possible: readonly Suspect[]): Sifted | undefined {
  if (possible.length < 3 || source.length < 3 * LENGTH_PER_COMPILE) return undefined;
  const union = unionOf(possible.map(({ document }) => document));
  return sorted(source, findAll(root, union.matcher), union, possible);
}

/** The union's matches, by document. */
function sorted(source: string, nodes: readonly Node[], union: Union, possible: readonly Suspect[]): Sifted {
  const suspects = possible.map(({ document }) => document);
  const byDocument = groupBy(
    nodes.flatMap((node) => union.claimsOn(node, suspects)),
    ({ document }) => document,
  );
  return (document) => {
    const claims = byDocument.get(document) ?? [];
    const own = claims.map(({ node }) => node);
    if (claims.every(({ isSure }) => isSure)) return own;
    const root = own.length * LENGTH_PER_COMPILE > source.length && own[1]?.getRoot().root();
    const places = root ? [root] : outermost(own);
    return places.flatMap((place) => findAll(place, runnable(document)));
  };
}

function holds(location: string, bytes: Buffer): boolean {
  try {
    return readFileSync(location).equals(bytes);
  } catch {
    return false;
  }
}

/** The engine lists a node before those within it. */
function outermost(nodes: readonly Node[]): Node[] {
  let reached = -1;
  return nodes.filter((node) => {
    const { index } = node.range().end;
    const isWithin = index <= reached;
    reached = Math.max(reached, index);
    return !isWithin;
  });
}
