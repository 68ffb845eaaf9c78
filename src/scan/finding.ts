import type { Span } from "../lang/import-edits.ts";
import type { RuleDocument, Severity } from "../rule/rule.ts";
import type { Fix } from "./replacement.ts";

/** One match of a rule. Lines and columns start at 1; columns count characters. */
export interface Finding {
  /** The rule's id, without a dialect's suffix. */
  rule: string;
  document: RuleDocument;
  severity: Severity;
  message: string;
  path: string;
  line: number;
  column: number;
  /** Where it starts in the text, in UTF-16 units. */
  offset: number;
  endOffset: number;
  endLine: number;
  /** The column after the match's last character. */
  endColumn: number;
  /** The same for the same code, wherever it stands and however it is laid out. */
  fingerprint: string;
  suppressed: boolean;
  /** The reason that the suppressing comment gives. */
  reason?: string;
  /** What the rule's fix would write. */
  fix?: Fix;
  /** Why there is none here, although the rule has a fix. */
  fixObstacle?: string;
  /** Only of a project rule. */
  lineage?: Lineage;
  /** Where the variables of `metadata.where` stand. `keptByTypes` needs them, so a cache of findings must keep them. */
  subjects?: Record<string, Span[]>;
}

/** How a project rule's finding is known again after its code was moved or renamed. */
export interface Lineage {
  /** What must stay the same. */
  subject?: string;
  /** What must mostly stay. */
  words: readonly (string | number)[];
  /** A folder, or a file with a word in it. While that is there, the finding has not moved to another home. */
  home?: { path: string; word?: string };
}

/** Something that a person should know of a file or a rule, but that fails nothing. */
export interface Note {
  code:
    | "skipped-file"
    | "unused-suppression"
    | "suppression-without-reason"
    | "suppression-placeholder"
    | "suppression-refused"
    | "suppression-misspelt"
    | "not-utf8"
    | "rule-not-read"
    | "left-rule"
    | "missing-baseline"
    | "rule-covers-nothing"
    | "stale-baseline"
    | "not-fixed";
  path: string;
  line?: number;
  message: string;
}

export const skippedNote = (path: string, why: string): Note => ({
  code: "skipped-file",
  path,
  message: `Skipped: ${why}.`,
});

export function byPlace(a: Finding, b: Finding): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.line - b.line || a.column - b.column || Number(a.rule > b.rule) - Number(a.rule < b.rule);
}
