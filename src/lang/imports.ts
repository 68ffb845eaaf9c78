import type { Import } from "./names.ts";
import type { SyntaxNode } from "./node.ts";
import type { Query } from "./query.ts";

/** The `local` of an import that brings in every name of its origin, such as `from os.path import *`. */
export const EVERY_NAME = "*";

/** How one language's imports are read from its trees. */
export interface ImportReader {
  /** The kind of the importing statements where they stand only at the top level; otherwise a query for them. */
  statements: string | Query;
  /** Depends only on the statement's text and on the folder, which is given from the root, as `/a/b`. */
  read(statement: SyntaxNode, folder: string): Import[];
}
