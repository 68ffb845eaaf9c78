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

/** How one language names things across files. */
export interface Names {
  separator: string;
  /** What stands between a module and its member, if that is another sign. */
  moduleSeparator?: string;
  /** Whether code names a library's classes and functions without importing each. */
  isAmbient?: boolean;
  print(one: Import): string;
  needed(one: Import): NeededImport;
  /** The origin of a reference that starts with no imported name. */
  unimported(segments: string[]): Origin;
  /** Matches the statements that import a target. */
  importing(target: Target): Query;
  importKinds: readonly string[];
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

/** For a language in which no import binds a name. */
export const ambientNames = (
  own: Pick<Names, "importKinds" | "isBuiltIn" | "manifests"> & Partial<Names>,
): Names => ({
  separator: ".",
  isAmbient: true,
  print: () => "",
  needed: ({ module }) => ({ module }),
  unimported: (path) => ({ path }),
  importing: () => ({ any: [] }),
  isStandard: () => false,
  holds: () => false,
  ...own,
});

export const lastOf = (module: string): string => module.replace(/.*\//, "");

/** Whether a module is named by where it is hosted, as `github.com/pkg/errors` is. */
export const isAddress = (module: string): boolean => /^[\w-]+\.[\w.-]+\//.test(module);
