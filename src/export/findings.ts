import { createHash } from "node:crypto";
import { join } from "node:path";
import { check } from "../check/check.ts";
import { editsBetween } from "../check/edits.ts";
import { fixFindings } from "../check/fix-text.ts";
import type { Project } from "../check/project.ts";
import { lineOf } from "../check/report.ts";
import { scopeOf } from "../check/scope.ts";
import { editableText } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import { hasUnsafeFix, type Severity } from "../rule/rule.ts";
import type { Replacement } from "../scan/replacement.ts";

/** One file's new findings. Offsets count bytes, as Go's do. */
export interface GoFile {
  location: string;
  findings: {
    start: number;
    end: number;
    rule: string;
    severity: Severity;
    message: string;
    isFixable: boolean;
  }[];
  /** All of the safe fixes as one change, since Go's tools apply them at once, and they may share imports. */
  edits: Replacement[];
}

export interface GoReport {
  /**
   * Go's tools keep results for as long as a package's code stays the same, and know nothing of rules and baselines.
   * This changes with the findings and their fixes, and not with the places that edits move them to.
   */
  digest: string;
  files: GoFile[];
}

export async function goFindings(project: Project, named: readonly string[]): Promise<GoReport> {
  const { files: all } = await scopeOf(project, { paths: named });
  const paths = all.filter((path) => path.endsWith(".go"));
  if (paths.length === 0) return { digest: "", files: [] };
  const report = await check(project, await scopeOf(project, { paths }), { findingsOnly: true });
  const fresh = report.findings.filter(({ state }) => state === "new");
  const files: GoFile[] = [];
  for (const [path, findings] of groupBy(fresh, (finding) => finding.path)) {
    // Go compiles nothing but UTF-8.
    const text = await editableText(project.tree, path);
    if (text === undefined) continue;
    const source = text.replace(/^\ufeff/, "");
    const byteAt = (offset: number): number =>
      Buffer.byteLength(text.slice(0, offset + text.length - source.length));
    const safe = findings.filter(({ fix, document }) => fix && !hasUnsafeFix(document));
    const fixed = await fixFindings(project.tree, path, source, safe);
    files.push({
      location: join(project.repository.root, path),
      findings: findings.map((finding) => ({
        ...{ start: byteAt(finding.offset), end: byteAt(finding.endOffset) },
        ...{ rule: finding.rule, severity: finding.severity, message: lineOf(finding) },
        isFixable: safe.includes(finding),
      })),
      edits: editsBetween(source, fixed).map((edit) => ({
        ...edit,
        start: byteAt(edit.start),
        end: byteAt(edit.end),
      })),
    });
  }
  const said = fresh.map((finding) => [finding.path, finding.severity, finding.fingerprint, lineOf(finding)]);
  const written = files.map(({ edits }) => edits.map(({ start, end, text }) => [end - start, text]));
  return {
    digest: createHash("sha256")
      .update(JSON.stringify([said, written]))
      .digest("hex"),
    files,
  };
}
