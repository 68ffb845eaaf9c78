import type { Dialect } from "../lang/language.ts";
import type { Pattern } from "../lang/query.ts";
import { codeOf, nodesOf, textOf } from "./pattern.ts";
import { replaceIn } from "./replacement.ts";

/** What of a pattern was loosened, and the patterns that match what it no longer keeps out. */
export interface Loosened {
  subject: string;
  patterns: Pattern[];
}

/** For each name that the pattern spells out, the pattern with a metavariable in its place. */
export function loosenedNames(dialect: Dialect, pattern: Pattern): Loosened[] {
  const names = nodesOf(dialect, pattern).filter(
    (node) =>
      node.isLeaf() && String(node.kind()).endsWith("identifier") && !/^_$|\$/.test(textOf(pattern, node)),
  );
  return [...new Set(names.map((node) => node.text()))].map((name) => {
    const places = names.filter((node) => node.text() === name).map((node) => node.range());
    const edits = places.map(({ start, end }) => ({ start: start.index, end: end.index, text: "$_" }));
    return { subject: name, patterns: [withCode(pattern, replaceIn(codeOf(pattern), edits))] };
  });
}

/** For each call with a fixed count of arguments, the pattern with more of them and with fewer. */
export function loosenedCounts(dialect: Dialect, pattern: Pattern): Loosened[] {
  return nodesOf(dialect, pattern)
    .filter((node) => /^argument(s|_list)$/.test(String(node.kind())))
    .flatMap((list) => {
      const given = list
        .children()
        .filter((child) => child.isNamed() && !String(child.kind()).includes("comment"))
        .map((child) => textOf(pattern, child));
      if (given.some((text) => /^\$\$\$\w*$/.test(text))) return [];
      const { start, end } = list.range();
      const forms = [[...given, "$$$"], ...given.map((_, count) => given.slice(0, count))];
      const patterns = forms.map((form) => {
        const edit = { start: start.index, end: end.index, text: `(${form.join(", ")})` };
        return withCode(pattern, replaceIn(codeOf(pattern), [edit]));
      });
      return { subject: textOf(pattern, list.parent() ?? list), patterns };
    });
}

const withCode = (pattern: Pattern, code: string): Pattern =>
  typeof pattern === "string" ? code : { ...pattern, context: code };
