import { posix } from "node:path";
import { findAll, type Node } from "../engine/engine.ts";
import { importReaders } from "../lang/import-readers.ts";
import { EVERY_NAME, type ImportReader } from "../lang/imports.ts";
import { dialectOfSource, languageOf } from "../lang/languages.ts";
import type { Import } from "../lang/names.ts";

/** A history repeats the same statements in version after version, and each call into the engine is slow. */
const memo = new Map<string, Import[]>();
const MEMO_SIZE = 20_000;
/** Several rules in a row ask about one tree. A weak map would keep every tree until the whole heap is collected. */
let latest: { root: Node; nodes: Node[] } | undefined;

export interface ImportStatement {
  node: Node;
  imports: readonly Import[];
}

/** The statements of a file that import, in order. */
export function importStatementsIn(root: Node, path: string, reader: ImportReader): ImportStatement[] {
  const { statements, read } = reader;
  const folder = posix.dirname(`/${path}`);
  const nodes =
    (latest?.root === root ? latest.nodes : undefined) ??
    (typeof statements === "string"
      ? root.children().filter((child) => child.kind() === statements)
      : findAll(root, { rule: statements }));
  latest = { root, nodes };
  if (memo.size > MEMO_SIZE) memo.clear();
  return nodes.map((node) => {
    const key = `${folder}\0${posix.extname(path)}\0${node.text()}`;
    const imports = memo.get(key) ?? read(node, folder);
    memo.set(key, imports);
    return { node, imports };
  });
}

/** The names that a file imports. The values are shared between calls, and must not be changed. */
export const importsIn = (root: Node, path: string): Import[] =>
  namedImportsIn(root, path).flatMap(({ imports }) => imports);

/** The same, statement by statement. */
export function namedImportsIn(root: Node, path: string): ImportStatement[] {
  const dialect = dialectOfSource(path);
  const reader = dialect && importReaders[languageOf(dialect).id];
  return (reader ? importStatementsIn(root, path, reader) : []).map(({ node, imports }) => ({
    node,
    imports: imports.filter(({ local }) => local !== EVERY_NAME),
  }));
}
