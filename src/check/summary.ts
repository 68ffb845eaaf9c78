import { code, codeCell, link, prose, shorten, text } from "../github/text.ts";
import { fixCommandOf, hasUnsafeFix } from "../rule/rule.ts";
import { headline, type JudgedFinding, messageOrId, type Report, suppressionHint } from "./report.ts";

const MAX_ROWS = 100;
const MAX_LENGTH = 300;

/** The report as blocks of Markdown for a job summary. `filesUrl` is where the commit's files can be read. */
export function summaryOf(report: Report, filesUrl: string | undefined): string[] {
  const linked = (path: string, line?: number): string => {
    const label = codeCell(shorten(line ? `${path}:${line}` : path, MAX_LENGTH));
    const target = `${filesUrl}/${path.split("/").map(encodeURIComponent).join("/")}${line ? `#L${line}` : ""}`;
    return filesUrl ? link(label, target) : label;
  };
  const findingRow = (finding: JudgedFinding): string[] => [
    linked(finding.path, finding.line),
    `${codeCell(finding.rule)} (${finding.severity})`,
    text(shorten(messageOrId(finding), MAX_LENGTH)),
    finding.fix?.text ? codeCell(shorten(finding.fix.text, MAX_LENGTH)) : "",
    finding.adr ? linked(finding.adr) : "",
  ];
  const isError = ({ severity }: JudgedFinding): number => Number(severity === "error");
  const fresh = report.findings
    .filter(({ state }) => state === "new")
    .sort((a, b) => isError(b) - isError(a));
  const fixing = fresh.flatMap(({ fix, document }) => (fix ? document : []));
  const widest = fixing.find(hasUnsafeFix) ?? fixing[0];
  const active = report.rules.filter(
    (tally) => tally.new + tally.fixed + tally.baselined + tally.suppressed > 0,
  );
  return [
    `## linter-miner check ${report.pass ? "passed" : "failed"}`,
    prose(headline(report)),
    ...table(["Where", "Rule", "Problem", "Write instead", "ADR"], fresh, findingRow),
    ...table(["Rule", "New", "Fixed", "Baselined", "Suppressed"], active, (tally) => [
      codeCell(tally.rule),
      ...[tally.new, tally.fixed, tally.baselined, tally.suppressed].map(String),
    ]),
    ...table(["Where", "Note"], report.notes, ({ path, line, message }) => [
      linked(path, line),
      text(shorten(message, MAX_LENGTH)),
    ]),
    ...(widest ? [`${code(fixCommandOf(widest))} applies the rewrites.`] : []),
    ...[suppressionHint(report) ?? []].flat().map((hint) => prose(hint)),
  ];
}

function table<Item>(
  heads: readonly string[],
  items: readonly Item[],
  rowOf: (item: Item) => string[],
): string[] {
  if (items.length === 0) return [];
  const rows = [heads, heads.map(() => "---"), ...items.slice(0, MAX_ROWS).map(rowOf)];
  const rest = items.length > MAX_ROWS ? [`${items.length - MAX_ROWS} more are in the job's log.`] : [];
  return [rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), ...rest];
}

/** Where a workflow run's files can be read, by the variables of the runner. */
export function filesUrlIn({
  GITHUB_SERVER_URL,
  GITHUB_REPOSITORY,
  GITHUB_SHA,
}: NodeJS.ProcessEnv): string | undefined {
  return GITHUB_SERVER_URL && GITHUB_REPOSITORY && GITHUB_SHA
    ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}`
    : undefined;
}
