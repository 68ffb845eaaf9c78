import { findAll, parse } from "../engine/engine.ts";
import type { Rule } from "../rule/rule.ts";
import { runnable } from "./rewrite.ts";

/** Whether the rule fires on one of the snippets, given by the name of their dialect. */
export function firesOn({ documents }: Rule, snippets: Readonly<Record<string, readonly string[]>>): boolean {
  return documents.some((document) =>
    snippets[document.dialect.name]?.some(
      (code) => findAll(parse(document.dialect, code), runnable(document)).length > 0,
    ),
  );
}
