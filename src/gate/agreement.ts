import { type Example, examplesIn } from "../adr/examples.ts";
import type { Adr } from "../adr/read.ts";
import { namesRule, statedSeverity } from "../adr/rule.ts";
import { findAll, hasSyntaxError, parse } from "../engine/engine.ts";
import { dialectNamed, dialectOfPath, languageOf } from "../lang/languages.ts";
import { type Rule, type RuleDocument, SEVERITIES } from "../rule/rule.ts";
import { documentProblem } from "../scan/compile.ts";
import { runnable } from "../scan/rewrite.ts";
import type { Problem } from "./pull.ts";
import type { RuleChange } from "./rules.ts";

const MAX_EXAMPLES = 100;

/** Why none of the ADRs that the pull request adds or changes is the decision for this change to a rule. */
export function agreementProblems(
  change: RuleChange,
  all: readonly RuleChange[],
  adrs: readonly Adr[],
): Problem[] {
  const { id, verb, rule } = change;
  const [first] = adrs;
  if (!first) {
    const message = `This pull request ${verb} the rule \`${id}\`, but neither adds nor changes the ADR that it links. Record the decision in a new ADR or in the rule's own, and link that.`;
    return [{ code: "adr-unchanged", message }];
  }
  const naming = adrs.filter((adr) => namesRule(adr, id));
  if (naming.length === 0) {
    const message = `\`${first.path}\` does not name the rule that this pull request ${verb}. Add the line \`Rule: ${id}\`.`;
    return [{ code: "rule-not-named", message }];
  }
  if (!rule) return [];
  const cause = rule.documents.map(documentProblem).find(Boolean);
  if (cause) return [{ code: "invalid-rule", message: `The rule \`${id}\` cannot run: ${cause}` }];
  const results = naming.map((adr) => {
    const others = all.filter((other) => other !== change && namesRule(adr, other.id));
    const siblings = others
      .flatMap((other) => other.rule ?? [])
      .filter(({ documents }) => !documents.some(documentProblem));
    return [...severityProblems(adr, rule, others), ...exampleProblems(adr, rule, siblings)];
  });
  return results.reduce((fewest, problems) => (problems.length < fewest.length ? problems : fewest));
}

function severityProblems(adr: Adr, rule: Rule, others: readonly RuleChange[]): Problem[] {
  const actual = SEVERITIES.find((level) => rule.documents.some(({ severity }) => severity === level));
  const stated = statedSeverity(
    adr,
    rule.id,
    others.filter((other) => other.rule).map(({ id }) => id),
  );
  if (stated === actual) return [];
  if (stated === undefined) {
    const message = `\`${adr.path}\` does not state the severity of \`${rule.id}\`. Add the line \`Severity: ${actual}\`.`;
    return [{ code: "severity-missing", message }];
  }
  const message = `\`${adr.path}\` gives \`${rule.id}\` the severity ${stated}, but the rule has ${actual}. Change one of them.`;
  return [{ code: "severity-mismatch", message }];
}

/** In an ADR for several rules, a flagged example may be meant for one of the `siblings`. */
function exampleProblems(adr: Adr, rule: Rule, siblings: readonly Rule[]): Problem[] {
  const examples = examplesIn(adr.passages, (fence) => documentFor(rule, fence) !== undefined);
  if (examples.length > MAX_EXAMPLES) {
    const message = `\`${adr.path}\` has more than ${MAX_EXAMPLES} examples. Move most of them into the rule's fixtures.`;
    return [{ code: "too-many-examples", message }];
  }
  const own = examples.filter(
    (example) =>
      example.expectation === "allowed" ||
      fires(rule, example) ||
      !siblings.some((other) => fires(other, example)),
  );
  return (["flagged", "allowed"] as const).flatMap((expectation): Problem[] => {
    const kin = own.filter((example) => example.expectation === expectation);
    if (kin.length === 0) {
      const heading = expectation === "flagged" ? "Flagged" : "Allowed";
      const message = `\`${adr.path}\` has no ${expectation} example for \`${rule.id}\`. Add a \`${rule.documents[0].dialect.name}\` code block under the heading "${heading}".`;
      return [{ code: "example-missing", message }];
    }
    return kin
      .filter((example) => fires(rule, example) !== (expectation === "flagged"))
      .slice(0, 3)
      .map((example) => mismatch(adr, rule, example, kin.indexOf(example) + 1));
  });
}

function mismatch(adr: Adr, rule: Rule, { expectation, fence, code }: Example, ordinal: number): Problem {
  const excerpt = code.replace(/[\s`]+/g, " ").trim();
  const which = `${expectation} example ${ordinal} of \`${adr.path}\` (\`${excerpt.length > 80 ? `…${excerpt.slice(-80)}` : excerpt}\`)`;
  if (expectation === "allowed") {
    return {
      code: "example-flagged",
      message: `\`${rule.id}\` reports ${which}. Narrow the rule, or correct the example.`,
    };
  }
  const { dialect } = documentFor(rule, fence) ?? rule.documents[0];
  const cure = hasSyntaxError(parse(dialect, code))
    ? "The example does not parse: make it whole, with its imports."
    : "Widen the rule, or complete the example: the rule may need to see its imports.";
  return { code: "example-not-flagged", message: `\`${rule.id}\` does not report ${which}. ${cure}` };
}

function fires(rule: Rule, { fence, code }: Example): boolean {
  const document = documentFor(rule, fence);
  return document !== undefined && findAll(parse(document.dialect, code), runnable(document)).length > 0;
}

/** The document for the fence's dialect, or for another of its language. A fence that names none takes the first. */
function documentFor({ documents }: Rule, fence: string): RuleDocument | undefined {
  if (fence === "") return documents[0];
  const dialect = dialectNamed(fence) ?? dialectOfPath(`.${fence.toLowerCase()}`);
  return (
    documents.find((document) => document.dialect === dialect) ??
    documents.find((document) => dialect && languageOf(document.dialect) === languageOf(dialect))
  );
}
