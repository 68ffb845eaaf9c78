import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Diagnostic, DiagnosticSeverity, type Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type JudgedFinding, messageOrId } from "../check/report.ts";
import type { CheckedText } from "../check/unsaved.ts";
import type { Severity } from "../rule/rule.ts";

const SOURCE = "linter-miner";

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
  off: DiagnosticSeverity.Hint,
};

/** One version of an open file, with what `check` says of it. */
export interface CheckedDocument extends CheckedText {
  document: TextDocument;
  /** The top of its repository. */
  root: string;
}

export function rangeOf({ document, source }: CheckedDocument, start: number, end: number): Range {
  // Some clients send the byte order mark.
  const shift = document.getText().length - source.length;
  return { start: document.positionAt(start + shift), end: document.positionAt(end + shift) };
}

export function diagnosticOf(checked: CheckedDocument, finding: JudgedFinding): Diagnostic {
  const { rule, severity, state, adr, document, offset, endOffset } = finding;
  const isOld = state === "baselined";
  const link =
    adr && !URL.canParse(adr) ? pathToFileURL(join(checked.root, adr)).href : (adr ?? document.url);
  const lines = [
    messageOrId(finding) + (isOld ? " (baselined)" : ""),
    document.note?.trim(),
    adr && `ADR: ${adr}`,
  ];
  return {
    source: SOURCE,
    code: rule,
    codeDescription: link && URL.canParse(link) ? { href: new URL(link).href } : undefined,
    range: rangeOf(checked, offset, endOffset),
    severity: isOld ? DiagnosticSeverity.Hint : SEVERITIES[severity],
    message: lines.filter(Boolean).join("\n"),
  };
}

/** The findings, and the notes on single lines, such as a suppression that does not count. */
export function diagnosticsOf(checked: CheckedDocument): Diagnostic[] {
  const notes = checked.notes.flatMap(({ code, line, message }): Diagnostic[] => {
    if (!line) return [];
    const start = { line: line - 1, character: 0 };
    const text = checked.document.getText({ start, end: { line, character: 0 } });
    const range = { start, end: { ...start, character: text.trimEnd().length } };
    return [{ source: SOURCE, code, range, severity: DiagnosticSeverity.Information, message }];
  });
  return [...checked.findings.map((finding) => diagnosticOf(checked, finding)), ...notes];
}
