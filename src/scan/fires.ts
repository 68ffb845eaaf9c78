import { parse } from "../engine/engine.ts";
import type { Rule } from "../rule/rule.ts";
import { matchesIn } from "./resolve.ts";

/** Whether the rule fires on one of the snippets, given by the name of their dialect. */
export function firesOn({ documents }: Rule, snippets: Readonly<Record<string, readonly string[]>>): boolean {
  return documents.some((document) =>
    snippets[document.dialect.name]?.some(
      (source) => matchesIn({ path: "", source, root: parse(document.dialect, source) }, document).length > 0,
    ),
  );
}

/** Whether, in at least a third of the snippets, `other` reports the very code that `rule` reports. */
export function repeats(
  other: Rule,
  rule: Rule,
  snippets: Readonly<Record<string, readonly string[]>>,
): boolean {
  const [document] = rule.documents;
  const twin = other.documents.find(({ dialect }) => dialect === document.dialect);
  const codes = snippets[document.dialect.name] ?? [];
  if (!twin || codes.length === 0) return false;
  const shared = codes.filter((code) => {
    const parsed = { path: "", source: code, root: parse(document.dialect, code) };
    const theirs = matchesIn(parsed, twin).map(({ node }) => node.id());
    return theirs.length > 0 && matchesIn(parsed, document).some(({ node }) => theirs.includes(node.id()));
  });
  return shared.length * 3 >= codes.length;
}
