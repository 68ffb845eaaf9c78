import { type Code, isJoiner, keyOf, type Span, sourceOf, textAt } from "../history/code.ts";
import type { Piece } from "../history/hunk.ts";
import { argumentsOf, expressionStart, isClosedCall, type Reference } from "../history/references.ts";
import { escaped } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Callee } from "./callee.ts";
import { type CallForm, callQuery } from "./calls.ts";

/** Something true of a call that a rule can ask for, and the tokens that make it so. */
export interface Trait {
  text: string;
  span?: Span;
}

const LETTERS = "ABCDEFGH";
const CONSTANT = /^_?[A-Z][A-Z_\d]+$/;

/** `$A, $B, …` for a call with this many arguments. */
export const placeholders = (arity: number): string[] =>
  [...LETTERS.slice(0, arity)].map((letter) => `$${letter}`);

export function isLiteral(code: Code, [from, to]: Span): boolean {
  const token = code.tokens[textAt(code, from) === "-" ? from + 1 : from];
  const isAlone = token === code.tokens[to - 1];
  return isAlone && /^(?:constant|number|string)$/.test(token?.type ?? "");
}

export function traitsOf(piece: Piece, call: Reference): Trait[] {
  if (!isClosedCall(call)) return [];
  const spans = argumentsOf(piece, call);
  const traits: Trait[] = [];
  if (spans.length <= LETTERS.length) {
    traits.push({ text: `arity:${spans.length}` });
    for (const [index, span] of spans.entries()) {
      const inner = span[1] - span[0] > 2 ? referenceAt(piece, span[0]) : undefined;
      const isCall = inner?.end === span[1] && inner.open >= 0;
      const isFixed = isLiteral(piece, span) || (inner?.end === span[1] && CONSTANT.test(inner.name));
      const fixed = isCall ? `${inner.chain}($$$)` : isFixed ? sourceOf(piece, span) : "";
      if (fixed && fixed.length < 40 && (isCall || !/[$\n]/.test(fixed))) {
        const text = `arguments:${placeholders(spans.length).with(index, fixed).join(", ")}`;
        traits.push({ text, span: isCall ? [inner.start, inner.open] : span });
      }
    }
  }
  if (isJoiner(textAt(piece, call.at - 1))) {
    const receiver = piece.tokens[call.at - 2];
    if (receiver?.type === "name") traits.push({ text: `on:${receiver.text}` });
    else if (receiver?.text === ")" && piece.tokens[receiver.mate - 1]?.type === "name")
      traits.push({
        text: `after:${textAt(piece, receiver.mate - 1)}`,
        span: [receiver.mate - 1, receiver.mate],
      });
  }
  const comparison = comparisonAfter(piece, call.end);
  if (comparison) traits.push(comparison);
  if (isCondition(piece, call)) traits.push({ text: "condition" });
  return traits;
}

/** The reference that starts at a token. They are sorted, and a file has thousands. */
function referenceAt({ references }: Piece, start: number): Reference | undefined {
  let [low, high] = [0, references.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((references[middle]?.start ?? 0) < start) low = middle + 1;
    else high = middle;
  }
  return references[low]?.start === start ? references[low] : undefined;
}

/** Equality and its negation are one trait. */
function comparisonAfter(code: Code, index: number): Trait | undefined {
  const sign = textAt(code, index);
  const span: Span = [index + 1, index + (textAt(code, index + 1) === "-" ? 3 : 2)];
  if (!/^(?:[=!]==?|[<>]=?)$/.test(sign) || !isLiteral(code, span)) return undefined;
  const value = keyOf(code, span).replace("- ", "-");
  return { text: `compared:${/^[=!]=/.test(sign) ? "==" : sign} ${value}`, span: [index, span[1]] };
}

function isCondition(code: Code, call: Reference): boolean {
  const start = expressionStart(code, call);
  const [before, after] = [textAt(code, start - 1), textAt(code, call.end)];
  if (before === "!" || before === "not") return !isJoiner(after) && after !== "[";
  if (!/^(?:if|elif|while|\(|&&|\|\||and|or)$/.test(before) || !/^(?:[){:]|&&|\|\||and|or)$/.test(after))
    return after === "?" && code.tokens[call.end + 1]?.type !== "sign";
  for (let at = start - 1; at >= 0; at--) {
    const token = code.tokens[at];
    if (!token || /^(?:if|elif|while)$/.test(token.text)) return token !== undefined;
    if (token.text === ")" && token.mate >= 0) at = token.mate;
    else if (/^[={};,]$/.test(token.text) || (token.text === "(" && code.tokens[at - 1]?.type === "name"))
      break;
  }
  return false;
}

export const hasTrait = (piece: Piece, call: Reference, trait: string | undefined): boolean =>
  trait === undefined || traitsOf(piece, call).some(({ text }) => text === trait);

/** How a rule asks for a trait. */
export interface Narrowing {
  form: CallForm;
  query: Query;
  /** Makes an example of the trait from a call. */
  place(call: string): string;
  /** The narrowed call, for a sentence. */
  shown(callee: string): string;
}

export function narrowingBy(syntax: Syntax, callee: Callee, trait: string | undefined): Narrowing {
  const [, name, value = ""] = /^(\w+):?(.*)$/s.exec(trait ?? "") ?? [];
  const form: CallForm = {};
  if (name === "arity") form.args = placeholders(Number(value)).join(", ");
  if (name === "arguments") form.args = value;
  if (name === "on") form.receiver = value;
  if (name === "after") form.after = value;
  const call = callQuery(callee, form);
  const statement = (code: string): string => code + syntax.terminator;
  const args = form.args
    ?.replace(/\$[A-H]\b/g, (letter) => letter.slice(1).toLowerCase())
    .replaceAll("$$$", "…");
  const shown = (display: string): string =>
    `${form.receiver ?? (form.after ? `${form.after}(…)` : "")}${display}${args === undefined ? (display.startsWith(".") ? "()" : "") : `(${args})`}`;
  if (name === "condition") {
    return {
      form,
      query: { all: [call, { matches: CONDITION }] },
      place: (code) => syntax.ifBlock(code, statement("proceed()")),
      shown: (display) => `\`${shown(display)}\` as a condition`,
    };
  }
  if (name === "compared") {
    const [sign = "", operand = ""] = value.split(/ (.*)/s);
    const regex = `${sign === "==" ? "[=!]==?" : `[^=!]${sign}`}\\s*${escaped(operand)}$`;
    return {
      form,
      query: { all: [call, { inside: { kind: syntax.kinds.comparison, regex } }] },
      place: (code) => syntax.bind("result", `${code} ${value}`),
      shown: (display) => `comparing \`${shown(display)}\` with \`${operand}\``,
    };
  }
  return { form, query: call, place: statement, shown: (display) => `\`${shown(display)}\`` };
}

export const CONDITION = "is-condition";
