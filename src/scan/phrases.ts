import type { Node } from "../engine/engine.ts";

// Spaces, comments and signs such as `?` may stand around the dot of a match. So these regexes do not say what may
// stand there, but only what is common and never does.
const NEVER_BEFORE = String.raw`[\w'"\`(,{-]|[\w=] `;
const NEVER_AFTER = String.raw`[\w'"\`,;:()[\]{}=-]| [\w={]|/\w`;

export const nameOf = (node: Node | undefined): string | undefined =>
  node && String(node.kind()).endsWith("identifier") ? /^[A-Za-z_]\w+$/.exec(node.text())?.[0] : undefined;

/**
 * For the names among these siblings in a pattern, regexes that fit every text with a match. Many files have the
 * words of `path.join`, as in `paths` and `list.join`, and these spare them a parse.
 */
export function phrasesIn(siblings: readonly Node[]): string[] {
  const isDot = (index: number): boolean => siblings[index]?.kind() === ".";
  return siblings.flatMap((node, index) => {
    const name = nameOf(node);
    if (!name || (isDot(index - 1) && nameOf(siblings[index - 2]))) return [];
    const before = isDot(index - 1) ? `(?<!(?:${NEVER_BEFORE})${name})` : "";
    const member = isDot(index + 1) ? nameOf(siblings[index + 2]) : undefined;
    return `${name}${before}(?!${member ? `${NEVER_AFTER}|\\.(?!${member}\\b)\\w` : "\\w"})`;
  });
}
