import { withoutCommands } from "../../github/log-text.ts";
import { groupBy } from "../../group.ts";
import { hasUnsafeFix } from "../../rule/rule.ts";
import type { Note } from "../../scan/finding.ts";
import { plural } from "../../words.ts";
import { headline, type JudgedFinding, messageOrId, type Report, suppressionHint } from "../report.ts";
import { excerpt, linesOf } from "./excerpt.ts";
import { type Format, type Style, shownFindings } from "./format.ts";

const MAX_DETAIL_LINES = 8;
const ALIKE_NOTES = 3;

export const text: Format = {
  name: "text",
  render(report, style) {
    const findings = [...groupBy(shownFindings(report, style), ({ path }) => path)].flatMap(
      ([path, inFile]) => {
        const lines = linesOf(report.sources.get(path) ?? "", style);
        return inFile.map((finding) => describe(finding, lines, style));
      },
    );
    const notes = [
      ...groupBy(report.notes, (note) => (note.code === "not-fixed" ? note.message : note)).values(),
    ].flatMap((alike) => [
      ...alike.slice(0, ALIKE_NOTES).map((note) => describeNote(note, style)),
      ...(alike.length > ALIKE_NOTES
        ? [`  and the same in ${plural(alike.length - ALIKE_NOTES, "more place")}`]
        : []),
    ]);
    const hint = oneLine(suppressionHint(report) ?? "", style);
    return withoutCommands(
      [...findings, notes.join("\n"), hint, closing(report, style)].filter(Boolean).join("\n\n"),
    );
  },
};

const oneLine = (value: string, { printable }: Style): string =>
  printable(value.replace(/\s*[\r\n]\s*/g, " "));

function describe(finding: JudgedFinding, lines: ReturnType<typeof linesOf>, style: Style): string {
  const { path, line, column, severity, state, rule, fix, document, adr, reason } = finding;
  const { bold, dim, red, yellow, cyan } = style.colours;
  const paint = state !== "new" ? dim : severity === "error" ? red : severity === "warning" ? yellow : cyan;
  const place = bold(`${oneLine(path, style)}:${line}:${column}:`);
  const level = paint(state === "new" ? `${severity}:` : `${severity} (${state}):`);
  const details = {
    [hasUnsafeFix(document) ? "unsafe fix" : "fix"]: fix && (fix.text || "(remove it)"),
    note: document.note,
    reason,
    ADR: adr,
    see: document.url,
  };
  return [
    `${place} ${level} ${oneLine(messageOrId(finding), style)} ${dim(`[${oneLine(rule, style)}]`)}`,
    ...excerpt(finding, lines, style, paint),
    ...Object.entries(details).flatMap(([label, value]) => (value ? detail(label, value, style) : [])),
  ].join("\n");
}

function detail(label: string, value: string, { colours, printable }: Style): string {
  const lines = value.trimEnd().split(/\r?\n/).map(printable);
  const shown = lines.length > MAX_DETAIL_LINES ? [...lines.slice(0, MAX_DETAIL_LINES), "…"] : lines;
  return `  ${colours.green(`${label}:`)} ${shown.join(`\n${" ".repeat(label.length + 4)}`)}`;
}

function describeNote({ path, line, message }: Note, style: Style): string {
  return `${oneLine(path, style)}${line ? `:${line}` : ""}: ${style.colours.cyan("note:")} ${oneLine(message, style)}`;
}

/** The rules that got worse or better, and the verdict. */
export function closing(report: Report, style: Style): string {
  const { red, green, bold } = style.colours;
  const moved = report.rules.filter((tally) => tally.new + tally.fixed > 0);
  const width = Math.max(...moved.map(({ rule }) => rule.length));
  const rows = moved.map((tally) => {
    const changes = [tally.new && red(`+${tally.new} new`), tally.fixed && green(`-${tally.fixed} fixed`)];
    return `  ${oneLine(tally.rule, style).padEnd(width)}  ${changes.filter(Boolean).join("  ")}`;
  });
  return [...rows, bold((report.pass ? green : red)(headline(report)))].join("\n");
}
