import { instance, named, type Term } from "../terms.ts";
import { kindOf, preambleOf, type Reader, type TypedNode } from "../typing.ts";

/** What a comment above it speaks for too. */
const WRAPPERS =
  /^(?:export_statement|ambient_declaration|variable_declarator|(?:lexical|variable)_declaration)$/;

/** The comments above a declaration. */
export function commentOf(node: TypedNode): string {
  let outer = node;
  for (let up = node.parent(); up && WRAPPERS.test(kindOf(up)); up = up.parent()) outer = up;
  return preambleOf(outer, /^(?:comment|decorator)$/);
}

/** The type in a tag such as `@param {Conn} name`, where it is a name with at most one argument. */
export function documented(
  node: TypedNode | null,
  tag: string,
  read: Reader,
  name?: string,
): Term | undefined {
  const tags = node ? commentOf(node).matchAll(/@(\w+)\s*\{([^}]*)\}\s*\[?([\w$.]*)/g) : [];
  const [, , written] =
    [...tags].find(([, own, , of]) => own?.replace(/s$/, "") === tag && (!name || of === name)) ?? [];
  if (!node || written === undefined) return undefined;
  const typeOf = (text: string): Term => {
    const bare = text
      .replace(/\s*\|\s*(?:null|undefined)\b|^\s*[?!]|=$/g, "")
      .trim()
      .replace(/^([\w$]+)\[\]$/, "Array<$1>");
    const [, own, argument] = /^([A-Z][\w$]*)(?:\.?<([\w$]+)>)?$/.exec(bare) ?? [];
    return own ? instance(read.bound(own, node) ?? named(own), argument ? [typeOf(argument)] : []) : null;
  };
  return typeOf(written) ?? undefined;
}
