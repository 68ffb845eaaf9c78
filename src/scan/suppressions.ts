import type { Node } from "../engine/engine.ts";
import { lineStart } from "../files/lines.ts";
import { likelySpelling } from "../files/yaml.ts";
import { groupBy } from "../group.ts";
import { commentsWith, wordsOf } from "./comments.ts";
import type { Finding, Note } from "./finding.ts";
import { type Descent, descentIn, isBody, isComment } from "./places.ts";

const MARKER = /nolint:|ast-grep-ignore/g;
const IDS = String.raw`[^\s,#]+?(?:\s*,\s*[^\s,#]+?)*(?=\s+[^\s,]|//|#|$)`;
const NOLINT = new RegExp(String.raw`(?:^|(?://|#)\s*)nolint:\s*(${IDS})(.*)`, "s");
const STOCK = new RegExp(String.raw`(?:^|(?://|#)\s*)ast-grep-ignore(?:\s*:\s*(${IDS}))?(.*)`, "s");
const MAX_COMMENT_LENGTH = 2000;
const MAX_COMMENT_LINES = 30;
/** A finding this many lines from a comment that misses it is probably the one that was meant. */
const NEAR = 3;

/** What an editor writes where a person is to give the reason. Any words have always counted as one, so these do too. */
export const PLACEHOLDER = "TODO: say why";

/** The code that a comment speaks for. */
interface Target {
  first: number;
  last: number;
  /** For a finding that starts between those lines. */
  covers(finding: Finding): boolean;
}

/** A comment that asks for findings to be let through. */
export interface Suppression {
  line: number;
  /** None stands for every rule. */
  ids: string[] | undefined;
  target: Target;
  reason: string | undefined;
}

export const maySuppress = (source: string): boolean => source.search(MARKER) >= 0;

export function suppressionsIn(root: Node, source: string): Suppression[] {
  const nodesAt = descentIn(root);
  return commentsWith(root, source, MARKER).flatMap((comment) => {
    const directive = directiveIn(wordsOf(comment));
    if (!directive) return [];
    const { ids, reason, isStock } = directive;
    const wholeFile = { first: 1, last: root.range().end.line + 1, covers: () => true };
    return {
      line: comment.range().start.line + 1,
      ids,
      target: isStock && headsFile(comment) ? wholeFile : targetOf(comment, source, nodesAt),
      reason: reason ?? (isStock ? reasonAbove(comment, source, nodesAt) : undefined),
    };
  });
}

