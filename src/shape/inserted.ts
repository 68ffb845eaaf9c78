import { keyOf, type Span, sourceOf, textAt } from "../history/code.ts";
import type { Insertion, Piece } from "../history/hunk.ts";
import {
  boundBy,
  expressionStart,
  isClosedCall,
  isStatement,
  type Reference,
} from "../history/references.ts";
import { anywhere, ofKinds } from "../lang/clauses.ts";
import type { Query, Relation } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";

/** The calls above an insertion, the nearest first. */
export const callsAbove = ({ references, inserted: [from] }: Insertion): Reference[] =>
  references.filter((call) => isClosedCall(call) && call.end <= from).reverse();

/** The one call that was inserted, and the keyword before it. */
export function insertedCall(insertion: Insertion): { call: Reference; keyword: string } | undefined {
  const [from, to] = insertion.inserted;
  const keyword = /^(?:defer|await)$/.test(textAt(insertion, from)) ? textAt(insertion, from) : "";
  const call = insertion.references.find(({ start }) => start === from + (keyword ? 1 : 0));
  const isAll = call && isClosedCall(call) && call.end + (textAt(insertion, call.end) === ";" ? 1 : 0) === to;
  return isAll ? { call, keyword } : undefined;
}

/** What a method is called on, where that is a plain name or a field. */
export function receiverOf(piece: Piece, call: Reference): string | undefined {
  return call.at > call.start && !call.chain.startsWith(".")
    ? keyOf(piece, [call.start, call.at - 1])
    : undefined;
}

/** The nearest call above that gave a variable its value, and the variable's position among its results. */
export function bindingOf(
  insertion: Insertion,
  variable: string,
): { anchor: Reference; position: number } | undefined {
  const indent = insertion.tokens[insertion.inserted[0]]?.indent;
  for (const anchor of callsAbove(insertion)) {
    const position = boundBy(insertion, anchor).indexOf(variable) + 1;
    const start = insertion.tokens[expressionStart(insertion, anchor)];
    if (position > 0) return start?.indent === indent ? { anchor, position } : undefined;
  }
  return undefined;
}

/** The nearest statement above that calls another method of the same receiver. */
export function partnerOf(insertion: Insertion, call: Reference): Reference | undefined {
  const receiver = receiverOf(insertion, call);
  return callsAbove(insertion).find(
    (other) =>
      receiver &&
      other.name !== call.name &&
      receiverOf(insertion, other) === receiver &&
      isStatement(insertion, other),
  );
}

/** The whole statement that ends with a call, from the start of its line. */
export function statementOf(piece: Piece, call: Reference): Span {
  let [from, to] = [expressionStart(piece, call), call.end];
  while (from > 0 && !piece.tokens[from]?.startsLine) from--;
  while (to < piece.tokens.length && !piece.tokens[to]?.startsLine) to++;
  return [from, to];
}

export const sourceOfStatement = (piece: Piece, call: Reference): string =>
  sourceOf(piece, statementOf(piece, call));

export const alone = (call: Query): Query => ({ kind: "expression_statement", has: call });

export const later = (query: Query): Query => ({ precedes: anywhere(query) });

export const withinFunction = (syntax: Syntax, query: Query): Relation => ({
  stopBy: ofKinds(syntax.kinds.function),
  ...query,
});

export const VALUE: Query = { kind: "identifier", pattern: "$VALUE" };
