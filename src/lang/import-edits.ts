import type { Tree } from "../files/tree.ts";

/** An import that a rule's fix needs. */
export interface NeededImport {
  /**
   * The module as an import statement spells it. Where imports are relative to the importing file,
   * `/path/from/the/root` names a module of this repository.
   */
  module: string;
  /** The member taken from the module. Without it the module itself is imported. */
  name?: string;
  /** The name that the fix uses for it, where that is not the usual one. */
  as?: string;
}

/** A range of a file's text. Offsets count UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

/** A child of a file's root, or of a module's body. A comment is one too. */
export interface Statement extends Span {
  kind: string;
  text: string;
}

/** The module that a fix lands in. */
export interface Importer {
  path: string;
  source: string;
  statements: readonly Statement[];
  tree: Tree;
}

/** Text to put in at an offset. Its line ends are `\n`, whatever the file's are. */
export interface Insertion {
  at: number;
  text: string;
}

/** How one language's imports are read and changed. */
export interface ImportEdits {
  /** The kinds of statement that import. */
  kinds: readonly string[];
  /** The kind of a module inside a file, where such a module has imports of its own. */
  moduleKind?: string;
  /** The name that the import brings in. */
  nameOf(needed: NeededImport): string;
  isPresent(importer: Importer, needed: NeededImport): Promise<boolean> | boolean;
  /** Why the import cannot be added, if it cannot. */
  obstacle?(importer: Importer, needed: NeededImport): Promise<string | undefined> | string | undefined;
  add(importer: Importer, needed: NeededImport): Promise<Insertion> | Insertion;
  /** Only for a compiler that refuses an unused import: the text to remove for one of the orphans. */
  orphan?(importer: Importer, isOrphaned: (name: string) => boolean): Span | undefined;
}

export const OWN_MODULE = "this file belongs to that module";
