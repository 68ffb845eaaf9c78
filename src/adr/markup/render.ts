import { Parser } from "htmlparser2";
import MarkdownIt from "markdown-it";
import type { Line } from "./block.ts";

/** Elements nested deeper than this end the reading. */
export const MAX_NESTING = 100;

export interface Element {
  name: string;
  attributes: Record<string, string>;
  /** How many elements came before it in its parent. */
  position: number;
  children: number;
}

/** The text between two block tags. */
export interface Run {
  lines: Line[];
  /** The text with its white space as written. */
  raw: string;
  /** The elements around it, outermost first. */
  path: readonly Element[];
}

const INLINE = new Set(["a", "b", "strong", "i", "em", "code", "tt", "kbd", "samp", "br", "img", "input"]);
const BLOCK = /^(p|div|h[1-6]|[uod]l|li|d[td]|pre|blockquote|table|t[rdh]|details|summary|hr|section)$/;
const CODE = new Set(["code", "tt", "kbd", "samp"]);
const STRUCK = new Set(["s", "del", "strike"]);
/** GitHub shows these tags as text, where an HTML parser would take the rest of the page for their content. */
const FILTERED = /<(?=\/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)\b)/gi;

const markdown = new MarkdownIt({ html: true, maxNesting: 40 });
markdown.renderer.rules.fence = (tokens, index) => {
  const { escapeHtml } = markdown.utils;
  const { info = "", content = "" } = tokens[index] ?? {};
  return `<pre lang="${escapeHtml(info.trim())}">${escapeHtml(content)}</pre>\n`;
};

/** Markdown as it is rendered. Going through HTML is what makes comments and tags that span blocks come out right. */
export function renderRuns(source: string): Run[] {
  const runs: Run[] = [];
  const path: Element[] = [];
  const isIn = (names: (name: string) => boolean): boolean => path.some(({ name }) => names(name));
  let run: Run | undefined;

  const add = (text: string): void => {
    if (isIn((name) => STRUCK.has(name)) || (!run && text.trim() === "")) return;
    if (!run) {
      run = { lines: [emptyLine()], raw: "", path: path.filter(({ name }) => !INLINE.has(name)) };
      runs.push(run);
    }
    run.raw += text;
    const href = path.findLast(({ name }) => name === "a")?.attributes.href;
    const isBold = isIn((name) => name === "b" || name === "strong");
    const pieces = isIn((name) => CODE.has(name)) ? [text.replaceAll("\n", " ")] : text.split("\n");
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) run.lines.push(emptyLine());
      extend(run.lines.at(-1) ?? emptyLine(), piece, isBold, href);
    }
  };
  const edge = (name: string): void => {
    if (BLOCK.test(name)) run = undefined;
    else if (CODE.has(name) && !isIn((outer) => outer === "pre")) add("`");
  };

  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      edge(name);
      if (name === "br") add("\n");
      if (name === "img") add(badgeText(attributes.src ?? "", runs.length));
      const parent = path.at(-1);
      const position = parent ? parent.children++ : 0;
      if (path.push({ name, attributes, position, children: 0 }) > MAX_NESTING) parser.pause();
    },
    onclosetag(name) {
      path.pop();
      edge(name);
    },
    ontext: add,
  });
  parser.end(markdown.render(source).replace(FILTERED, "&lt;"));
  return runs.map(({ lines, ...rest }) => ({
    ...rest,
    lines: lines.map(tidy).filter(({ text }) => text !== ""),
  }));
}

function emptyLine(): Line {
  return { text: "", bold: "", links: [] };
}

function extend(line: Line, piece: string, isBold: boolean, href: string | undefined): void {
  if (line.text === "" && piece.trim() === "") return;
  if (isBold && line.bold.length === line.text.length) line.bold += piece;
  line.text += piece;
  if (href === undefined) return;
  const link = line.links.at(-1);
  if (link?.href === href) link.text += piece;
  else line.links.push({ text: piece, href });
}

function tidy({ text, bold, links }: Line): Line {
  const plain = (words: string): string =>
    words
      .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
      .replace(/\s+/g, " ")
      .trim()
      .normalize("NFC");
  return {
    text: plain(text),
    bold: plain(bold),
    links: links.map((link) => ({ text: plain(link.text), href: link.href })),
  };
}

/** A status badge at the top of a page says what its address says. Further down it is an illustration. */
function badgeText(address: string, position: number): string {
  const status = position <= 2 ? /\/badge\/status-([a-z]+)-/i.exec(address)?.[1] : undefined;
  return status ? `Status: ${status}\n` : "";
}
