import type { Line } from "../adr/markup/block.ts";
import { type Element, renderRuns } from "../adr/markup/render.ts";

/** A line of the body that starts with `ADR:`. */
export interface LinkLine {
  /** What follows `ADR:`, without the words of its hyperlinks. */
  text: string;
  hrefs: string[];
  /** Why the line is no link, if it is none. */
  hiddenBy: "box" | "quote" | "code" | undefined;
}

const MAX_LINE_LENGTH = 2000;
const LEAD = /^(?:•\s*)?(\[x\]\s+|\[ \]\s+)?[*_]{0,3}ADR[*_]{0,3} ?[:：][*_]{0,3}/i;
/** Markdown joins such a line to the box above it, though its author set it apart. */
const AFTER_BOX = /^([ \t]{0,8}[-*+] \[ \] [^\n<`]*)\n(?=[*_]{0,3}ADR\b)/gim;

/** Reads the body as it is rendered, so a line in a comment is not there at all. */
export function linkLines(body: string): LinkLine[] {
  const source = body
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(AFTER_BOX, "$1\n\n");
  const boxes = new Map<Element, boolean | undefined>();
  return renderRuns(source).flatMap(({ lines, path }) => {
    const first = lines[0]?.text ?? "";
    // A footnote shows only if something refers to it.
    if (/^\[\^[^\]]*\]:/.test(first)) return [];
    const items = path.filter(({ name }) => name === "li");
    const item = items.at(-1);
    if (item && !boxes.has(item)) boxes.set(item, /^\[[x ]\]/i.test(first) ? first[1] !== " " : undefined);
    const isTicked = items.map((outer) => boxes.get(outer)).findLast((box) => box !== undefined) ?? true;
    const isIn = (wanted: string): boolean => path.some(({ name }) => name === wanted);
    return lines.flatMap((line): LinkLine[] => {
      const [lead, box = ""] = LEAD.exec(line.text) ?? [];
      if (lead === undefined) return [];
      const isUnticked = !isTicked || box.startsWith("[ ]");
      const hiddenBy = isIn("pre") ? "code" : isIn("blockquote") ? "quote" : isUnticked ? "box" : undefined;
      return [{ ...valueOfLine(line, lead), hiddenBy }];
    });
  });
}

/** A hyperlink leads where its address says, whatever its words claim. */
function valueOfLine({ text, links }: Line, lead: string): Pick<LinkLine, "text" | "hrefs"> {
  const value = text.slice(lead.length, MAX_LINE_LENGTH);
  const shown = links.slice(0, 20);
  return {
    text: shown.reduce((rest, link) => rest.replace(link.text.replace(LEAD, "").trim(), " "), value).trim(),
    hrefs: shown.map(({ href }) => href),
  };
}
