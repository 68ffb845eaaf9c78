import type { AdrConfig } from "../config/adr.ts";
import { type Section, sectionsNamed } from "./headings.ts";
import type { Block, Line } from "./markup/block.ts";
import { fold } from "./words.ts";

/** A block, and what it stands under. */
export interface Passage {
  block: Block;
  sections: readonly Section[];
  /** The headings and labels above it, outermost first, without the title. */
  headings: readonly string[];
}

export interface Outline {
  title: string | undefined;
  passages: Passage[];
}

export interface Field {
  name: string;
  value: string;
}

interface Scope {
  /** A heading's level. A label ranks below every heading, and the lower the deeper its list. */
  rank: number;
  text: string;
  sections: readonly Section[];
}

const LABEL_RANK = 7;

/** `Name: value`, or a line that starts in bold. */
export function fieldOfLine({ text, bold }: Line): Field | undefined {
  const [, name, value = ""] = /^([^:：`]{1,60})[:：](?!\/\/)(.*)/.exec(text) ?? [];
  if (name !== undefined && (bold === "" || name.length <= bold.length + 1)) {
    return { name: name.trim(), value: value.trim() };
  }
  return bold === "" ? undefined : { name: bold, value: text.slice(bold.length).replace(/^[\s:：–—-]+/, "") };
}

/** The named values of a block: its labelled lines, or a table's row read across and down. */
export function fieldsOf(block: Block): Field[] {
  if (block.kind === "code") return [];
  if (block.kind === "row") {
    const [name = "", value = ""] = block.cells;
    const down = block.cells.map((cell, column) => ({ name: block.header?.[column] ?? "", value: cell }));
    return [{ name, value }, ...down];
  }
  const lines = block.kind === "heading" ? [{ text: block.text, bold: "", links: [] }] : block.lines;
  // Several fields may share a line: `Date: 2024-01-31 | Status: accepted`.
  return lines
    .flatMap((line) =>
      line.text
        .split(/ [|·•] (?=[\p{L} ]{1,20}:)/u)
        .map((text, at) => ({ ...line, text, bold: at ? "" : line.bold })),
    )
    .flatMap((line) => fieldOfLine(line) ?? []);
}

export function outline(blocks: readonly Block[], config: AdrConfig): Outline {
  const heading = titleHeading(blocks, config);
  const passages: Passage[] = [];
  let scopes: Scope[] = [];
  const add = (block: Block): void => {
    const sections = scopes.at(-1)?.sections ?? [];
    passages.push({ block, sections, headings: scopes.map(({ text }) => text) });
  };
  const open = (rank: number, text: string): void => {
    scopes = scopes.filter((scope) => scope.rank < rank);
    const outer = scopes.at(-1)?.sections ?? [];
    const { sections, isLoose } = sectionsNamed(text, config);
    // "Risks" or "Decision: rejected" under an option is about that option.
    const isInOption = scopes.at(-2)?.sections.includes("alternatives") === true;
    const isAboutOption = outer.includes("alternatives") && (isLoose || isInOption || rank >= LABEL_RANK);
    // "Problem:" under the heading "Decision" does not end the decision.
    const isSubtopic = isLoose || rank >= LABEL_RANK;
    if (sections.length === 0 || isAboutOption) scopes.push({ rank, text, sections: outer });
    else scopes.push({ rank, text, sections: isSubtopic ? [...outer, ...sections] : sections });
  };
  const valueLine = (value: string): Line[] => (value ? [{ text: value, bold: "", links: [] }] : []);

  for (const block of blocks) {
    if (block === heading) scopes = [];
    else if (block.kind === "heading") {
      open(block.level, block.text);
      add(block);
    } else if (block.kind === "paragraph") {
      scopes = scopes.filter(
        ({ rank }) => rank === LABEL_RANK || rank < LABEL_RANK + Math.max(block.depth, 1),
      );
      let lines: Line[] = [];
      const flush = (): void => {
        if (lines.length > 0) add({ ...block, lines });
      };
      for (const line of block.lines) {
        const field = fieldOfLine(line);
        if (field && opensScope(field, line, scopes, config)) {
          flush();
          open(LABEL_RANK + block.depth, field.name);
          add({ kind: "heading", level: LABEL_RANK, text: field.name });
          lines = valueLine(field.value).map((value) => ({ ...value, links: line.links }));
        } else lines.push(line);
      }
      flush();
    } else if (block.kind === "row" && scopes.length === 0 && isSectionLabel(block.cells[0] ?? "", config)) {
      const { sections } = sectionsNamed(block.cells[0] ?? "", config);
      const lines = valueLine(block.cells.slice(1).join(" "));
      passages.push({ block: { kind: "paragraph", lines, depth: 0 }, sections, headings: [] });
    } else add(block);
  }
  return { title: titleOf(heading, blocks), passages };
}

/** A section's name before a colon opens it. Where labels are all there is, any label alone on its line ends it. */
function opensScope(field: Field, line: Line, scopes: readonly Scope[], config: AdrConfig): boolean {
  if (isSectionLabel(field.name, config)) return true;
  if (field.value !== "" || scopes.some(({ rank }) => rank < LABEL_RANK)) return false;
  const { sections } = sectionsNamed(field.name, config);
  const isSubtopic =
    scopes.some((scope) => scope.sections.length > 0) && !ENDS_SECTIONS.test(fold(field.name));
  return !isSubtopic ? true : line.bold !== "" && sections.length > 0 && !/^(pros|cons)/i.test(field.name);
}

const ENDS_SECTIONS = /^(status|state|date|links?|references?|notes?|related.*|more information|examples?)$/;

function isSectionLabel(name: string, config: AdrConfig): boolean {
  const { sections, isLoose } = sectionsNamed(name, config);
  return sections.length > 0 && !isLoose;
}

/** The first heading, unless the document starts with a section. */
function titleHeading(blocks: readonly Block[], config: AdrConfig): Block | undefined {
  const [first, ...rest] = blocks.filter((block) => block.kind === "heading");
  if (!first) return undefined;
  const isAboveAll = rest.length > 0 && rest.every(({ level }) => level > first.level);
  const isName = !/[:：]\s*\S/.test(first.text);
  const isSection =
    isName && (isSectionLabel(first.text, config) || /^(status|title)$/.test(fold(first.text)));
  return isSection && !isAboveAll ? undefined : first;
}

function titleOf(heading: Block | undefined, blocks: readonly Block[]): string | undefined {
  if (heading?.kind === "heading") return heading.text;
  return blocks.flatMap(fieldsOf).find(({ name, value }) => fold(name) === "title" && value !== "")?.value;
}
