import { type Code, isJoiner, type Span, textAt } from "./code.ts";
import { declarationsIn } from "./declarations.ts";

/** A use of a name with what qualifies it, such as `os.path.join(a, b)`. */
export interface Reference {
  /** `a.b`, `a::b`, `new A`, `a!`; or `.b` where it follows something that is no name. */
  chain: string;
  /** The chain's last name. */
  name: string;
  /** The indices of the chain's first token and of its last name. */
  start: number;
  at: number;
  /** The index of a call's opening parenthesis, or -1. */
  open: number;
  /** The index after the reference, with its arguments where they are closed. */
  end: number;
}

export interface References {
  used: Reference[];
  declared: string[];
}

export function referencesOf(code: Code): References {
  const { tokens, text, syntax } = code;
  const declarations = declarationsIn(syntax, text);
  const used: Reference[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token?.type !== "name") continue;
    const reference = referenceFrom(code, index);
    const isAttribute = textAt(code, index - 1) === "[" && /^[#!]$/.test(textAt(code, index - 2));
    if (!declarations.has(token.start) && !isAttribute) used.push(reference);
    index = reference.at;
  }
  return { used, declared: [...declarations.values()] };
}

function referenceFrom(code: Code, first: number): Reference {
  const { tokens } = code;
  const previous = textAt(code, first - 1);
  const isNew = previous === "new" && tokens[first - 1]?.type === "keyword";
  let chain = (isNew ? "new " : isJoiner(previous) ? "." : "") + textAt(code, first);
  let at = first;
  let next = at + 1;
  for (;;) {
    const joiner = textAt(code, next);
    if (!isJoiner(joiner)) break;
    const after = afterTypeArguments(code, next + 1);
    if (tokens[after]?.type === "name") {
      chain += (joiner === "::" ? joiner : ".") + textAt(code, after);
      at = after;
      next = at + 1;
    } else if (after > next + 1) next = after;
    else break;
  }
  const isMacro = textAt(code, next) === "!" && textAt(code, next + 1) === "(";
  const open = isMacro ? next + 1 : afterTypeArguments(code, next);
  const opener = tokens[open];
  const isCall = opener?.text === "(" && !opener.startsLine;
  return {
    chain: isMacro ? `${chain}!` : chain,
    name: textAt(code, at),
    start: isNew ? first - 1 : first,
    at,
    open: isCall ? open : -1,
    end: isCall ? Math.max(opener.mate, open) + 1 : at + 1,
  };
}

function afterTypeArguments(code: Code, index: number): number {
  if (textAt(code, index) !== "<") return index;
  for (let at = index, depth = 0; at < index + 24; at++) {
    const token = code.tokens[at];
    if (!token || (token.type !== "name" && !/^(?:[<>,.?&|[\]]|::|extends)$/.test(token.text))) break;
    depth += token.text === "<" ? 1 : token.text === ">" ? -1 : 0;
    if (depth === 0) return at + 1;
  }
  return index;
}

export const isClosedCall = ({ open, end }: Reference): boolean => open >= 0 && end > open + 1;

export function argumentsOf({ tokens }: Code, { open, end }: Reference): Span[] {
  const spans: Span[] = [];
  let from = open + 1;
  for (let index = from; open >= 0 && index < end; index++) {
    if (index < end - 1 && (tokens[index]?.text !== "," || tokens[index]?.parent !== open)) continue;
    if (index > from) spans.push([from, index]);
    from = index + 1;
  }
  return spans;
}

/** The first token of the whole expression that ends with the reference, as `a` in `a.b().c()`. */
export function expressionStart(code: Code, { start }: Reference): number {
  const { tokens } = code;
  let first = start;
  while (isJoiner(textAt(code, first - 1)) && first > 1) {
    first -= 2;
    for (let token = tokens[first]; token; token = tokens[first]) {
      const opener = /^[)\]]$/.test(token.text) && token.mate >= 0 ? token.mate : -1;
      if (opener < 0 && token.text !== "?" && token.text !== "!") break;
      first = opener < 0 ? first : opener;
      const before = tokens[first - 1];
      if (!before || tokens[first]?.startsLine || !(before.type === "name" || /^[)\]]$/.test(before.text)))
        break;
      first--;
    }
  }
  return textAt(code, first - 1) === "new" ? first - 1 : first;
}

export const expressionOf = (code: Code, reference: Reference): Span => [
  expressionStart(code, reference),
  reference.end,
];

export function startsStatement(code: Code, index: number): boolean {
  const token = code.tokens[index];
  if (!token || /^[([]$/.test(textAt(code, token.parent))) return false;
  const previous = code.tokens[index - 1];
  if (!previous) return token.type !== "sign";
  const isAfterHead = previous.text === ")" && /^(?:if|while|for)$/.test(textAt(code, previous.mate - 1));
  if (previous.text === ";" || (isAfterHead && token.type !== "sign")) return true;
  return token.startsLine && (previous.type !== "sign" || /^(?:[{})\]:]|\+\+|--)$/.test(previous.text));
}

export function endsStatement(code: Code, index: number): boolean {
  const next = code.tokens[index];
  if (code.syntax.needsTerminator) return next?.text === ";";
  return (
    !next || next.text === ";" || (next.startsLine && (next.type !== "sign" || /^[}*@#]$/.test(next.text)))
  );
}

/** Whether the call stands alone, so that its result is dropped. */
export function isStatement(code: Code, reference: Reference): boolean {
  return (
    isClosedCall(reference) &&
    endsStatement(code, reference.end) &&
    startsStatement(code, expressionStart(code, reference))
  );
}

/** The variables that take a call's result. */
export function boundBy(code: Code, reference: Reference): string[] {
  const { tokens } = code;
  let end = reference.end;
  while (/^(?:\?|\.|await)$/.test(textAt(code, end))) end++;
  let sign = expressionStart(code, reference) - 1;
  if (textAt(code, sign) === "await") sign--;
  if (!isClosedCall(reference) || !/^:?=$/.test(textAt(code, sign)) || !endsStatement(code, end)) return [];
  let first = sign;
  while (first > 0 && !tokens[first]?.startsLine) first--;
  if (!startsStatement(code, first) || /^(?:if|for|switch|while)$/.test(textAt(code, first))) return [];
  const left = tokens.slice(first, sign);
  if (left.some(({ text }) => /^[.[({]$/.test(text))) return [];
  const typed = left.findIndex(({ text }) => text === ":");
  return left
    .slice(0, typed < 0 ? undefined : typed)
    .filter((token, index, all) => token.type === "name" && (all[index + 1]?.text ?? ",") === ",")
    .map(({ text }) => text);
}
