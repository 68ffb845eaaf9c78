import type { Syntax } from "../lang/syntax.ts";

/** The names that a text declares, by their offsets. */
export function declarationsIn({ declaration }: Syntax, text: string): Map<number, string> {
  const names = new Map<number, string>();
  declaration.lastIndex = 0;
  for (let match = declaration.exec(text); match; match = declaration.exec(text)) {
    const name = match.findLast(Boolean) ?? "";
    names.set(match.index + match[0].lastIndexOf(name), name);
  }
  return names;
}
