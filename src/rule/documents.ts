import type { Rule, RuleDocument } from "./rule.ts";

/** The same thing with each document of its rule changed. */
export function withDocuments<Holder extends { rule: Rule }>(
  holder: Holder,
  change: (document: RuleDocument) => RuleDocument,
): Holder {
  const [first, ...others] = holder.rule.documents;
  return { ...holder, rule: { ...holder.rule, documents: [change(first), ...others.map(change)] } };
}
