import { withoutCommands } from "../../github/log-text.ts";
import type { Severity } from "../../rule/rule.ts";
import { headline, type JudgedFinding, messageOrId, suppressionHint } from "../report.ts";
import { type Format, type Style, shownFindings } from "./format.ts";

const LEVELS: Record<Severity, string> = {
  error: "error",
  warning: "warning",
  info: "notice",
  hint: "notice",
  off: "notice",
};

type Properties = Record<string, string | number | undefined>;

/** A workflow command that GitHub shows beside the code. */
export function annotation(
  level: string,
  properties: Properties,
  message: string,
  { printable }: Pick<Style, "printable">,
): string {
  const escaped = (value: string, special: RegExp): string =>
    printable(value.replaceAll("\r\n", "\n"))
      .replaceAll("##[", "## [")
      .replace(special, (character) => encodeURIComponent(character));
  const listed = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escaped(String(value), /[%\n:,]/g)}`,
  );
  return `::${level} ${listed.join(",")}::${escaped(message, /[%\n]/g)}`;
}

export const github: Format = {
  name: "github",
  render: (report, style) =>
    [
      ...shownFindings(report, style).map((finding) => annotate(finding, style)),
      ...report.notes.map(({ code, path, line, message }) =>
        annotation(line ? "warning" : "notice", { file: path, line, title: code }, message, style),
      ),
      withoutCommands([suppressionHint(report) ?? [], headline(report)].flat().join("\n")),
    ].join("\n"),
};

function annotate(finding: JudgedFinding, style: Style): string {
  const { path, line, column, endLine, endColumn, rule, severity, state, fix, adr, document } = finding;
  // GitHub drops an annotation that has columns and spans lines.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const message = [
    messageOrId(finding),
    fix?.text && `Write: ${fix.text}`,
    document.note?.trim(),
    adr && `ADR: ${adr}`,
  ];
  return annotation(
    state === "new" ? LEVELS[severity] : "notice",
    { file: path, line, endLine, ...columns, title: state === "new" ? rule : `${rule} (${state})` },
    message.filter(Boolean).join("\n"),
    style,
  );
}
