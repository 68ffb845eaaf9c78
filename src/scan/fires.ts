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
