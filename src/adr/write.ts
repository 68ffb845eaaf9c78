import type { Severity } from "../rule/rule.ts";

/** The four sections are Markdown; the title is plain text. */
export interface AdrText {
  title: string;
  /** `YYYY-MM-DD`. */
  date: string;
  context: string;
  decision: string;
  alternatives: string;
  consequences: string;
}

export interface RuleAdrText extends AdrText {
  ruleId: string;
  severity: Severity;
  /** Whole snippets, with their imports, that the rule must report. */
  flagged: readonly string[];
  /** Whole snippets that it must leave alone. */
  allowed: readonly string[];
  /** The name of the snippets' dialect. A project rule has none, and no examples. */
  fence: string | undefined;
}

/** Stands for what a draft cannot know. An ADR that still holds one does not pass the gate. */
export function unknown(question: string): string {
  return `[TODO: ${question}]`;
}

export function formatAdr(adr: AdrText): string {
  return layOut(adr, [], []);
}

export function formatRuleAdr(adr: RuleAdrText): string {
  return layOut(
    adr,
    [`- Rule: \`${adr.ruleId}\``, `- Severity: ${adr.severity}`],
    adr.fence === undefined ? [] : ["## Examples", ...exampleBlocks(adr, "###")],
  );
}

/** `level` starts each of the two headings. */
export function exampleBlocks(
  { flagged, allowed, fence = "" }: Pick<RuleAdrText, "flagged" | "allowed" | "fence">,
  level: string,
): string[] {
  const examples = (heading: string, snippets: readonly string[], question: string): string[] => [
    `${level} ${heading}`,
    ...(snippets.length > 0 ? snippets.map((code) => codeBlock(code, fence)) : [unknown(question)]),
  ];
  return [
    ...examples("Flagged", flagged, "add a code block that the rule reports."),
    ...examples("Allowed", allowed, "add a code block that the rule leaves alone."),
  ];
}

function layOut(adr: AdrText, fields: readonly string[], appendix: readonly string[]): string {
  const blocks = [
    `# ${adr.title.replace(/\s+/g, " ").trim()}`,
    ["- Status: Proposed", `- Date: ${adr.date}`, ...fields].join("\n"),
    "## Context",
    adr.context.trim(),
    "## Decision",
    adr.decision.trim(),
    "## Alternatives Considered",
    adr.alternatives.trim(),
    "## Consequences",
    adr.consequences.trim(),
    ...appendix,
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** The fence is longer than any run of backticks in the code, so the code cannot close it. */
export function codeBlock(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code.replace(/\r\n?/g, "\n").trimEnd()}\n${fence}`;
}
