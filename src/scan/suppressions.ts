import type { Node } from "../engine/engine.ts";
import { lineStart } from "../files/lines.ts";
import { commentAt, commentsWith, wordsOf } from "./comments.ts";
import type { Finding, Note } from "./finding.ts";

const MARKER = /nolint:|ast-grep-ignore/g;
const IDS = String.raw`[^\s,#]+?(?:\s*,\s*[^\s,#]+?)*(?=\s+[^\s,]|//|#|$)`;
const NOLINT = new RegExp(String.raw`(?:^|(?://|#)\s*)nolint:\s*(${IDS})(.*)`, "s");
const STOCK = new RegExp(String.raw`(?:^|(?://|#)\s*)ast-grep-ignore(?:\s*:\s*(${IDS}))?(.*)`, "s");
const MAX_COMMENT_LENGTH = 2000;

/** A comment that asks for findings to be let through. */
export interface Suppression {
  line: number;
  /** None stands for every rule. */
  ids: string[] | undefined;
  /** The lines on which a finding may start. None stands for the whole file. */
  targets: number[] | undefined;
  reason: string | undefined;
}

export const maySuppress = (source: string): boolean => source.search(MARKER) >= 0;

export function suppressionsIn(root: Node, source: string): Suppression[] {
  return commentsWith(root, source, MARKER).flatMap((comment) => {
    const words = wordsOf(comment).slice(0, MAX_COMMENT_LENGTH);
    const stock = STOCK.exec(words);
    const [directive, ids, rest = ""] = stock ?? NOLINT.exec(words) ?? [];
    if (!directive) return [];
    const reason = sentence(/^\s*(?:\/\/|#|--?\s)(.*)/s.exec(rest)?.[1]);
    return {
      line: comment.range().start.line + 1,
      ids: ids?.split(",").map((id) => id.trim()),
      targets: stock && headsFile(comment) ? undefined : targetsOf(comment, source),
      reason: reason ?? (stock ? reasonAbove(comment, root, source) : undefined),
    };
  });
}

const sentence = (text = ""): string | undefined => (/[\p{L}\p{N}]/u.test(text) ? text.trim() : undefined);

/** ast-grep reads a first line with a blank one after it as speaking for the whole file. */
function headsFile(comment: Node): boolean {
  return (
    comment.range().start.line === 0 && !comment.prev() && (comment.next()?.range().start.line ?? 2) >= 2
  );
}

function followsCode(comment: Node, source: string): boolean {
  const { index } = comment.range().start;
  // In markup, a comment on a line of its own stands in braces.
  return !/^\s*\{?$/.test(source.slice(lineStart(source, index), index));
}

function targetsOf(comment: Node, source: string): number[] {
  const { start } = comment.range();
  const line = start.line + 1;
  if (!followsCode(comment, source)) {
    const last = line + comment.text().trimEnd().split("\n").length - 1;
    return [last, last + 1];
  }
  const before = comment.prev()?.range();
  // After the last line of a statement, it speaks for that statement too.
  if (before?.end.line === start.line) return [line, before.start.line + 1];
  return [line];
}

function reasonAbove(comment: Node, root: Node, source: string): string | undefined {
  const end = lineStart(source, comment.range().start.index) - 1;
  if (end < 0) return undefined;
  const start = lineStart(source, end);
  const above = commentAt(root, start + source.slice(start, end).search(/[^\s{]|$/));
  return above && !maySuppress(above.text()) ? sentence(wordsOf(above)) : undefined;
}

/** Marks the findings that the comments let through, and notes each comment of ours that does not work. */
export function applySuppressions(
  path: string,
  findings: readonly Finding[],
  suppressions: readonly Suppression[],
  knownIds: ReadonlySet<string>,
): { findings: Finding[]; notes: Note[] } {
  const reasons = new Map<Finding, string>();
  const notes: Note[] = [];
  for (const { line, ids, targets, reason } of suppressions) {
    const note = (code: Note["code"], message: string): number => notes.push({ code, path, line, message });
    // Other ids belong to other linters, which use the same comments.
    for (const id of ids?.filter((candidate) => knownIds.has(candidate)) ?? [undefined]) {
      const name = id ? `The suppression of ${id}` : "This suppression";
      const named = findings.filter(
        (finding) =>
          (targets?.includes(finding.line) ?? true) &&
          (!id || id === finding.rule || id === finding.document.id),
      );
      const open = named.filter(({ document }) => document.metadata?.suppressible !== false);
      if (named.length === 0) note("unused-suppression", `${name} suppresses nothing. Remove it.`);
      else if (open.length === 0)
        note("suppression-refused", `${named[0]?.rule} cannot be suppressed. Fix the code.`);
      else if (!reason) note("suppression-without-reason", `${name} does not count until it says why.`);
      else for (const finding of open) reasons.set(finding, reason);
    }
  }
  return {
    findings: findings.map((finding) => {
      const reason = reasons.get(finding);
      return reason ? { ...finding, suppressed: true, reason } : finding;
    }),
    notes,
  };
}
