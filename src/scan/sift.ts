import type { Node } from "../engine/engine.ts";
import { findInFiles } from "../engine/files.ts";
import type { Dialect } from "../lang/language.ts";
import { dialectOfPath, dialects } from "../lang/languages.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { unionOf } from "./union.ts";

export interface SourceFile {
  path: string;
  source: string;
  /** Where the engine can read the same text from disk. */
  location?: string;
}

interface Suspected extends SourceFile {
  possible: readonly { document: RuleDocument }[];
}

/** The nodes of one file, none within another, that hold all the matches of a document. */
export type Sifted = (document: RuleDocument) => Node[];

/** Compiling a rule for one more node takes about as long as searching this much text. */
const LENGTH_PER_COMPILE = 3000;

/** Tries all the documents in one walk of each file, on every core. Files that it cannot serve are left out. */
export async function sift(files: readonly Suspected[]): Promise<Map<string, Sifted>> {
  const usable = files.filter(({ location, possible }) => location && possible.length > 0);
  const parts = dialects.map((dialect) =>
    siftIn(
      dialect,
      usable.filter(({ path }) => dialectOfPath(path) === dialect),
    ),
  );
  return new Map((await Promise.all(parts)).flat());
}

async function siftIn(dialect: Dialect, files: readonly Suspected[]): Promise<[string, Sifted][]> {
  if (files.length === 0) return [];
  const documents = new Set(files.flatMap(({ possible }) => possible.map(({ document }) => document)));
  const { matcher, isSuspect } = unionOf([...documents]);
  const found = await findInFiles(
    dialect,
    files.flatMap(({ location }) => location ?? []),
    matcher,
  );
  return files.flatMap(({ path, source, location = "" }): [string, Sifted][] => {
    const nodes = found.get(location) ?? [];
    const root = nodes[0]?.getRoot().root();
    if (!root) return [[path, () => []]];
    // The file was saved between our reading and the engine's.
    if (root.text() !== source.slice(root.range().start.index)) return [];
    const placesFor: Sifted = (document) => {
      const own = nodes.filter((node) => isSuspect(document, node));
      return own.length > 1 && own.length * LENGTH_PER_COMPILE > source.length ? [root] : outermost(own);
    };
    return [[path, placesFor]];
  });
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
