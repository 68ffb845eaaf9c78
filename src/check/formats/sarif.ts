import manifest from "../../../package.json" with { type: "json" };
import type { Severity } from "../../rule/rule.ts";
import { type JudgedFinding, messageOrId, type Report, type Tally } from "../report.ts";
import type { Format } from "./format.ts";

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
    JSON.stringify(
      { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run(report)] },
      null,
      2,
    ),
};

function run({ rules, findings, notes, sources }: Report): object {
  const seen = new Map<string, number>();
  const results = findings.map((finding) => {
    const key = `${finding.rule}\0${finding.path}\0${finding.fingerprint}`;
    const ordinal = (seen.get(key) ?? 0) + 1;
    seen.set(key, ordinal);
    return result(finding, ordinal, sources.get(finding.path) ?? "");
  });
  const descriptors = rules.map((tally) =>
    descriptor(
      tally,
      findings.find(({ rule }) => rule === tally.rule),
    ),
  );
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

function descriptor({ rule, severity, adr }: Tally, sample: JudgedFinding | undefined): object {
  const { message, note, url } = sample?.document ?? {};
  const help = [note?.trim(), adr && `ADR: ${adr}`].filter(Boolean).join("\n\n");
  return {
    id: rule,
    shortDescription: message ? { text: message } : undefined,
    help: help ? { text: help } : undefined,
    helpUri: url && URL.canParse(url) ? new URL(url).href : undefined,
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function result(finding: JudgedFinding, ordinal: number, source: string): object {
  const { rule, severity, path, line, column, endLine, endColumn, state, reason, fingerprint, fix, adr } =
    finding;
  const suppressions = {
    new: [],
    baselined: [{ kind: "external", justification: "In the baseline." }],
    suppressed: [{ kind: "inSource", justification: reason }],
  };
  const replacement = fix && {
    deletedRegion: region(source, fix.start, fix.end),
    insertedContent: { text: fix.text },
  };
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: { text: plain(`${messageOrId(finding)}${adr ? ` (ADR: ${adr})` : ""}`) },
    locations: [location(path, { startLine: line, startColumn: column, endLine, endColumn })],
    partialFingerprints: { "linterMiner/v1": `${fingerprint}:${ordinal}` },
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

function region(source: string, start: number, end: number): object {
  const place = (offset: number): [number, number] => {
    const lines = source.slice(0, offset).split("\n");
    return [lines.length, [...(lines.at(-1) ?? "")].length + 1];
  };
  const [[startLine, startColumn], [endLine, endColumn]] = [place(start), place(end)];
  return { startLine, startColumn, endLine, endColumn };
}
