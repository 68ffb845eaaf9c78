import { type Code, lineAt, type Span, sourceOf, textAt } from "../history/code.ts";
import type { Piece, Side } from "../history/hunk.ts";
import { expressionStart, type Reference } from "../history/references.ts";
import { formOf, nameOf, type Vocabulary } from "./form.ts";
import type { Probe, Standing } from "./shape.ts";

const MAX_CORE = 300;

/** The source of a span, if it is short enough to be an example. */
export function coreOf(code: Code, span: Span): string {
  const source = sourceOf(code, span);
  return source.length > MAX_CORE ? "" : source;
}

export const lineOf = (piece: Piece, index: number): number =>
  piece.firstLine + (piece.tokens[index]?.line ?? 0);

export const isKept = ({ partners }: Side, index: number): boolean => (partners[index] ?? -1) >= 0;

export function isChanged(side: Side, [from, to]: Span): boolean {
  for (let index = from; index < to; index++) if (!isKept(side, index)) return true;
  return false;
}

/** The texts of the tokens that carry meaning. */
export function wordsIn({ tokens }: Code, [from, to]: Span): string[] {
  const words: string[] = [];
  for (let index = from; index < to; index++) {
    const token = tokens[index];
    if (token && token.type !== "sign" && token.type !== "keyword") words.push(token.text);
  }
  return words;
}

/** The calls that stand on both sides, and in or next to which something changed. */
export function keptCalls(before: Side, after: Side): [Reference, Reference][] {
  const pairs: [Reference, Reference][] = [];
  for (const call of before.references) {
    const at = call.open < 0 ? -1 : (before.partners[call.at] ?? -1);
    const same = at < 0 ? undefined : after.references.find((other) => other.at === at);
    if (!same || same.open < 0 || same.chain !== call.chain) continue;
    const around: Span = [
      Math.max(expressionStart(after, same) - 1, 0),
      Math.min(same.end + 2, after.tokens.length),
    ];
    if (isChanged(after, around)) pairs.push([call, same]);
  }
  return pairs;
}

/** Judges the calls of a form. */
export function callProbe(
  form: string,
  vocabulary: Vocabulary,
  judge: (piece: Piece, call: Reference) => Standing,
): Probe {
  return {
    word: nameOf(form),
    judge: (piece, index, call) =>
      call?.at === index &&
      call.open >= 0 &&
      formOf(call.chain, { syntax: vocabulary.syntax, imported: piece.imports }) === form
        ? judge(piece, call)
        : undefined,
  };
}

const OPENS_FUNCTION = /^(?:func|function|=>|->)$/;

export const opensFunction = (code: Code, index: number): boolean =>
  code.tokens[index]?.type !== "name" && OPENS_FUNCTION.test(textAt(code, index));

/** Where the function ends that holds the token, as the indentation tells. */
export function functionEnd(code: Code, index: number): number {
  const { tokens, syntax } = code;
  let indent = tokens[index]?.indent ?? 0;
  for (let at = index; at >= 0 && indent > 0; at--) {
    const token = tokens[at];
    if (!token?.startsLine || token.indent >= indent) continue;
    indent = token.indent;
    const [from, to] = lineAt(code, at);
    const line = " ".repeat(indent) + sourceOf(code, [from, to]);
    if (
      syntax.functionHead.test(line) ||
      tokens.slice(from, to).some((_, each) => opensFunction(code, from + each))
    )
      break;
  }
  let end = index;
  for (let token = tokens[end]; token && !(token.startsLine && token.indent <= indent); token = tokens[end])
    end++;
  return end;
}

export const isExit = (code: Code, index: number): boolean =>
  code.tokens[index]?.type === "keyword" && Object.hasOwn(code.syntax.exits, textAt(code, index));
