import { languageOf } from "../lang/languages.ts";
import type { RuleDocument, Severity } from "../rule/rule.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { plural } from "../words.ts";

export type State = "new" | "baselined" | "suppressed";

export interface JudgedFinding extends Finding {
  state: State;
  /** The path of the rule's ADR. */
  adr: string | undefined;
}

/** How one rule stands against the base, or against its baseline. */
export interface Tally extends Record<State, number> {
  rule: string;
  severity: Severity;
  adr: string | undefined;
  /** Findings that were there and are gone. */
  fixed: number;
}

/** The verdict of `check`, with all that the formats show. */
export interface Report {
  pass: boolean;
  /** The commit that decided what is new. Without one, the baselines did. */
  base: string | undefined;
  /** The limit on warnings, where there are more. */
  exceededWarnings?: number;
  findings: JudgedFinding[];
  rules: Tally[];
  /** Rule id → its first document. */
  documents: ReadonlyMap<string, RuleDocument>;
  notes: Note[];
  /** How many files were read. */
  files: number;
  /** Path → text, for the files with findings. */
  sources: ReadonlyMap<string, string>;
}

/** Code scanning raises an alert for every result, even one that is marked as suppressed. */
export const onlyNew = (report: Report): Report => ({
  ...report,
  findings: report.findings.filter(({ state }) => state === "new"),
});

/** A rule need not have a message. */
export const messageOrId = ({ message, rule }: Finding): string =>
  message.trim() || `This breaks the rule ${rule}.`;

/** A finding on one line, for another linter to show. */
export function lineOf(finding: JudgedFinding): string {
  const { rule, adr } = finding;
  return `${messageOrId(finding)} [${rule}]${adr ? ` (ADR: ${adr})` : ""}`.replace(/\s+/g, " ");
}

/** The verdict in a sentence or two. */
export function headline({ findings, rules, files, base, exceededWarnings }: Report): string {
  if (rules.length === 0) return "No rules are installed. `linter-miner mine` looks for some.";
  const sum = (key: State | "fixed"): number => rules.reduce((count, rule) => count + rule[key], 0);
  const errors = findings.filter(({ state, severity }) => state === "new" && severity === "error").length;
  const fresh =
    sum("new") === 0
      ? "No new findings"
      : `${plural(sum("new"), "new finding")} (${plural(errors, "error")})`;
  const since = base ? ` since ${base.slice(0, 7)}` : "";
  const others = (["fixed", "baselined", "suppressed"] as const)
    .filter(sum)
    .map((key) => `, ${sum(key)} ${key}`);
  const limit =
    exceededWarnings === undefined
      ? ""
      : ` There are more warnings than the ${exceededWarnings} that --max-warnings allows.`;
  return `${fresh}${since}${others.join("")}. Checked ${plural(files, "file")} with ${plural(rules.length, "rule")}.${limit}`;
}

/** How to let a new finding pass, shown for the first one that may. */
export function suppressionHint({ findings }: Report): string | undefined {
  const finding = findings.find(
    // A missing file has no line for a comment.
    ({ state, document, endOffset }) =>
      state === "new" && endOffset > 0 && document.metadata?.suppressible !== false,
  );
  if (!finding) return undefined;
  const sign = languageOf(finding.document.dialect).lineComment;
  return `To suppress a finding, put \`${sign} nolint:${finding.rule} ${sign} why\` on its line or above it.`;
}
