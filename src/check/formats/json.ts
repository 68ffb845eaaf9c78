import { inertJson } from "../../github/log-text.ts";
import type { Format } from "./format.ts";

export const json: Format = {
  name: "json",
  render({ pass, base, findings, rules, notes, files }) {
    const listed = findings.map((finding) => ({
      rule: finding.rule,
      severity: finding.severity,
      path: finding.path,
      line: finding.line,
      column: finding.column,
      endLine: finding.endLine,
      endColumn: finding.endColumn,
      message: finding.message,
      state: finding.state,
      reason: finding.reason,
      fix: finding.fix?.text,
      adr: finding.adr,
      fingerprint: finding.fingerprint,
    }));
    return inertJson({ schema: 1, pass, base, files, findings: listed, rules, notes });
  },
};
