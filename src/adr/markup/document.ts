import { asciidocToMarkdown } from "./asciidoc.ts";
import type { Block } from "./block.ts";
import { markdownBlocks, splitFrontMatter } from "./markdown.ts";
import { NAMES } from "./names.ts";
import { restructuredToMarkdown } from "./restructured.ts";

interface Markup {
  name: RegExp;
  toMarkdown(text: string): string;
  link(text: string, target: string): string;
}

const MARKDOWN: Markup = {
  name: NAMES.markdown,
  toMarkdown: (text) => text,
  link: (text, target) => `[${text}](${target})`,
};

const MARKUPS: readonly Markup[] = [
  MARKDOWN,
  {
    name: NAMES.restructured,
    toMarkdown: restructuredToMarkdown,
    link: (text, target) => `\`${text} <${target}>\`_`,
  },
  {
    name: NAMES.asciidoc,
    toMarkdown: asciidocToMarkdown,
    link: (text, target) => `link:${target}[${text}]`,
  },
];

export function markupOf(path: string): Markup {
  return MARKUPS.find(({ name }) => name.test(path)) ?? MARKDOWN;
}

/** The front matter comes first, as one row for each key. */
export function parseDocument(text: string, path: string): Block[] {
  const plain = text
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    // On some keyboards the key that types `#` also makes the space after it a no-break one.
    .replace(/^(#{1,6}|={1,6}|[-*+])\u00a0/gm, "$1 ");
  const { fields, body } = splitFrontMatter(plain);
  return [
    ...fields.map((cells): Block => ({ kind: "row", cells, header: [] })),
    ...markdownBlocks(markupOf(path).toMarkdown(body)),
  ];
}
