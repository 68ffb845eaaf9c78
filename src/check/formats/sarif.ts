import manifest from "../../../package.json" with { type: "json" };
import { columnAt } from "../../files/lines.ts";
import { inertJson } from "../../github/log-text.ts";
import { shorten } from "../../github/text.ts";
import { onceEach } from "../../once.ts";
import type { RuleDocument, Severity } from "../../rule/rule.ts";
import type { Replacement } from "../../scan/replacement.ts";
import { VARIABLE } from "../../scan/template.ts";
import { type JudgedFinding, messageOrId, type Report, type Tally } from "../report.ts";
import type { Format } from "./format.ts";
import { lineHashes } from "./line-hashes.ts";

const MAX_DESCRIPTION = 1000;

const LEVELS: Record<Severity, string> = {
  error: "error",
  warning: "warning",
  info: "note",
  hint: "note",
  off: "none",
};

export const sarif: Format = {
  name: "sarif",
  render: (report) =>
    inertJson({
      $schema: "https://json.schemastore.org/sarif-2.1.0.json",
      version: "2.1.0",
      runs: [run(report)],
    }),
};

function run({ rules, findings, documents, notes, sources }: Report): object {
  const hashesIn = onceEach((path: string) => lineHashes(sources.get(path) ?? ""));
  const seen = new Map<string, number>();
  const results = findings.map((finding) => {
    const key = `${finding.rule}\0${finding.path}\0${finding.fingerprint}`;
    const ordinal = (seen.get(key) ?? 0) + 1;
    seen.set(key, ordinal);
    return result(finding, ordinal, sources.get(finding.path) ?? "", hashesIn(finding.path)(finding.line));
  });
  const descriptors = rules.map((tally) => descriptor(tally, documents.get(tally.rule)));
  const notifications = notes.map(({ code, path, line, message }) => ({
    level: "note",
    descriptor: { id: code },
    message: { text: plain(message) },
    locations: [location(path, line ? { startLine: line } : undefined)],
  }));
  return {
    tool: { driver: { name: manifest.name, version: manifest.version, rules: descriptors } },
    columnKind: "unicodeCodePoints",
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    results,
  };
}

/** Code scanning needs all three texts. */
function descriptor({ rule, severity, adr }: Tally, document: RuleDocument | undefined): object {
  const { message = "", note, url } = document ?? {};
  const title = message.replace(VARIABLE, "…").trim() || rule;
  const description = [title, note?.trim()].filter(Boolean).join("\n\n");
  return {
    id: rule,
    shortDescription: { text: shorten(title.replace(/\s+/g, " "), MAX_DESCRIPTION) },
    fullDescription: { text: shorten(description, MAX_DESCRIPTION) },
    help: { text: adr ? `${description}\n\nADR: ${adr}` : description },
    helpUri: url && URL.canParse(url) ? new URL(url).href : undefined,
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function result(finding: JudgedFinding, ordinal: number, source: string, lineHash: string): object {
  const { rule, severity, path, line, column, endLine, endColumn, state, reason, fingerprint, fix, adr } =
    finding;
  const suppressions = {
    new: [],
    baselined: [{ kind: "external", justification: "In the baseline." }],
    suppressed: [{ kind: "inSource", justification: reason }],
  };
  const replacement = fix && {
    deletedRegion: region(source, finding, fix),
    insertedContent: { text: fix.text },
  };
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: { text: plain(`${messageOrId(finding)}${adr ? ` (ADR: ${adr})` : ""}`) },
    locations: [location(path, { startLine: line, startColumn: column, endLine, endColumn })],
    partialFingerprints: { primaryLocationLineHash: lineHash, "linterMiner/v1": `${fingerprint}:${ordinal}` },
    baselineState: state === "new" ? "new" : "unchanged",
    suppressions: suppressions[state],
    fixes: replacement && [
      { artifactChanges: [{ artifactLocation: artifact(path), replacements: [replacement] }] },
    ],
  };
}

/** In a SARIF message, `[text](target)` is a link. */
const plain = (text: string): string => text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]");

const artifact = (path: string): object => ({
  uri: path.split("/").map(encodeURIComponent).join("/"),
  uriBaseId: "%SRCROOT%",
});

const location = (path: string, region: object | undefined): object => ({
  physicalLocation: { artifactLocation: artifact(path), region },
});

/** Lines are counted from the finding, which is near. */
function region(source: string, finding: JudgedFinding, { start, end }: Replacement): object {
  const place = (offset: number): [number, number] => {
    const between = source.slice(Math.min(offset, finding.offset), Math.max(offset, finding.offset));
    const line = finding.line + Math.sign(offset - finding.offset) * (between.split("\n").length - 1);
    return [line, columnAt(source, offset)];
  };
  const [[startLine, startColumn], [endLine, endColumn]] = [place(start), place(end)];
  return { startLine, startColumn, endLine, endColumn };
}
