import type { Expressions } from "../lang/expressions.ts";
import type { Span } from "../lang/import-edits.ts";
import { holds } from "../scan/replacement.ts";
import { type Branch, blanked, COMMENT, childrenIn, type Outline } from "./fix-outline.ts";

/** A file before and after its fixes. */
export interface Versions {
  before: Outline;
  after: Outline;
  expressions: Expressions;
}

const STATEMENT = /_statement$/;
const BLOCK = /block$/;
/** Such as `b.c` for the `a` of `x.a()`: no node of its own, and yet what the rule means. */
const DOTTED_NAME = /^[\p{L}_$][\p{L}\d_$]*(?:(?:\.|::)[\p{L}\d_$]+)*$/u;

export const isExpression = (before: Outline, { kinds }: Expressions, span: Span): boolean =>
  kinds.test(before.at(span)?.kind ?? "");

/** Whether code that was moved from `origin` to `span` is still read as the one thing that it was. */
export function captureStands(versions: Versions, origin: Span, span: Span): boolean {
  const { before, after, expressions } = versions;
  const old = before.at(origin);
  const now = after.at(span);
  if (!old) return true;
  if (expressions.spread?.test(old.kind) || expressions.keyword?.test(old.kind)) {
    const [was, is] = [before.around(origin).at(-2), after.around(span).at(-2)];
    const count = (list?: Branch): number | undefined => list?.node.namedChildren().length;
    return (
      now?.kind === old.kind &&
      was?.kind === is?.kind &&
      (!expressions.spread?.test(old.kind) || count(was) === count(is))
    );
  }
  if (STATEMENT.test(old.kind))
    return now !== undefined || !/[;}]$/.test(before.text(old)) || endsStatement(after, span);
  if (!expressions.kinds.test(old.kind)) return true;

  const way = after.around(span);
  const lowest = way.at(-1);
  // The template may make the code part of a name, a string or a comment.
  if (lowest?.children().length === 0 && /identifier|string|comment/.test(lowest.kind))
    if (!/identifier/.test(lowest.kind) || old.children().length === 0) return true;
  if (expressions.unparsed && way.some(({ kind }) => kind === expressions.unparsed?.kind))
    return (
      now !== undefined ||
      expressions.unparsed.primary.test(old.kind) ||
      (/[,;([{]\s*$/.test(after.source.slice(lowest?.start, span.start)) &&
        /^\s*[,;)\]}]/.test(after.source.slice(span.end, lowest?.end)))
    );
  return (
    now !== undefined &&
    isClear(versions, old, now) &&
    isAttached(before, old, expressions) === isAttached(after, now, expressions)
  );
}

/** A statement that lost its own end, as an `if` that takes the template's `else`, ends inside another. */
const endsStatement = (after: Outline, span: Span): boolean => after.around(span).at(-1)?.end === span.end;

/** Whether what was written at `span` takes the place of the match, and leaves the code around it as it was read. */
export function replacementStands(versions: Versions, match: Span, written: Span): boolean {
  const { before, after, expressions } = versions;
  const old = before.at(match);
  if (!old || !(expressions.kinds.test(old.kind) || STATEMENT.test(old.kind))) return true;
  const span = codeIn(after, written);
  if (old.children().length === 0 && DOTTED_NAME.test(after.text(span))) return true;
  const terminated = withTerminator(before, match);
  const isStatement = before
    .around(match)
    .some((each) => STATEMENT.test(each.kind) && holds(terminated, each));
  const place = isStatement ? terminated : match;
  const holder = holderOf(before, place);
  // Without its only statement, `if (a) b();` would take the next one.
  if (span.start === span.end)
    return place.end > match.end || !/_(statement|clause|expression|operator)$/.test(holder?.kind ?? "");

  const now = after.at(span);
  if (now && expressions.kinds.test(old.kind)) {
    if (!isClear(versions, old, now) && !(isStatement && !expressions.kinds.test(now.kind))) return false;
    if (now.kind !== old.kind && isAttached(after, now, expressions) && !isAttached(before, old, expressions))
      return false;
  }
  return [span, ...(isStatement ? [withTerminator(after, span)] : [])].some((each) => {
    const parent = holderOf(after, each);
    const run = parent ? childrenIn(parent, each) : [];
    const isList =
      run.every(({ node, kind }) => node.isNamed() || /^[,;\s]$/.test(kind)) &&
      (isStatement || run.slice(0, -1).some(({ end }) => /[,;]/.test(after.source.charAt(end - 1))));
    const isEnclosed = run.length === 3 && run[0]?.kind === "(" && run[2]?.kind === ")";
    return (
      parent?.kind === holder?.kind &&
      run.every((child) => holds(each, child)) &&
      (run.length === 1 || isList || isEnclosed)
    );
  });
}

/** The lowest node that holds more than the span. */
const holderOf = (outline: Outline, span: Span): Branch | undefined =>
  outline.around(span).findLast((each, depth) => depth === 0 || !holds(span, each));

function withTerminator({ source }: Outline, span: Span): Span {
  return source[span.end] === ";" && source[span.end - 1] !== ";"
    ? { start: span.start, end: span.end + 1 }
    : span;
}

/** The span without the white space and the comments at its ends. */
function codeIn(outline: Outline, span: Span): Span {
  const text = blanked(outline.source, span, outline.within(span, COMMENT));
  const start = span.end - text.trimStart().length;
  return { start, end: start + text.trim().length };
}

/** Most captures are names or whole arguments, and for those the search of the file is spared. */
const isPlain = (outline: Outline, branch: Branch): boolean =>
  branch.children().length === 0 || /^argument/.test(holderOf(outline, branch)?.kind ?? "");

const isAttached = (outline: Outline, branch: Branch, { attached }: Expressions): boolean =>
  !isPlain(outline, branch) && outline.fits(attached, branch.node);

/** Whether the compiler, and not only the grammar, reads the node as one expression. */
function isClear({ before, after, expressions }: Versions, old: Branch, now: Branch): boolean {
  const { ambiguous, tokens = [], brackets } = expressions;
  const isGlued = [now.start, now.end].some((at) => tokens.includes(after.source.slice(at - 1, at + 1)));
  const isBlock = BLOCK.test(now.kind) && !expressions.kinds.test(now.kind);
  const isBroken =
    brackets !== undefined &&
    expressions.kinds.test(now.kind) &&
    hasLineBreak(after, now, brackets) &&
    !after.around(now).some(({ kind }) => brackets.test(kind));
  const isAmbiguous = !isPlain(after, now) && after.fits(ambiguous, now.node);
  // What stood so before needs no parentheses now.
  const wasAmbiguous = (): boolean =>
    old.kind === now.kind &&
    before.fits(ambiguous, old.node) &&
    holderOf(before, old)?.kind === holderOf(after, now)?.kind;
  return !isGlued && !isBlock && !isBroken && (!isAmbiguous || wasAmbiguous());
}

function hasLineBreak(outline: Outline, branch: Branch, brackets: RegExp): boolean {
  let [bare, reached] = ["", branch.start];
  for (const { start, end } of outline.within(branch, brackets)) {
    bare += outline.source.slice(reached, start);
    reached = end;
  }
  return /(?<!\\\r?)\n/.test(bare + outline.source.slice(reached, branch.end));
}
