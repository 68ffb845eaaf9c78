import type { NeededImport } from "./import-edits.ts";
import type { Query } from "./query.ts";

/** Where a name comes from. A relative module is given from the repository's root, as `/a/b`. */
export interface Origin {
  /** Absent for a built-in, and for a name of the same file or package. */
  module?: string;
  path: string[];
}

/** A name that a file imports. */
export interface Import extends Origin {
  module: string;
  local: string;
}

/** Members of one owner, such as `join` and `split` of `os.path`. */
export interface Target {
  module?: string;
  owners: string[];
  /** Without any, every member is meant. */
  names: string[];
}

/** One way in which a file can reach a target. */
export interface Way {
  /** The code that the reference starts with, which may be `$IMPORTED`. */
  head: string;
  /** How many segments after the module `head` stands for. */
  covers: number;
  /** What the file must import. */
  clause?: Query;
  /** How `head` reads in an example, and the import that the example needs. */
  local: string;
  sample?: Import;
}

/** How one language names things across files. */
export interface Names {
  separator: string;
  /** The imports in a text, which may be a part of a file. */
  imports(text: string, path: string): Import[];
  print(one: Import): string;
  needed(one: Import): NeededImport;
  /** The origin of a reference that starts with no imported name. */
  unimported(segments: string[]): Origin;
  ways(target: Target): Way[];
  /** Matches the statements that import a target. */
  importing(target: Target): Query;
  importKinds: readonly string[];
  /** Matches a node for which a parameter or a local hides the name that `name` matches. */
  shadowed(name: Query): Query;
  /** Matches a node in a file that declares or imports its own meaning of a built-in. */
  redefined?(name: Query): Query;
  isBuiltIn(name: string): boolean;
  /** Built-in objects with members and no capital. Other built-ins with a member are variables of the same name. */
  globalObjects?: ReadonlySet<string>;
  isStandard(module: string): boolean;
  /** Members that the language itself has dropped. */
  dropped?: ReadonlySet<string>;
  /** Whether a file of the repository may be the module that holds the origin's last name. */
  holds(origin: Origin, path: string): boolean;
  /** The names of the files that list dependencies. */
  manifests: RegExp;
}

export const IMPORTED = "$IMPORTED";
/** The alias that examples use. */
export const ALIAS = "alias";

/** The segments of a target's first member. */
export const pathOf = ({ owners, names }: Target): string[] => [...owners, ...names.slice(0, 1)];

/** What the segment at `index` may be called: an owner has one name, and the member may have several. */
export const namesAt = ({ owners, names }: Target, index: number): string[] =>
  index < owners.length ? owners.slice(index, index + 1) : names;

export const lastOf = (module: string): string => module.replace(/.*\//, "");
