import { type Example, examplesIn } from "../adr/examples.ts";
import type { Adr } from "../adr/read.ts";
import { namedIn, statedSeverities } from "../adr/rule.ts";
import { hasSyntaxError, type Node, parse } from "../engine/engine.ts";
import type { Dialect } from "../lang/language.ts";
import { dialectNamed, dialectOfPath, languageOf } from "../lang/languages.ts";
import { onceEach } from "../once.ts";
import { isProjectRule, type Rule, type RuleDocument, type Severity, severityOf } from "../rule/rule.ts";
import { foundAlone } from "../scan/alone.ts";
import { mayMatch } from "../scan/literals.ts";
import type { Problem } from "./pull.ts";

const MAX_EXAMPLES = 1000;
const MAX_EXAMPLE_LENGTH = 20_000;

export interface Disagreement extends Problem {
  /** The example or the severity at issue, by which the same one is known in another version of the ADR. */
  about: string;
}

/**
 * Where the ADR and each of the rules, which must compile, say different things. By id. `others` are the ids of more
 * rules that it may decide on.
 */
export function disagreements(
  adr: Adr,
  rules: readonly Rule[],
  others: readonly string[] = [],
): Map<string, Disagreement[]> {
  const severities = statedSeverities(adr, [...rules.map(({ id }) => id), ...namedIn(adr, others)]);
  const treeOf = onceEach((dialect: Dialect) => onceEach((code: string) => parse(dialect, code)));
  // Rules of the same dialects have the same examples.
  const examplesFor = new Map<string, Example[]>();
  const trials = rules.map((rule) => {
    if (isProjectRule(rule)) return { rule, examples: [], reported: new Set<Example>() };
    const key = rule.documents.map(({ dialect }) => dialect.name).join();
    const examples =
      examplesFor.get(key) ?? examplesIn(adr.passages, (fence) => documentFor(rule, fence) !== undefined);
    examplesFor.set(key, examples);
    const isTooMuch =
      examples.length > MAX_EXAMPLES || examples.some(({ code }) => code.length > MAX_EXAMPLE_LENGTH);
    return { rule, examples, reported: isTooMuch ? undefined : reportedBy(rule, examples, treeOf) };
  });
  const claimed = new Set(trials.flatMap(({ reported = [] }) => [...reported].map(({ code }) => code)));
  return new Map(
    trials.map(({ rule, examples, reported }) => {
      const stated = severities.get(rule.id);
      const ofSeverity = stated ? severityMismatch(adr, rule, stated) : [severityMissing(adr, rule)];
      // One block of code cannot show what a project rule reports.
      if (isProjectRule(rule)) return [rule.id, ofSeverity];
      // In an ADR for several rules, a flagged example may be meant for another.
      const own = examples.filter(
        (one) => one.expectation === "allowed" || reported?.has(one) || !claimed.has(one.code),
      );
      return [
        rule.id,
        [...ofSeverity, ...(reported ? exampleProblems(adr, rule, own, reported) : [tooMuch(adr)])],
      ];
    }),
  );
}

function reportedBy(
  rule: Rule,
  examples: readonly Example[],
  treeOf: (dialect: Dialect) => (code: string) => Node,
): Set<Example> {
  const testFor = onceEach((fence: string) => {
    const document = documentFor(rule, fence) ?? rule.documents[0];
    // Under an alias, code need not have the words of the pattern.
    const isPossible = document.metadata?.resolve ? () => true : mayMatch(document.dialect, document);
    return ({ code: source, expectation }: Example): boolean => {
      if (!isPossible(source)) return false;
      const { findings, undeclared } = foundAlone(
        { path: "", source, root: treeOf(document.dialect)(source) },
        rule.id,
        document,
      );
      // An example need not declare its types.
      return findings.length > 0 || (expectation === "flagged" && undeclared.length > 0);
    };
  });
  return new Set(examples.filter((example) => testFor(example.fence)(example)));
}

export function severityMismatch(adr: Adr, rule: Rule, stated: Severity): Disagreement[] {
  const actual = severityOf(rule);
  const message = `\`${adr.path}\` gives \`${rule.id}\` the severity ${stated}, but the rule has ${actual}. Change one of them.`;
  return stated === actual ? [] : [{ code: "severity-mismatch", message, about: `${stated} ${actual}` }];
}

function severityMissing(adr: Adr, rule: Rule): Disagreement {
  const message = `\`${adr.path}\` does not state the severity of \`${rule.id}\`. Add the line \`Severity: ${severityOf(rule)}\`.`;
  return { code: "severity-missing", message, about: severityOf(rule) };
}

function tooMuch({ path }: Adr): Disagreement {
  const message = `\`${path}\` has more than ${MAX_EXAMPLES} examples, or one of more than ${MAX_EXAMPLE_LENGTH} characters. Move those into the rule's fixtures.`;
  return { code: "too-many-examples", message, about: "" };
}

function exampleProblems(
  adr: Adr,
  rule: Rule,
  examples: readonly Example[],
  reported: ReadonlySet<Example>,
): Disagreement[] {
  return (["flagged", "allowed"] as const).flatMap((expectation): Disagreement[] => {
    const alike = examples.filter((example) => example.expectation === expectation);
    if (alike.length === 0) {
      const heading = expectation === "flagged" ? "Flagged" : "Allowed";
      const message = `\`${adr.path}\` has no ${expectation} example for \`${rule.id}\`. Add a \`${rule.documents[0].dialect.name}\` code block under the heading "${heading}".`;
      return [{ code: "example-missing", message, about: expectation }];
    }
    return alike.flatMap((example, index) =>
      reported.has(example) === (expectation === "flagged")
        ? []
        : { ...mismatch(adr, rule, example, index + 1), about: example.code },
    );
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

/** The document for the fence's dialect, or for another of its language. A fence that names none takes the first. */
function documentFor({ documents }: Rule, fence: string): RuleDocument | undefined {
  if (fence === "") return documents[0];
  const dialect = dialectNamed(fence) ?? dialectOfPath(`.${fence.toLowerCase()}`);
  return (
    documents.find((document) => document.dialect === dialect) ??
    documents.find((document) => dialect && languageOf(document.dialect) === languageOf(dialect))
  );
}
