import { inertJson } from "../../github/log-text.ts";
import type { Format } from "./format.ts";

export const json: Format = {
  name: "json",
  render({ pass, base, findings, rules, notes, files }) {
    const listed = findings.map(
      ({
        rule,
        severity,
        path,
        line,
        column,
        endLine,
        endColumn,
        message,
        state,
        reason,
        fix,
        adr,
        fingerprint,
      }) => ({
        ...{ rule, severity, path, line, column, endLine, endColumn, message, state },
        ...{ reason, fix: fix?.text, adr, fingerprint },
      }),
    );
    return inertJson({ schema: 1, pass, base, files, findings: listed, rules, notes });
  },
};