/** What the words of a comment ask for, if anything. */
export function directiveIn(
  comment: string,
): (Pick<Suppression, "ids" | "reason"> & { isStock: boolean }) | undefined {
  const words = comment.slice(0, MAX_COMMENT_LENGTH);
  const stock = STOCK.exec(words);
  const [directive, ids, rest = ""] = stock ?? NOLINT.exec(words) ?? [];
  if (!directive) return undefined;
  const reason = sentence(/^\s*(?:\/\/|#|--?\s)(.*)/s.exec(rest)?.[1]);
  return { ids: ids?.split(",").map((id) => id.trim()), reason, isStock: stock !== null };
}

const sentence = (text = ""): string | undefined => (/[\p{L}\p{N}]/u.test(text) ? text.trim() : undefined);

/** ast-grep reads a first line with a blank one after it as speaking for the whole file. */
function headsFile(comment: Node): boolean {
  return (
    comment.range().start.line === 0 && !comment.prev() && (comment.next()?.range().start.line ?? 2) >= 2
  );
}

/** Where the text of the line that holds `offset` starts. In markup, a comment stands in braces. */
function textStart(source: string, offset: number): number {
  const indentation = /[^\S\n]*(?:\{(?=\/\*))?/y;
  indentation.lastIndex = lineStart(source, offset);
  indentation.test(source);
  return indentation.lastIndex;
}

/** The comment's own line, and the statement that it stands above, in or after, but not that statement's bodies. */
function targetOf(comment: Node, source: string, nodesAt: Descent): Target {
  const { start, end } = comment.range();
  const lineEnd = (offset: number): number => (source.indexOf("\n", offset) + 1 || source.length + 1) - 1;
  let [offset, line] = [textStart(source, start.index), start.line + 1];
  const isAlone = offset === start.index && /^[\s}]*$/.test(source.slice(end.index, lineEnd(end.index - 1)));
  // More comments may follow, such as the rest of the reason.
  for (
    let above = isAlone ? comment : undefined;
    above && line - start.line <= MAX_COMMENT_LINES;
    above = nodesAt(offset).find(isComment)
  ) {
    line = above.range().start.line + above.text().trimEnd().split("\n").length + 1;
    offset = textStart(source, lineEnd(above.range().end.index - 1) + 1);
  }
  // Block comments may stand before the code of a line.
  if (!isAlone && offset === start.index) offset = end.index + source.slice(end.index).search(/\S|$/);
  const isStatement = (node: Node, depth: number): boolean => {
    const range = node.range();
    const endsHere = !isAlone && range.end.line === start.line && range.end.index <= end.index;
    return depth > 0 && !isBody(node) && (range.start.index === offset || endsHere);
  };
  const statement = nodesAt(offset).find(isStatement);
  const range = statement?.range();
  const own = [start.line + 1, line, (range?.start.line ?? start.line) + 1];
  return {
    first: Math.min(...own),
    last: Math.max(line, (range?.end.line ?? 0) + 1),
    covers(finding) {
      const nodes = nodesAt(finding.offset);
      const depth = nodes.findIndex((node) => node.id() === statement?.id());
      return own.includes(finding.line) || (depth >= 0 && !nodes.slice(depth).some(isBody));
    },
  };
}

function reasonAbove(comment: Node, source: string, nodesAt: Descent): string | undefined {
  const end = lineStart(source, comment.range().start.index) - 1;
  const above = end < 0 ? undefined : nodesAt(textStart(source, end)).find(isComment);
  return above && !maySuppress(above.text()) ? sentence(wordsOf(above)) : undefined;
}

/** Marks the findings that the comments let through, and notes each comment of ours that does not work. */
export function applySuppressions(
  path: string,
  findings: readonly Finding[],
  suppressions: readonly Suppression[],
  { running, idle }: Record<"running" | "idle", ReadonlySet<string>>,
): { findings: Finding[]; notes: Note[] } {
  const byLine = groupBy(suppressions.length > 0 ? findings : [], ({ line }) => line);
  const between = (first: number, last: number): Finding[] =>
    Array.from({ length: last - first + 1 }, (_, index) => byLine.get(first + index) ?? []).flat();
  const reasons = new Map<Finding, string>();
  const notes: Note[] = [];
  const unused: { line: number; id: string | undefined; near: Finding[] }[] = [];
  for (const { line, ids, target, reason } of suppressions) {
    const note = (code: Note["code"], message: string): number => notes.push({ code, path, line, message });
    const covered = between(target.first, target.last).filter(target.covers);
    for (const id of ids ?? [undefined]) {
      const isNamed = ({ rule, document }: Finding): boolean => !id || id === rule || id === document.id;
      const named = covered.filter(isNamed);
      const open = named.filter(({ document }) => document.metadata?.suppressible !== false);
      // It may be meant for a rule that is not run this time.
      if (id ? idle.has(id) : idle.size > 0 && named.length === 0) continue;
      if (id && !running.has(id)) {
        // Other ids belong to other linters, which use the same comments.
        const others = covered.map(({ rule }) => rule).filter((rule) => !ids?.includes(rule));
        const meant = likelySpelling(id, others);
        if (meant) note("suppression-misspelt", `No rule has the id "${id}". Did you mean "${meant}"?`);
      } else if (named.length === 0)
        unused.push({ line, id, near: between(target.first - NEAR, target.last + NEAR).filter(isNamed) });
      else if (open.length === 0)
        note("suppression-refused", `${named[0]?.rule} cannot be suppressed. Fix the code.`);
      else if (!reason) note("suppression-without-reason", `${nameOf(id)} does not count until it says why.`);
      else {
        for (const finding of open) reasons.set(finding, reason);
        if (reason === PLACEHOLDER)
          note(
            "suppression-placeholder",
            `${nameOf(id)} gives no reason yet. Write one in place of "${PLACEHOLDER}".`,
          );
      }
    }
  }
  for (const { line, id, near } of unused) {
    const meant = near.find((finding) => !reasons.has(finding));
    const cure = meant ? `Move it right above line ${meant.line}.` : "Remove it.";
    notes.push({
      code: "unused-suppression",
      path,
      line,
      message: `${nameOf(id)} suppresses nothing. ${cure}`,
    });
  }
  return {
    findings: findings.map((finding) => {
      const reason = reasons.get(finding);
      return reason ? { ...finding, suppressed: true, reason } : finding;
    }),
    notes: notes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  };
}

const nameOf = (id: string | undefined): string => (id ? `The suppression of ${id}` : "This suppression");
