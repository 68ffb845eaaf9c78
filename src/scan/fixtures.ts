import { nestsTooDeeply, parse } from "../engine/engine.ts";
import { TOO_DEEP } from "../engine/nesting.ts";
import { messageOf } from "../failure.ts";
import type { Dialect } from "../lang/language.ts";
import type { Fixtures, Rule, RuleDocument } from "../rule/rule.ts";
import { foundAlone } from "./alone.ts";
import { commentsWith, wordsOf } from "./comments.ts";
import { byPlace, type Finding } from "./finding.ts";
import type { Parsed } from "./matches.ts";
import { replaceIn } from "./replacement.ts";

export interface FixtureFailure {
  /** The id of the rule document. */
  id: string;
  list: "valid" | "invalid" | "fixes" | "resolved.valid" | "resolved.invalid";
  /** The fixture's place in its list, from 1. */
  number: number;
  code: string;
  /** The line of the fixture that is at fault, where one is. */
  line?: number;
  reason: string;
  /** For a wrong fix: what the fixture expects, and what the rule wrote. */
  fix?: { expected: string; actual: string };
}

type Fault = Pick<FixtureFailure, "line" | "reason" | "fix">;

/** Runs those of the fixtures that belong to the rule, which must compile. No failure means that all pass. */
export function runFixtures(rule: Rule, fixtures: readonly Fixtures[]): FixtureFailure[] {
  return rule.documents.flatMap((document) =>
    fixtures.filter(({ id }) => id === document.id).flatMap((own) => [...failuresOf(document, own)]),
  );
}

/** Lazy, for a caller that needs only the first. */
function* failuresOf(document: RuleDocument, fixtures: Fixtures): Generator<FixtureFailure> {
  for (const { faultsOf, ...fixture } of trialsOf(document.dialect, fixtures)) {
    for (const fault of faultsOf(document)) yield { id: fixtures.id, ...fixture, ...fault };
  }
}

/** One fixture, ready to judge any number of documents. It is parsed once, when first needed. */
export interface Trial extends Pick<FixtureFailure, "list" | "number" | "code"> {
  faultsOf(document: RuleDocument): Fault[];
}

export function trialsOf(dialect: Dialect, { id, valid, invalid, fixes = [], resolved }: Fixtures): Trial[] {
  const trial = (
    list: Trial["list"],
    index: number,
    code: string,
    judge: (findings: Finding[], parsed: Parsed) => Fault[],
  ): Trial => {
    let parsed: Parsed | undefined;
    const faultsOf = (document: RuleDocument): Fault[] => {
      if (!parsed && nestsTooDeeply(dialect, code)) return [{ reason: TOO_DEEP }];
      parsed ??= { path: "", source: code, root: parse(dialect, code) };
      const { findings, undeclared } = foundAlone(parsed, id, document);
      // What stock ast-grep must report need not declare its types.
      if (list === "invalid" || list === "fixes")
        return judge([...findings, ...undeclared].sort(byPlace), parsed);
      const faults = judge(findings, parsed);
      const [unknown] = findings.length === 0 ? undeclared : [];
      return unknown
        ? faults.map((fault) => ({ ...fault, reason: `${fault.reason}: ${undeclaredIn(unknown, code)}` }))
        : faults;
    };
    return { list, number: index + 1, code, faultsOf };
  };
  return [
    ...valid.map((code, index) => trial("valid", index, code, validFaults)),
    ...(resolved?.valid ?? []).map((code, index) => trial("resolved.valid", index, code, validFaults)),
    ...(resolved?.invalid ?? []).map((code, index) => trial("resolved.invalid", index, code, invalidFaults)),
    ...invalid.map((code, index) => trial("invalid", index, code, invalidFaults)),
    ...fixes.map(({ before, after }, index) =>
      trial("fixes", index, before, (findings) => fixFaults(findings, before, after)),
    ),
  ];
}

function undeclaredIn({ subjects = {} }: Finding, code: string): string {
  const names = Object.values(subjects).flatMap((spans) =>
    spans.map(({ start, end }) => code.slice(start, end)),
  );
  return `"metadata.where" asks about \`${names.join("` and `")}\`, so the fixture must declare it`;
}

function validFaults(findings: Finding[]): Fault[] {
  return findings.slice(0, 1).map(({ line }) => ({ line, reason: `the rule fires on line ${line}` }));
}

/** Without `want` comments any finding will do. With them, each finding needs its own, on its line. */
function invalidFaults(findings: Finding[], { root, source }: Parsed): Fault[] {
  const wants = commentsWith(root, source, /want\s+["`]/g)
    .filter((comment) => /^want\s+["`]/.test(wordsOf(comment)))
    .flatMap((comment) =>
      [...wordsOf(comment).matchAll(/"((?:[^"\\]|\\.)*)"|`([^`]*)`/g)].map(([, quoted, raw]) => ({
        line: comment.range().start.line + 1,
        regex: quoted ?? raw ?? "",
      })),
    );
  if (wants.length === 0) return findings.length > 0 ? [] : [{ reason: "the rule does not fire" }];
  const unclaimed = new Set(findings);
  const faults = wants.flatMap(({ line, regex }): Fault[] => {
    let expression: RegExp;
    try {
      expression = new RegExp(regex);
    } catch (error) {
      return [{ line, reason: `the want on line ${line} cannot be read (${messageOf(error)})` }];
    }
    const here = [...unclaimed].filter((finding) => finding.line === line);
    const finding = here.find(({ message }) => expression.test(message)) ?? here[0];
    if (!finding)
      return [{ line, reason: `line ${line} wants "${regex}", but the rule does not fire there` }];
    unclaimed.delete(finding);
    if (expression.test(finding.message)) return [];
    return [{ line, reason: `line ${line} wants "${regex}", but the message is "${finding.message}"` }];
  });
  return [
    ...faults,
    ...[...unclaimed].map(({ line }) => ({
      line,
      reason: `the rule fires on line ${line}, which has no want`,
    })),
  ];
}

function fixFaults(findings: Finding[], before: string, expected: string): Fault[] {
  if (findings.length === 0) return [{ reason: "the rule does not fire" }];
  const replacements = findings.flatMap(({ fix }) => fix ?? []);
  if (replacements.length === 0) return [{ reason: findings[0]?.fixObstacle ?? "the rule has no fix" }];
  const actual = replaceIn(before, replacements);
  return actual.trimEnd() === expected.trimEnd()
    ? []
    : [{ reason: "the fix writes other code", fix: { expected, actual } }];
}
