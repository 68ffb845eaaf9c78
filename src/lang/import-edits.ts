import type { Tree } from "../files/tree.ts";
import type { Query } from "./query.ts";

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
  /** Where the fix is. */
  offset: number;
}

/** A module, and the members that lead to a name in it. */
export interface Source {
  module: string;
  path: string[];
}

/** Text to put in at an offset. Its line ends are `\n`, whatever the file's are. */
export interface Insertion {
  at: number;
  text: string;
}

/** An import whose last use a fix took away. */
export interface Orphan {
  name: string;
  /** The statement, with the rest of its last line. */
  line: string;
  /** The code that the fixes replaced. */
  gone: string;
}

/** How one language's imports are changed. */
export interface ImportEdits {
  /** The kind of a module inside a file, where such a module has imports of its own. */
  moduleKind?: string;
  /** The name that the import brings in. */
  nameOf(needed: NeededImport): string;
  /** The import as the language's reader would give it, where that is not `module` and `name` as they are. */
  originOf?(path: string, needed: NeededImport): Source;
  /** Whether the name holds without an import. */
  isImplicit?(importer: Importer, needed: NeededImport): boolean;
  /** Matches an import that holds only for types, or only on a condition. */
  partial?: Query;
  isTypeOnly?(statement: string, name: string): boolean;
  /** The kinds of import that hold only once they have run. */
  runsInOrder?: RegExp;
  /** Why the import cannot be added, if it cannot. */
  obstacle?(importer: Importer, needed: NeededImport): Promise<string | undefined> | string | undefined;
  add(importer: Importer, needed: NeededImport): Promise<Insertion> | Insertion;

  /** Where imports must not form a cycle: the repository's files that an import in `path` loads. */
  filesOf?(tree: Tree, path: string, source: Source): Promise<string[]>;
  /** What a statement loads, where that is more than it binds. */
  loadedBy?(statement: string): Source[] | undefined;
  /** Whether loading `file` loads the importer too. */
  sharesPackage?(importer: Importer, file: string): boolean;

  /** Whether an imported name is only ever written before a member. */
  namesOnlyQualify?: boolean;
  /** Matches text that can use an import though it is no identifier in scope, such as a type in a string. */
  mentions?: Query;
  /** Matches an import that stays even when it is unused. */
  pinned?: Query;
  isStillNeeded?(importer: Importer, orphan: Orphan): Promise<boolean> | boolean;
  /** A statement that has lost one of its names, as the language's formatter would write it. */
  tidy?(statement: string): string;
  /** The part of a statement that imports the name, where the parts have no commas between them. */
  itemOf?(importer: Importer, name: string): Span | undefined;
}

export const OWN_MODULE = "this file belongs to that module";
