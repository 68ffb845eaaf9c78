import type { Syntax } from "../lang/syntax.ts";

export interface Token {
  text: string;
  type: "name" | "keyword" | "constant" | "string" | "number" | "sign";
  /** Its offset in the code's text. */
  start: number;
  /** Counted from 0. */
  line: number;
  /** The indentation of its line. */
  indent: number;
  startsLine: boolean;
  /** The index of a bracket's other half, or -1. */
  mate: number;
  /** The index of the opening bracket around it, or -1. */
  parent: number;
}

/** Some lines of code, as tokens. They need not be whole statements, so brackets may lack their mates. */
export interface Code {
  syntax: Syntax;
  text: string;
  tokens: Token[];
}

/** The tokens from the first index up to, and without, the second. */
export type Span = readonly [from: number, to: number];

const SIGNS = /===|!==|[=!<>:+*/%|&-]=|\?\.(?!\d)|\?\?|::|&&|\|\||[=-]>|\.\.\.|\+\+|--|\S/;
const CLOSERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

const lexers = new Map<Syntax, RegExp>();

function lexerOf(syntax: Syntax): RegExp {
  const lexer =
    lexers.get(syntax) ??
    new RegExp(
      `(\\n[ \\t]*)|(${syntax.comment.source})|(${syntax.string.source})|([A-Za-z_$\\u00aa-\\uffff][\\w$\\u00aa-\\uffff]*)|(\\d\\w*(?:\\.\\d\\w*)?)|${SIGNS.source}`,
      "g",
    );
  lexers.set(syntax, lexer);
  return lexer;
}

/** A few lines may start inside a block comment, whose lines then read as code. */
export const withoutCommentTail = (text: string): string =>
  text.replace(/^(?:[ \t]*\*(?:[ /].*)?(?:\n|$))+/, (tail) => tail.replace(/.+/g, ""));

export function codeOf(syntax: Syntax, source: string): Code {
  const text = withoutCommentTail(source);
  const lexer = lexerOf(syntax);
  const tokens: Token[] = [];
  let [line, indent, startsLine, parent] = [0, text.search(/[^ \t]|$/), true, -1];
  lexer.lastIndex = 0;
  for (let match = lexer.exec(text); match; match = lexer.exec(text)) {
    const word = match[0];
    if (match[1] !== undefined) {
      line++;
      indent = word.length - 1;
      startsLine = true;
      continue;
    }
    if (match[2] === undefined) {
      const type = typeOf(syntax, match, tokens[tokens.length - 1]);
      const token: Token = {
        text: word,
        type,
        start: match.index,
        line,
        indent,
        startsLine,
        mate: -1,
        parent,
      };
      const opener = type === "sign" && parent >= 0 ? tokens[parent] : undefined;
      if (opener && opener.text === CLOSERS[word]) {
        opener.mate = tokens.length;
        token.mate = parent;
        token.parent = parent = opener.parent;
      } else if (word === "(" || word === "[" || word === "{") parent = tokens.length;
      tokens.push(token);
      startsLine = false;
    }
    if (match[2] !== undefined || match[3] !== undefined)
      for (let at = word.indexOf("\n"); at >= 0; at = word.indexOf("\n", at + 1)) line++;
  }
  return { syntax, text, tokens };
}

function typeOf(syntax: Syntax, match: RegExpExecArray, previous: Token | undefined): Token["type"] {
  const word = match[4];
  if (word === undefined)
    return match[3] !== undefined ? "string" : match[5] !== undefined ? "number" : "sign";
  if (previous && isJoiner(previous.text)) return "name";
  return syntax.keywords.has(word) ? "keyword" : syntax.constants.has(word) ? "constant" : "name";
}

export const isJoiner = (text: string | undefined): boolean => text === "." || text === "::" || text === "?.";

export const textAt = ({ tokens }: Code, index: number): string => tokens[index]?.text ?? "";

/** The source of a span, with its later lines moved left by the first one's indentation. */
export function sourceOf({ text, tokens }: Code, [from, to]: Span): string {
  const [first, last] = [tokens[from], tokens[to - 1]];
  if (!first || !last || to <= from) return "";
  const source = text.slice(first.start, last.start + last.text.length);
  return first.line === last.line
    ? source
    : source.replace(new RegExp(`\\n[ \\t]{0,${first.indent}}`, "g"), "\n");
}

/** The tokens of a span with one space between them, so that layout makes no difference. */
export function keyOf({ tokens }: Code, [from, to]: Span): string {
  let key = "";
  for (let index = from; index < to; index++)
    key += index > from ? ` ${tokens[index]?.text}` : tokens[index]?.text;
  return key;
}

/** The tokens on the line of the one at `index`. */
export function lineAt({ tokens }: Code, index: number): Span {
  let [from, to] = [index, index + 1];
  while (from > 0 && !tokens[from]?.startsLine) from--;
  while (to < tokens.length && !tokens[to]?.startsLine) to++;
  return [from, to];
}

/** Where the block ends that holds the token at `index`, as the indentation tells. */
export function blockEnd({ tokens }: Code, index: number): number {
  const indent = tokens[index]?.indent ?? 0;
  let end = index + 1;
  for (let token = tokens[end]; token && !(token.startsLine && token.indent < indent); token = tokens[end])
    end++;
  return end;
}
