import { withWrites } from "../files/tree.ts";
import { once } from "../once.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { check } from "./check.ts";
import { planFixes } from "./fix.ts";
import { fixFindings } from "./fix-text.ts";
import { scanToday } from "./project.ts";
import { type JudgedFinding, messageOrId } from "./report.ts";
import { scopeOf } from "./scope.ts";
import { withSuppression } from "./suppress.ts";
import type { ProjectFile } from "./workspace.ts";

/** What `check` says of one file, and the texts that its remedies would give. */
export interface CheckedText {
  /** The text without its byte order mark. All offsets count from here. */
  source: string;
  /** Those that are not suppressed. */
  findings: JudgedFinding[];
  notes: Note[];
  /** With the fixes of these findings, unsafe ones too, except those that `--fix` would hold back. */
  fixed(findings: readonly Finding[]): Promise<string>;
  /** As `check --fix` would leave it. */
  allFixed(): Promise<string>;
  suppressed(finding: Finding, reason: string): Promise<string | undefined>;
}

/** Checks a text as if it were saved as the file, which need not exist. */
export async function checkText({ project: saved, path }: ProjectFile, text: string): Promise<CheckedText> {
  const source = text.replace(/^\ufeff/, "");
  const projectWith = (content: string) => ({ ...saved, tree: withWrites(saved.tree, [{ path, content }]) });
  const scanText = async (content: string): Promise<Finding[]> =>
    (await scanToday(projectWith(content), [path])).findings;
  const project = projectWith(source);
  const scope = await scopeOf(project, { paths: [path], edited: [path] });
  const report = await check(project, scope);
  // A report shows its fixes with parentheses already added, so they are taken from the scan.
  const scanned = once(() => scanText(source));
  return {
    source,
    findings: report.findings.filter((finding) => finding.path === path && finding.state !== "suppressed"),
    notes: report.notes.filter((note) => note.path === path),
    async fixed(findings) {
      const chosen = new Set(findings.map(keyOf));
      const own = (await scanned()).filter((finding) => chosen.has(keyOf(finding)));
      return fixFindings(project.tree, path, source, own);
    },
    allFixed: async () => (await planFixes(project, scope, false)).files[0]?.content.toString() ?? source,
    suppressed: (finding, reason) => withSuppression(source, finding, reason, scanText),
  };
}

const keyOf = ({ rule, offset, endOffset }: Finding): string => `${offset} ${endOffset} ${rule}`;

/** A finding on one line, for another linter to show. */
export function lineOf(finding: JudgedFinding): string {
  const { rule, adr } = finding;
  return `${messageOrId(finding)} [${rule}]${adr ? ` (ADR: ${adr})` : ""}`.replace(/\s+/g, " ");
}
