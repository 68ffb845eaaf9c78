import { type Node, parse } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import type { Dialect } from "../lang/language.ts";
import type { Fixtures, Rule, RuleDocument } from "../rule/rule.ts";
import { isTyped } from "../rule/where.ts";
import { foundAlone } from "../scan/alone.ts";
import { survivingMutants } from "../scan/mutants.ts";
import { matchesIn } from "../scan/resolve.ts";
import { nodesUnder } from "./snippet.ts";

export interface Hardened {
  fixtures: Fixtures[];
  /** The mutants that no fixture notices. */
  survivors: string[];
}

/** Adds a near miss for each wider mutant that the fixtures let through, where a small change to one of them makes one. */
export function harden(rule: Rule, fixtures: readonly Fixtures[], offers: readonly string[] = []): Hardened {
  const [document] = rule.documents;
  let survivors = survivingMutants(rule, fixtures);
  const invalid = fixtures.find(({ id }) => id === document.id)?.invalid ?? [];
  const added: string[] = [];
  for (const code of survivors.length > 0 ? [...offers, ...nearMisses(document.dialect, invalid)] : []) {
    const root = parse(document.dialect, code);
    const fires = (each: RuleDocument): boolean =>
      each.dialect === document.dialect && matches(each, code, root);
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
      if (countSyntaxErrors(root) > 0) return false;
      return matches(document, code, root) === (list === "invalid");
    });
    // Stock ast-grep would fail a valid case that only its types make so.
    const isByType = (source: string): boolean =>
      list === "valid" &&
      isTyped(document) &&
      matchesIn({ path: "", source, root: parse(document.dialect, source) }, document).length > 0;
    const valid = [
      ...new Set([...all.flatMap(({ resolved }) => resolved?.valid ?? []), ...fitting.filter(isByType)]),
    ];
    const invalid = all.flatMap(({ resolved }) => resolved?.invalid ?? []);
    return {
      ...own,
      [list]: [...new Set([...own[list], ...fitting.filter((code) => !valid.includes(code))])],
      ...(valid.length + invalid.length > 0 && {
        resolved: { valid, ...(invalid.length > 0 && { invalid }) },
      }),
    };
  });
}

const MOST_TRIES = 600;

/** The fixtures with one thing changed: a line gone, a name or a value replaced, an argument more or less. */
function nearMisses(dialect: Dialect, fixtures: readonly string[]): string[] {
  const changed = fixtures
    .toSorted((a, b) => a.length - b.length)
    .flatMap((text) => {
      const nodes = nodesUnder(parse(dialect, text)).slice(1).reverse();
      const replaced = (node: Node, by: string): string =>
        text.slice(0, node.range().start.index) + by + text.slice(node.range().end.index);
      const lines = text.split("\n");
      const lists = nodes.filter(
        (node) => /^\(.*\)$/s.test(node.text()) && /arguments?(?:_list)?$/.test(String(node.kind())),
      );
      const values = lists.flatMap((list) => list.namedChildren());
      return [
        ...nodes
          .filter((node) => node.isLeaf())
          .map((node) => replaced(node, /^[A-Z]/.test(node.text()) ? "Other" : "other")),
        ...lists.flatMap((list) => {
          const inside = list.text().slice(1, -1).replace(/,\s*$/, "");
          return [inside.trim() ? `${inside}, extra` : "extra", inside.replace(/(?:^|,)[^,]*$/, "")].map(
            (each) => replaced(list, `(${each})`),
          );
        }),
        ...values.flatMap((node) => ['"text"', "other", "1"].map((by) => replaced(node, by))),
        ...lines.map((_, index) => lines.toSpliced(index, 1).join("\n")),
        text.replace(/\basync /, ""),
        text.replace("{}", "{ other() }"),
        ...[...text.matchAll(/[=!<>]==?|[-+*<>!&]|\bis\b|\bin\b/g)].map(
          ({ 0: sign, index }) =>
            `${text.slice(0, index)}${sign === "-" ? "+" : "-"}${text.slice(index + sign.length)}`,
        ),
      ];
    });
  return [...new Set(changed)].slice(0, MOST_TRIES);
}

const matches = (document: RuleDocument, source: string, root: Node): boolean =>
  isTyped(document)
    ? Object.values(foundAlone({ path: "", source, root }, document.id, document)).flat().length > 0
    : matchesIn({ path: "", source, root }, document).length > 0;
