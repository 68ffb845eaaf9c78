import type { Syntax } from "../lang/syntax.ts";

const WORD = /[A-Za-z_$][\w$]*|\d\w*|[=!<>]==?|!!(?<=[\w)\]]!!)|\?[.?]|&&|\|\||[-+*/%&<>!]/g;

/** The words and the signs of operators in some code, which need not parse. */
export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

/** How much of the first list is in the second, from 0 to 1. */
export function shareIn(words: readonly string[], others: readonly string[]): number {
  const known = new Set(others);
  return words.length === 0 ? 0 : words.filter((word) => known.has(word)).length / words.length;
}

/** Without what formatters add, remove or exchange. */
export const squeezed = (code: string): string =>
  code
    .replace(/\s+|;/g, "")
    .replace(/,(?=[)\]}])/g, "")
    .replaceAll("'", '"');

/** The names that some lines seem to declare. */
export const declaredIn = ({ declaration }: Syntax, text: string): string[] =>
  [...text.matchAll(declaration)].flatMap((match) => match.findLast(Boolean) ?? []);
