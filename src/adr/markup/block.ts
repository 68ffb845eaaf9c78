/** One line as a reader sees it. Inline code keeps a backtick on each side. */
export interface Line {
  text: string;
  /** The bold text that the line starts with, if any. */
  bold: string;
  links: { text: string; href: string }[];
}

export interface Heading {
  kind: "heading";
  level: number;
  text: string;
}

export interface Paragraph {
  kind: "paragraph";
  lines: Line[];
  /** How many lists it lies in. */
  depth: number;
}

export interface Row {
  kind: "row";
  cells: string[];
  /** The cells of the table's first row, for every later one. */
  header: string[] | undefined;
}

export interface Code {
  kind: "code";
  /** What follows the opening fence: the language, and perhaps more. */
  info: string;
  text: string;
}

/** What is left of a document once it is rendered: no comments, markup or struck-out text. */
export type Block = Heading | Paragraph | Row | Code;

export function textOf(block: Block): string {
  if (block.kind === "paragraph") return block.lines.map((line) => line.text).join("\n");
  return block.kind === "row" ? block.cells.join(" | ") : block.text;
}

export function withoutInlineCode(text: string): string {
  return text.replace(/`[^`\n]*`/g, "code");
}
