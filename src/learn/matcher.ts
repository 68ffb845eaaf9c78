import { anchorClause } from "../facts/anchor.ts";
import { allOf } from "../facts/clause.ts";
import { type Fact, fact, partsOf } from "../facts/fact.ts";
import { clauseOf, namedClause, writerFor } from "../facts/writer.ts";
import type { Matcher, Query } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import { type Hypothesis, isSymptom } from "./hypothesis.ts";

/** The util of a rule that is about an import. */
export const IMPORTS_IT = "imports-it";

export const FOR_THE_FIX = "captures-for-the-fix";

/**
 * The hypothesis as ast-grep reads it, in a layout that `twinOf` relies on. The anchor stands at the top, and the
 * conditions under `all`. What a fix takes away stands under `matches`, and what it adds under `not`.
 */
export function matcherOf(syntax: Syntax, hypothesis: Hypothesis, captures: readonly Query[] = []): Matcher {
  const { anchors, demand, premises, conditions } = hypothesis;
  const writer = writerFor(syntax, anchors[0]);
  const named = (fact: Fact): Query => namedClause(writer, fact);
  // One of several may imply another, and then no fixture could tell them apart, so they share a util.
  const together = (name: string, facts: readonly Fact[]): Query[] =>
    facts.length > 1
      ? [writer.util(name, allOf(facts.map((fact) => clauseOf(writer, fact))))]
      : facts.map(named);
  const anchor = anchorClause(syntax, anchors);
  const { all: parts = [], ...top } =
    anchors[0].type === "import" ? { all: [writer.util(IMPORTS_IT, anchor)] } : anchor;
  const stays = (fact: Fact): boolean => !isSymptom(hypothesis, fact);
  const all = [
    ...parts,
    ...together("is-in-question", premises.filter(stays)),
    ...conditions.filter(stays).map(named),
    ...(syntax.inlineTests ? [{ not: writer.util("is-in-a-test", syntax.inlineTests.query) }] : []),
    ...(captures.length > 0 ? [writer.util(FOR_THE_FIX, allOf(captures))] : []),
  ];
  const symptoms = [
    ...(demand.form === "fault" ? [demand.fact] : []),
    ...[...premises, ...conditions].filter((fact) => !stays(fact)),
  ];
  // A result that is dropped is put to no use, so the rule need not say that it lacks one.
  const isImplied = (one: Fact): boolean =>
    partsOf(one).kind === "used" && symptoms.includes(fact("used", "dropped"));
  const rule = {
    ...top,
    ...(all.length > 0 && { all }),
    ...together("is-as-before-the-fixes", symptoms)[0],
    ...(demand.form === "omission" && !isImplied(demand.fact) && { not: named(demand.fact) }),
  };
  return Object.keys(writer.utils).length > 0 ? { rule, utils: writer.utils } : { rule };
}

/** Without the clauses that only capture variables for a fix. */
export function withoutCaptures({ all = [], ...rest }: Query): Query {
  const own = all.filter((clause) => clause.matches !== FOR_THE_FIX);
  return own.length > 0 ? { ...rest, all: own } : rest;
}

/** Matches the sites with the same anchor and conditions that obey, for a rule that `matcherOf` laid out. */
export function twinOf({ rule, utils }: Matcher): Matcher | undefined {
  const { not, matches, ...rest } = withoutCaptures(rule);
  if (!rest.kind) return undefined;
  if (not?.matches) return { rule: { ...rest, matches: not.matches }, utils };
  return matches && !not ? { rule: { ...rest, not: { matches } }, utils } : undefined;
}
