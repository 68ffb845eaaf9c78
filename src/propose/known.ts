import type { Fixtures, Rule } from "../rule/rule.ts";
import type { KnownRule } from "./proposal.ts";

/** The invalid fixtures of a rule, by the name of the dialect. */
export function invalidFixtures(rule: Rule, fixtures: readonly Fixtures[]): KnownRule["invalid"] {
  const invalid: KnownRule["invalid"] = {};
  for (const { id, dialect } of rule.documents) {
    const snippets = fixtures.filter((one) => one.id === id).flatMap((one) => one.invalid);
    invalid[dialect.name] = [...(invalid[dialect.name] ?? []), ...snippets];
  }
  return invalid;
}
