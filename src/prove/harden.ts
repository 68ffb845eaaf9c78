import { findAll, parse } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import { codeOf } from "../history/code.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Fixtures, Rule, RuleDocument } from "../rule/rule.ts";
import { survivingMutants } from "../scan/mutants.ts";
import { runnable } from "../scan/rewrite.ts";

export interface Hardened {
  fixtures: Fixtures[];
  /** The mutants that no fixture notices. */
  survivors: string[];
}

/** Adds a near miss for each wider mutant that the fixtures let through, where a small change to one of them makes one. */
export function harden(rule: Rule, fixtures: readonly Fixtures[], syntax: Syntax | undefined): Hardened {
  const [document] = rule.documents;
  let survivors = survivingMutants(rule, fixtures);
  const invalid = fixtures.find(({ id }) => id === document.id)?.invalid ?? [];
  const added: string[] = [];
  for (const code of syntax && survivors.length > 0 ? nearMisses(syntax, invalid) : []) {
    const root = parse(document.dialect, code);
    const fires = (each: RuleDocument): boolean =>
      each.dialect === document.dialect && findAll(root, runnable(each)).length > 0;
    const rest = survivors.filter((mutant) => !fires(mutant.document));
    if (rest.length === survivors.length || fires(document) || countSyntaxErrors(root) > 0) continue;
    added.push(code);
    survivors = rest;
    if (survivors.length === 0) break;
  }
  return {
    fixtures: withCases(rule, fixtures, "valid", added),
    survivors: survivors.map(({ description }) => description),
  };
}

/** Gives each dialect those of the cases that its rule judges as the list says. */
export function withCases(
  rule: Rule,
  fixtures: readonly Fixtures[],
  list: "valid" | "invalid",
  cases: readonly string[],
): Fixtures[] {
  return rule.documents.map((document) => {
    const all = fixtures.filter(({ id }) => id === document.id);
    const fixes = all.flatMap((one) => one.fixes ?? []);
    const own = {
      id: document.id,
      valid: all.flatMap(({ valid }) => valid),
      invalid: all.flatMap(({ invalid }) => invalid),
      ...(fixes.length > 0 && { fixes }),
    };
    const fitting = cases.filter((code) => {
      const root = parse(document.dialect, code);
      return (
        countSyntaxErrors(root) === 0 && findAll(root, runnable(document)).length > 0 === (list === "invalid")
      );
    });
    return { ...own, [list]: [...new Set([...own[list], ...fitting])] };
  });
}

const MOST_TRIES = 600;

/** The fixtures with one thing changed: a line gone, a name or a literal replaced, an argument more or less. */
function nearMisses(syntax: Syntax, fixtures: readonly string[]): string[] {
  const changed = fixtures
    .toSorted((a, b) => a.length - b.length)
    .flatMap((text) => {
      const { tokens } = codeOf(syntax, text);
      const splice = (start: number, length: number, by: string): string =>
        text.slice(0, start) + by + text.slice(start + length);
      const lines = text.split("\n");
      const imports = lines.filter((line) => syntax.names.imports(line, "").length > 0);
      return [
        ...imports.map((line) =>
          text
            .replace(`${line}\n`, "")
            .replace(/\n{3,}/, "\n\n")
            .trimStart(),
        ),
        ...tokens.toReversed().flatMap(({ type, text: word, start, mate }) => {
          if (type === "name") return splice(start, word.length, /^[A-Z]/.test(word) ? "Other" : "other");
          if (type !== "sign" && type !== "keyword") return splice(start, word.length, "other");
          const opener = word === ")" ? tokens[mate] : undefined;
          if (!opener) return [];
          const inside = text.slice(opener.start + 1, start);
          return [
            splice(start, 0, inside.trim() ? ", extra" : "extra"),
            splice(opener.start + 1, inside.length, inside.replace(/(?:^|,)[^,]*$/, "")),
          ];
        }),
        ...lines.map((_, index) => lines.toSpliced(index, 1).join("\n")),
      ];
    });
  return [...new Set(changed)].slice(0, MOST_TRIES);
}
