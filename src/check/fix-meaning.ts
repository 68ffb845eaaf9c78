import { expressionsOf } from "../lang/editors.ts";
import type { Expressions } from "../lang/expressions.ts";
import type { Span } from "../lang/import-edits.ts";
import type { Finding } from "../scan/finding.ts";
import { type Capture, type Fix, type Replacement, replaceIn } from "../scan/replacement.ts";
import { layoutEdits, lostComments } from "./fix-comments.ts";
import { conditionDoubt, effectDoubt, literalDoubt, nameDoubt } from "./fix-doubts.ts";
import { captureStands, isExpression, replacementStands, type Versions } from "./fix-grouping.ts";
import { COMMENT, type Outline, outlineOf } from "./fix-outline.ts";

/** A finding's fix, about to be applied. */
export interface Rewrite extends Fix {
  finding: Finding;
}

/** The rewrites that keep the meaning, as they must be written for that, and why each other one is held back. */
export interface Vetted {
  kept: Rewrite[];
  held: Map<Finding, string>;
}

/** A rewrite, and the parentheses that it has been given so far. */
interface Draft {
  rewrite: Rewrite;
  enclosed: Set<Capture>;
  isEnclosed: boolean;
}

/** What a parse of the file shows of one draft. */
interface Trial {
  draft: Draft;
  written: Span;
  /** The captures, by where the fixed file has them. */
  moved: Capture[];
  /** The captures that are no longer read as they were. */
  loose: Capture[];
  isWhole: boolean;
}

const NO_PARSE = "the result would not parse";

/** Applies edits of a rewrite's text, which leave its captures whole. */
function edited(rewrite: Rewrite, edits: readonly Replacement[]): Rewrite {
  const captures = rewrite.captures.map((capture) => {
    const shift = edits
      .filter(({ end }) => end <= capture.start)
      .reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
    return { ...capture, start: capture.start + shift, end: capture.end + shift };
  });
  return { ...rewrite, text: replaceIn(rewrite.text, edits), captures, spareCommas: [] };
}

function rewriteOf({ rewrite, enclosed, isEnclosed }: Draft): Rewrite {
  const inner = rewrite.captures.filter((capture) => enclosed.has(capture));
  const signs = [...(isEnclosed ? [{ start: 0, end: rewrite.text.length }] : []), ...inner].flatMap(
    ({ start, end }) => [
      { start, end: start, text: "(" },
      { start: end, end, text: ")" },
    ],
  );
  return edited(rewrite, signs);
}

/** Judges rewrites of one dialect, which are in order and do not overlap, by parsing what they make of the file. */
export async function vetRewrites(
  path: string,
  source: string,
  rewrites: readonly Rewrite[],
): Promise<Vetted> {
  const held = new Map<Finding, string>();
  if (!rewrites[0]) return { kept: [], held };
  const expressions = expressionsOf(rewrites[0].finding.document.dialect);
  const before = await outlineOf(path, source);
  let kept: Rewrite[] = [];

  const admit = async (batch: readonly Rewrite[]): Promise<void> => {
    if (batch.length === 0) return;
    const { versions, trials } = await withParentheses(path, before, expressions, kept, batch);
    const refusal = refusalOf(versions);
    if (refusal && batch.length > 1) {
      await admit(batch.slice(0, batch.length >> 1));
      return admit(batch.slice(batch.length >> 1));
    }
    for (const trial of trials) {
      const why = refusal ?? doubtOf(versions, trial);
      if (why) held.set(trial.draft.rewrite.finding, why);
    }
    const rest = batch.filter(({ finding }) => !held.has(finding));
    if (rest.length < batch.length) return admit(rest);
    kept = [...kept, ...trials.map(({ draft }) => rewriteOf(draft))];
  };

  await admit(
    rewrites.flatMap((given) => {
      const rewrite = edited(
        given,
        given.spareCommas.map((comma) => ({ ...comma, text: "" })),
      );
      const why = effectDoubt(before, expressions, rewrite);
      if (why) held.set(rewrite.finding, why);
      const losesComments =
        lostComments(before, rewrite, (comment) => rewrite.text.includes(comment)).length > 0;
      return why ? [] : losesComments ? edited(rewrite, layoutEdits(before, rewrite)) : rewrite;
    }),
  );
  return { kept, held };
}

