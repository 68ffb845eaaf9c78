import type { Exception } from "../../learn/allow.ts";
import type { Proposal } from "../../mine/proposal.ts";
import type { Rejection } from "../../rule/candidate.ts";
import { withException, withValid } from "../../rule/edit.ts";
import type { Rule } from "../../rule/rule.ts";

/** A rule and its fixtures, as YAML. */
export interface Texts {
  rule: string;
  tests: string;
}

export interface Narrowed {
  texts: Texts;
  /** What was changed. Code stands in backticks. */
  sentence: string;
  /** The false report, as an example for the ADR. */
  allowed: { code: string; fence: string };
  /** Whether it passes the proof. It need not where the rule did not pass before either. */
  isProved: boolean;
}

/** How many exceptions are proved for one false report. */
const MAX_TRIED = 6;

export function withAllowed(texts: Texts, { path }: Rule, { query, documents, fixtures }: Exception): Texts {
  return {
    rule: withException(texts.rule, { path, documents: documents.map((id) => ({ id })) }, query),
    tests: [...fixtures].reduce((tests, [id, code]) => withValid(tests, id, code), texts.tests),
  };
}

/** Takes the first exception that holds. The fixtures are few, so history has the last word: none may cover a real fix. */
export async function narrow(
  texts: Texts,
  rule: Rule,
  exceptions: readonly Exception[],
  prove: (texts: Texts) => Promise<Proposal | Rejection>,
): Promise<Narrowed | { reason: string }> {
  const narrowed = (exception: Exception, isProved: boolean): Narrowed => {
    const { id, dialect } = rule.documents.find((one) => exception.fixtures.has(one.id)) ?? rule.documents[0];
    return {
      texts: withAllowed(texts, rule, exception),
      sentence: `The rule does not apply ${exception.words}.`,
      allowed: { code: exception.fixtures.get(id) ?? "", fence: dialect.name },
      isProved,
    };
  };
  const before = await prove(texts);
  const fixed = "reason" in before ? 0 : before.proof.backtest.fixed;
  const reasons: string[] = [];
  for (const exception of exceptions.slice(0, MAX_TRIED)) {
    const proved = await prove(withAllowed(texts, rule, exception));
    if (!("reason" in proved) && proved.proof.backtest.fixed >= fixed) return narrowed(exception, true);
    const why = "reason" in proved ? proved.reason : "It would miss code that the team has fixed.";
    reasons.push(`The rule could be made not to apply ${exception.words}, but that fails its proof. ${why}`);
  }
  if ("reason" in before && exceptions[0]) return narrowed(exceptions[0], false);
  return {
    reason:
      reasons[0] ??
      "No exception silences this report and nothing that may be real. Suppress it with a comment, or edit the rule.",
  };
}
