import { editsBetween } from "../check/edits.ts";
import { type JudgedFinding, lineOf } from "../check/report.ts";
import { type CheckedText, checkText } from "../check/unsaved.ts";
import type { Workspace } from "../check/workspace.ts";
import { groupBy } from "../group.ts";
import { hasUnsafeFix } from "../rule/rule.ts";
import { type Replacement, replaceIn } from "../scan/replacement.ts";

/** Each fix takes several parses, with `--fix` or without. ESLint fixes a file in up to ten passes. */
const MAX_FIXES = 50;

/** A new finding, as plain data that can pass between threads. */
export interface Problem {
  start: number;
  end: number;
  message: string;
  isError: boolean;
  fix?: Replacement;
  /** A fix that is right only sometimes. */
  suggestion?: Replacement;
}

export async function problemsIn(workspace: Workspace, file: string, text: string): Promise<Problem[]> {
  const opened = await workspace.open(file);
  if (!opened) return [];
  const checked = await checkText(opened, text);
  const findings = checked.findings.filter(({ state }) => state === "new");
  const [fixes, suggestions] = [new Map<JudgedFinding, Replacement>(), new Map<JudgedFinding, Replacement>()];
  for (const finding of findings) {
    const kept = hasUnsafeFix(finding.document) ? suggestions : fixes;
    const fix = finding.fix && kept.size < MAX_FIXES && (await fixOf(checked, finding));
    if (fix) kept.set(finding, fix);
  }
  await putOffLastFixes(checked, fixes);
  return findings.map((finding) => ({
    ...{ start: finding.offset, end: finding.endOffset, message: lineOf(finding) },
    ...{
      isError: finding.severity === "error",
      fix: fixes.get(finding),
      suggestion: suggestions.get(finding),
    },
  }));
}

/** One replacement that spans the finding, since ESLint applies fixes together unless they overlap. */
async function fixOf(
  { source, fixed }: CheckedText,
  finding: JudgedFinding,
): Promise<Replacement | undefined> {
  const after = await fixed([finding]);
  const edits = editsBetween(source, after);
  if (!edits[0]) return undefined;
  const start = Math.min(finding.offset, edits[0].start);
  const end = Math.max(finding.endOffset, edits.at(-1)?.end ?? 0);
  return { start, end, text: after.slice(start, end + after.length - source.length) };
}

/**
 * Only the fix of an import's last use removes it, and among fixes that are applied together none is the last. Where
 * that matters, each rule's last fix is widened to touch the file's first, which leaves it to a later pass.
 */
async function putOffLastFixes(
  { source, fixed }: CheckedText,
  fixes: Map<JudgedFinding, Replacement>,
): Promise<void> {
  const [first] = fixes.values();
  if (!first || fixes.size === 1) return;
  if (replaceIn(source, [...fixes.values()]) === (await fixed([...fixes.keys()]))) return;
  for (const own of groupBy([...fixes], ([{ rule }]) => rule).values())
    for (const [finding, { start, end, text }] of own.slice(-1))
      if (start > first.end)
        fixes.set(finding, { start: first.end, end, text: source.slice(first.end, start) + text });
}
