import type { Syntax } from "../lang/syntax.ts";
import { withoutCommentTail } from "./code.ts";

/*
 * A term is a name with its qualifiers, as a reference's chain, followed by "(" where it is called; or a keyword,
 * a rare sign, or a string of one word. A change keeps its terms as one string, "count term<tab>count term…",
 * which takes a fraction of the memory of a map and can be searched as it is.
 */

const NAME = "[A-Za-z_$][\\w$]*";
const finders = new Map<Syntax, RegExp>();

function finderOf(syntax: Syntax): RegExp {
  const finder =
    finders.get(syntax) ??
    new RegExp(
      `${syntax.comment.source}|(${syntax.string.source})|((?:new |\\.(?<!\\.\\.))?${NAME}(?:(?:\\.|::)${NAME})*(?:!(?=\\())?)((?:(?:::)?<[\\w<>,.? ]*>)?\\()?|(\\?(?=\\.)|\\?\\?|[=!]==?)`,
      "g",
    );
  finders.set(syntax, finder);
  return finder;
}

/** Adds `sign` to the count of every term in the text. */
export function countTerms(syntax: Syntax, source: string, sign: 1 | -1, counts: Map<string, number>): void {
  const text = withoutCommentTail(source);
  const finder = finderOf(syntax);
  finder.lastIndex = 0;
  for (let match = finder.exec(text); match; match = finder.exec(text)) {
    const [, string, chain, call, rare] = match;
    const term = chain
      ? call
        ? `${chain}(`
        : chain
      : rare === "?"
        ? "?."
        : (rare ?? (string && string.length < 60 && /^.[\w./:@-]+.$/.test(string) ? string : undefined));
    if (term) counts.set(term, (counts.get(term) ?? 0) + sign);
  }
}

/** A call is kept even where its count stays, since its arguments may have changed. */
export function formatTerms(counts: ReadonlyMap<string, number>): string {
  const entries: string[] = [];
  for (const [term, count] of counts) if (count !== 0 || term.endsWith("(")) entries.push(`${count} ${term}`);
  return entries.join("\t");
}

export function eachTerm(terms: string, visit: (term: string, count: number) => void): void {
  for (let start = 0; start < terms.length; ) {
    const space = terms.indexOf(" ", start);
    const end = (terms.indexOf("\t", space) + 1 || terms.length + 1) - 1;
    visit(terms.slice(space + 1, end), Number(terms.slice(start, space)));
    start = end + 1;
  }
}
