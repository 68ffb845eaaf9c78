import { parse } from "../engine/engine.ts";
import type { Rule } from "../rule/rule.ts";
import { foundAlone } from "./alone.ts";

/** Whether the rule fires on one of the snippets, given by the name of their dialect. One that shows no types may have any. */
export function firesOn(
  { id, documents }: Rule,
  snippets: Readonly<Record<string, readonly string[]>>,
): boolean {
  return documents.some((document) =>
    snippets[document.dialect.name]?.some((source) => {
      const { findings, undeclared } = foundAlone(
        { path: "", source, root: parse(document.dialect, source) },
        id,
        document,
      );
      return findings.length + undeclared.length > 0;
    }),
  );
}
