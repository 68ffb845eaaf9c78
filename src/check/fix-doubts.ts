import type { Mention } from "../facts/bindings.ts";
import type { Expressions } from "../lang/expressions.ts";
import type { Span } from "../lang/import-edits.ts";
import type { Dialect } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import { type Capture, type Fix, holds, replaceIn, spanOf } from "../scan/replacement.ts";
import type { Versions } from "./fix-grouping.ts";
import { type Branch, childrenIn, type Outline, STRING, wordsIn } from "./fix-outline.ts";
import { namesIn } from "./module.ts";

const SHOWN_LENGTH = 40;

function shown(outline: Outline, span: Span): string {
  const text = outline.text(span).replace(/\s+/g, " ");
  return `\`${text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text}\``;
}

function hasEffect(outline: Outline, { effect, deferred }: Expressions, span: Span): boolean {
  const holder = outline.around(span).at(-1);
  const pending = !holder ? [] : holds(span, holder) ? [holder] : childrenIn(holder, span);
  for (const { node, kind, children } of pending) {
    if (children().length > 0 && outline.fits(effect, node)) return true;
    if (!deferred?.test(kind)) for (const child of children()) pending.push(child);
  }
  return false;
}

/** Why the fix may change what the captured code does, if it may: by running it twice, never, or out of order. */
export function effectDoubt(before: Outline, expressions: Expressions, fix: Fix): string | undefined {
  const { quoted, kinds } = expressions;
  const acts = (span: Span): boolean => hasEffect(before, expressions, span);
  if (before.around(fix).some(({ node }) => before.fits(quoted, node)))
    return "the program prints the text of this code";
  const lost = fix.dropped.find(acts);
  if (lost) return `${shown(before, lost)} would no longer run`;

  // Statements change places on purpose, as when the branches of an `if` are swapped.
  const operands = fix.captures
    .map(({ origin }) => origin)
    .filter(
      (origin) => kinds.test(before.at(origin)?.kind ?? "") && !/block/.test(before.at(origin)?.kind ?? ""),
    );
  for (const [index, later] of operands.entries()) {
    for (const earlier of operands.slice(0, index).filter(({ start }) => start >= later.start)) {
      if (earlier.start === later.start) {
        const count = (text: string): number => text.split(before.text(later)).length;
        if (acts(later) && count(fix.text) > count(before.text(fix)))
          return `${shown(before, later)} would run twice`;
        continue;
      }
      const active = [earlier, later].filter(acts).length;
      if (
        active === 2 ||
        (active === 1 &&
          [...wordsIn(before.text(later))].some((word) => wordsIn(before.text(earlier)).has(word)))
      )
        return `${shown(before, earlier)} would run before ${shown(before, later)}`;
    }
  }
  return undefined;
}

/** The same for code that ran always and now runs on a condition, as `b` in `a && b`, or the other way round. */
export function conditionDoubt(
  versions: Versions,
  fix: Fix,
  written: Span,
  moved: readonly Capture[],
): string | undefined {
  const { before, after, expressions } = versions;
  /** Nothing where a statement or a function lies between: that is the rule's own doing. */
  const isConditional = (outline: Outline, span: Span, whole: Span): boolean | undefined => {
    const top = outline.at(whole);
    const way = outline.around(span).filter((each) => each === top || !holds(each, whole));
    if (way.some(({ kind }) => /statement|block/.test(kind) || expressions.deferred?.test(kind)))
      return undefined;
    return way.some((each) => !holds(each, whole) && outline.fits(expressions.conditional, each.node));
  };
  const changed = moved.find(({ origin, ...span }) => {
    if (!hasEffect(before, expressions, origin)) return false;
    const was = isConditional(before, origin, fix);
    return was !== undefined && isConditional(after, span, written) === !was;
  });
  return changed && `${shown(before, changed.origin)} would not run under the same conditions`;
}

/** Why a string may get another value from the fix that was written at `written`, if one may. */
export function literalDoubt(
  { before, after, expressions }: Versions,
  fix: Fix,
  written: Span,
): string | undefined {
  const literals = after.within(written, STRING).map(after.text);
  const squeezed = (text: string): string => text.replace(/\s/g, "");
  const changed = (old: Branch): boolean => {
    const text = before.text(old);
    if (literals.includes(text)) return false;
    if (
      text.includes("\n") &&
      literals.some((each) => each.includes("\n") && squeezed(each) === squeezed(text))
    )
      return true;
    // A rule that matches only the literal is there to change it.
    if (holds(old, fix)) return false;
    const content = text.replace(/^\w*#*["'`]+|["'`]+#*$/g, "");
    const isNested = (outer: string): boolean => outer.slice(0, -1).includes(text);
    return (expressions.escapes ?? []).some(
      ({ sign, opening }) =>
        sign.test(content) &&
        literals.some(
          (each) => each.includes(content) && !isNested(each) && opening.test(each) !== opening.test(text),
        ),
    );
  };
  const literal = before.within(fix, STRING).find(changed);
  return literal && `the string ${shown(before, literal)} would get another value`;
}

/** Why a name may mean something else after the fix: the template hides one of the file's, or the file a built-in. */
export function nameDoubt(
  { before, after }: Versions,
  dialect: Dialect,
  fix: Fix,
  written: Span,
  moved: readonly Capture[],
): string | undefined {
  const own = wordsIn(
    replaceIn(
      fix.text,
      fix.captures.map((capture) => ({ ...capture, text: " " })),
    ),
  );
  const captured = wordsIn(moved.map(after.text).join(" "));
  const old = wordsIn(before.text(fix));
  const isNewBuiltIn = (word: string): boolean =>
    !old.has(word) && (syntaxOf(languageOf(dialect))?.names.isBuiltIn(word) ?? false);
  const names = [...own].filter((word) => captured.has(word) || isNewBuiltIn(word));
  const root = after.around(written)[0]?.node;
  if (!root || names.length === 0) return undefined;
  const mentions = (namesIn({ root, dialect }, after.path, names)?.mentions ?? []).filter(({ chain }) =>
    holds(written, spanOf(chain[0])),
  );
  const isCaptured = ({ chain }: Mention): boolean =>
    moved.some((capture) => holds(capture, spanOf(chain[0])));
  const declared = mentions.filter((each) => !isCaptured(each)).flatMap(({ declares }) => declares ?? []);
  // The pattern may have declared the name too, as in `for i in $LIST: $BODY`.
  const wasOwn = wordsIn(
    replaceIn(
      before.source,
      fix.captures.map(({ origin }) => ({ ...origin, text: " ".repeat(origin.end - origin.start) })),
    ).slice(fix.start, fix.end),
  );
  const hidden = mentions.find((each) =>
    isCaptured(each)
      ? !wasOwn.has(each.name) && each.bindings.some((binding) => declared.includes(binding))
      : isNewBuiltIn(each.name) &&
        each.bindings.some((binding) => !binding.imported && !declared.includes(binding)),
  );
  return hidden && `${hidden.name} would mean something else here`;
}