/** Gives the batch the parentheses that it needs, beside the rewrites that are settled. Most need one parse. */
async function withParentheses(
  path: string,
  before: Outline,
  expressions: Expressions,
  settled: readonly Rewrite[],
  batch: readonly Rewrite[],
): Promise<{ versions: Versions; trials: Trial[] }> {
  const drafts = batch.map((rewrite): Draft => ({ rewrite, enclosed: new Set(), isEnclosed: false }));
  const canEnclose = (span: Span): boolean => isExpression(before, expressions, span);
  const attempt = async (): Promise<{ versions: Versions; trials: Trial[] }> => {
    const all = [...settled, ...drafts.map(rewriteOf)];
    const versions = { before, after: await outlineOf(path, replaceIn(before.source, all)), expressions };
    let shift = 0;
    const placed = all.map(({ start, end, text, captures }) => {
      const written = { start: start + shift, end: start + shift + text.length };
      shift += text.length - (end - start);
      return { written, captures };
    });
    const trials = drafts.flatMap((draft, index) => {
      const place = placed[settled.length + index];
      return place ? trialOf(versions, draft, place.written, place.captures) : [];
    });
    return { versions, trials };
  };
  let result = await attempt();
  const revise = async (change: (trial: Trial) => boolean): Promise<void> => {
    if (result.trials.filter(change).length > 0) result = await attempt();
  };
  const encloseWhole = ({ draft, loose, isWhole }: Trial): boolean => {
    if (
      (isWhole && loose.length === 0) ||
      draft.isEnclosed ||
      !draft.rewrite.text.trim() ||
      !canEnclose(draft.rewrite)
    )
      return false;
    draft.isEnclosed = true;
    return true;
  };
  // With the surroundings shut out, an operand that falls apart does so by the template's own operators.
  await revise(encloseWhole);
  const encloseOperands = ({ draft, loose }: Trial): boolean => {
    const operands = loose.filter((capture) => canEnclose(capture.origin) && !draft.enclosed.has(capture));
    for (const operand of operands) draft.enclosed.add(operand);
    if (operands.length > 0) draft.isEnclosed = false;
    return operands.length > 0;
  };
  await revise(encloseOperands);
  await revise(encloseWhole);
  return result;
}

function trialOf(versions: Versions, draft: Draft, written: Span, placed: readonly Capture[]): Trial {
  const { rewrite, enclosed } = draft;
  const moved = placed.map(({ start, end, origin }) => ({
    start: written.start + start,
    end: written.start + end,
    origin,
  }));
  const loose = rewrite.captures.filter((capture, index) => {
    const { start, end } = moved[index] ?? capture;
    // Not every grammar makes a node of the parentheses.
    return !(enclosed.has(capture) ? [1, 0] : [0]).some((margin) =>
      captureStands(versions, capture.origin, { start: start - margin, end: end + margin }),
    );
  });
  return { draft, written, moved, loose, isWhole: replacementStands(versions, rewrite, written) };
}

/** Why the compiler would refuse the fixed file. What was wrong with it before does not count. */
function refusalOf({ before, after, expressions }: Versions): string | undefined {
  const hasMore = (count: (outline: Outline) => number): boolean =>
    count(after) > 0 && count(after) > count(before);
  if (hasMore(({ errors }) => errors())) return NO_PARSE;
  return expressions.refused?.find(({ query }) => hasMore(({ matching }) => matching(query).size))?.why;
}

function doubtOf(
  versions: Versions,
  { draft: { rewrite }, written, moved, loose, isWhole }: Trial,
): string | undefined {
  const { before, after } = versions;
  if (loose.length > 0) return "the code that it moves would be read differently in its new place";
  if (!isWhole) return "the code around it would be read differently";
  const comments = after.within(written, COMMENT).map((comment) => after.text(comment).trim());
  if (lostComments(before, rewrite, (comment) => comments.includes(comment)).length > 0)
    return "it would lose a comment";
  return (
    literalDoubt(versions, rewrite, written) ??
    conditionDoubt(versions, rewrite, written, moved) ??
    nameDoubt(versions, rewrite.finding.document.dialect, rewrite, written, moved)
  );
}
