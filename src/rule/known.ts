import type { Fixtures, Rule } from "./rule.ts";

/** A rule that must not be proposed again, under any id. */
export interface KnownRule {
  id: string;
  state: "installed" | "pending" | "refused" | "removed";
  /** Its invalid fixtures, by the name of the dialect. */
  invalid: Record<string, string[]>;
  /** Its YAML, where that can still be had. Without it, firing on the fixtures alone makes a rule the same. */
  rule?: string;
}

/** The invalid fixtures of a rule, by the name of the dialect. */
export function invalidFixtures(rule: Rule, fixtures: readonly Fixtures[]): KnownRule["invalid"] {
  const invalid: KnownRule["invalid"] = {};
  for (const { id, dialect } of rule.documents) {
    const snippets = fixtures.filter((one) => one.id === id).flatMap((one) => one.invalid);
    invalid[dialect.name] = [...(invalid[dialect.name] ?? []), ...snippets];
  }
  return invalid;
}
