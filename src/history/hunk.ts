import type { Syntax } from "../lang/syntax.ts";
import { align } from "./align.ts";
import { type Code, codeOf, type Span } from "./code.ts";
import { type Reference, referencesOf } from "./references.ts";

/** One version of some changed lines, with the lines around them that the diff shows. */
export interface Lines {
  above: string[];
  changed: string[];
  below: string[];
  /** The number of the first changed line, or of the line after the place where there is none. */
  line: number;
}

/** A piece of code as the shapes read it. */
export interface Piece extends Code {
  references: Reference[];
  declared: string[];
  /** The number of the first line in its file. */
  firstLine: number;
}

export interface Side extends Piece {
  /** For each token, its index on the other side, or -1 where the change removed or added it. */
  partners: number[];
}

/** Statements that were changed. */
export interface Rewrite {
  before: Side;
  after: Side;
}

/** Statements that were put between others. */
export interface Insertion extends Piece {
  inserted: Span;
}

const MAX_REWRITTEN_LINES = 30;
const MAX_INSERTED_LINES = 5;
const MAX_LENGTH = 6000;

export const pieceOf = (syntax: Syntax, text: string, firstLine = 1): Piece =>
  sideOf(codeOf(syntax, text), firstLine, []);

const indentOf = (line: string): number => line.search(/\S|$/);
const GOES_ON = /(?:[(,[=+.\\]|&&|\|\|)\s*$/;
const CONTINUES = /^\s*(?:[.)\]?:+]|&&|\|\||[rbf]?["'][^"'])/;

/** How many lines above belong to the statement in which the changed lines start. */
function leadIn({ above }: Lines, first: string): number {
  if (!GOES_ON.test(above.at(-1) ?? "") && !CONTINUES.test(first)) return 0;
  const indent = indentOf(first) + (/^\s*[)\]]/.test(first) ? 1 : 0);
  const opener = above.findLastIndex((line) => line.trim() !== "" && indentOf(line) < indent);
  return opener < 0 ? 0 : above.length - opener;
}

function statementsOf(lines: Lines, first: string): { text: string; firstLine: number } {
  const lead = leadIn(lines, first);
  let text = [...lines.above.slice(lines.above.length - lead), ...lines.changed].join("\n");
  let open = balance(text);
  for (const line of lines.below) {
    if (open <= 0 && !/^\s*\.\w/.test(line)) break;
    text += `\n${line}`;
    open += balance(line);
  }
  return { text, firstLine: lines.line - lead };
}

function balance(text: string): number {
  let open = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    open += code === 40 ? 1 : code === 41 ? -1 : 0;
  }
  return open;
}

/** Whether lines that were only added or only removed lie inside a statement, as an argument does. */
export function isWithinStatement(lines: Lines): boolean {
  const lead = leadIn(lines, lines.changed[0] ?? "");
  return lead > 0 && lines.changed.length <= 3 && balance(lines.above.slice(-lead).join("")) > 0;
}

export function rewritesOf(syntax: Syntax, before: Lines, after: Lines): Rewrite[] {
  const count = before.changed.length;
  const whole =
    Math.max(count, after.changed.length) <= MAX_REWRITTEN_LINES
      ? rewriteOf(syntax, before, after)
      : undefined;
  if (whole) return [whole];
  if (count !== after.changed.length || count === 1 || count > 500) return [];
  // A sweep over neighbouring lines.
  const only = ({ changed, line }: Lines, index: number): Lines => ({
    above: [],
    changed: changed.slice(index, index + 1),
    below: [],
    line: line + index,
  });
  return before.changed.flatMap(
    (_, index) => rewriteOf(syntax, only(before, index), only(after, index)) ?? [],
  );
}

function rewriteOf(syntax: Syntax, old: Lines, fresh: Lines): Rewrite | undefined {
  const one = statementsOf(old, old.changed[0] ?? fresh.changed[0] ?? "");
  const other = statementsOf(fresh, fresh.changed[0] ?? old.changed[0] ?? "");
  if (one.text.length > MAX_LENGTH || other.text.length > MAX_LENGTH) return undefined;
  const [before, after] = [codeOf(syntax, one.text), codeOf(syntax, other.text)];
  const alignment = align(before.tokens, after.tokens);
  if (!alignment) return undefined;
  const [partners, newPartners] = alignment;
  const kept = before.tokens.reduce(
    (sum, { type }, index) => sum + Number(type !== "sign" && partners[index] !== -1),
    0,
  );
  const isAlike =
    kept * 12 >= Math.min(before.tokens.length, after.tokens.length) || before.tokens.length < 16;
  const isLayout = !partners.includes(-1) && !newPartners.includes(-1);
  return isAlike && !isLayout
    ? { before: sideOf(before, one.firstLine, partners), after: sideOf(after, other.firstLine, newPartners) }
    : undefined;
}

function sideOf(code: Code, firstLine: number, partners: number[]): Side {
  const { used, declared } = referencesOf(code);
  return {
    syntax: code.syntax,
    text: code.text,
    tokens: code.tokens,
    references: used,
    declared,
    firstLine,
    partners,
  };
}

/** `lines` are those of the side that has the statements. The lines above are those that were there without them. */
export function insertionOf(syntax: Syntax, lines: Lines, without: Lines): Insertion | undefined {
  const { changed, below } = lines;
  const { above } = without;
  const written = changed.filter((line) => !/^\s*(?:$|\/[/*]|[#*])/.test(line));
  const [first] = written;
  if (!first || written.length > MAX_INSERTED_LINES || indentOf(first) === 0) return undefined;
  if (!/^\s*(?:if|return|continue|break|throw|raise)\b|^[^=]*\);?\s*(?:\/\/.*|#.*)?$/.test(first))
    return undefined;
  const text = [...above, ...changed, ...below.slice(0, 3)].join("\n");
  if (text.length > MAX_LENGTH) return undefined;
  const piece = pieceOf(syntax, text, without.line - above.length);
  const firstOn = (line: number): number => {
    const index = piece.tokens.findIndex((token) => token.line >= line);
    return index < 0 ? piece.tokens.length : index;
  };
  const inserted: Span = [firstOn(above.length), firstOn(above.length + changed.length)];
  return inserted[1] > inserted[0] ? { ...piece, inserted } : undefined;
}
