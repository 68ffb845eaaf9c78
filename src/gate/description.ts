import { hasContent } from "../adr/content.ts";
import type { Section } from "../adr/headings.ts";
import { type Line, type Paragraph, textOf } from "../adr/markup/block.ts";
import { markdownBlocks } from "../adr/markup/markdown.ts";
import { outline } from "../adr/outline.ts";
import { fold } from "../adr/words.ts";
import type { AdrConfig } from "../config/adr.ts";

const MAX_SECTION_LENGTH = 3000;
const SUMMARY_HEADING = /^(summary|description|overview|about|purpose|why .*)$/;
const CHANGES_HEADING = /^(changes?|what .*|implementation)$/;
/** Checklists, links to ADRs and closing keywords are about the pull request, not the decision. */
const CEREMONY = /^(\[[ x]\]|ADR ?:|(clos|fix|resolv)\w*:? \S*#\d+\W*$|(signed-off|co-authored)-by:)/i;

/** What a pull request's description says towards each section of an ADR, as Markdown. Empty where it says nothing. */
export function sectionsOfDescription(body: string, config: AdrConfig): Record<Section, string> {
  // A description has no title, so its first heading must not be taken for one.
  const { passages } = outline(markdownBlocks(`# Title: none\n\n${body.replace(/\r\n?/g, "\n")}`), config);
  const gather = (section: Section): string => {
    const paragraphs = passages.flatMap(({ block, sections, headings }): Paragraph[] => {
      const heading = fold(headings[0] ?? "summary");
      const guess = SUMMARY_HEADING.test(heading)
        ? "context"
        : CHANGES_HEADING.test(heading)
          ? "decision"
          : undefined;
      if (block.kind !== "paragraph" || (sections[0] ?? guess) !== section) return [];
      const paragraph = { ...block, lines: block.lines.filter(({ text }) => !CEREMONY.test(text)) };
      return hasContent([paragraph], new Set()) ? [paragraph] : [];
    });
    let room = MAX_SECTION_LENGTH;
    return paragraphs
      .filter((paragraph) => {
        room -= textOf(paragraph).length;
        return room >= 0;
      })
      .map(({ lines, depth }) => `${depth > 0 ? "- " : ""}${lines.map(markdownOf).join(" ")}`)
      .join("\n\n")
      .slice(0, 3 * MAX_SECTION_LENGTH);
  };
  return {
    context: gather("context"),
    decision: gather("decision"),
    alternatives: gather("alternatives"),
    consequences: gather("consequences"),
  };
}

function markdownOf({ text, links }: Line): string {
  const addresses = links
    .map(({ href }) => href)
    .filter((href) => /^https?:\/\/[^\s<>]+$/.test(href) && !text.includes(href));
  return [inert(text), ...addresses.map((href) => `(<${href}>)`)].join(" ");
}

/** One line that cannot open a heading, a fence, a comment or a link in the draft, and so hide its marks. */
export function inert(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/(?<!`)`[^`]+`(?!`)|[\\`<[*~]|^[#>=+-]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}
