import type { AdrConfig } from "../config/adr.ts";
import { Failure } from "../failure.ts";
import { hasContent, marksIn } from "./content.ts";
import type { Section } from "./headings.ts";
import { textOf } from "./markup/block.ts";
import { parseDocument } from "./markup/document.ts";
import { outline, type Passage } from "./outline.ts";
import { readStatus, type Status, statusLines } from "./status.ts";
import { hasTemplateName, isTemplateTitle } from "./template.ts";
import { fold } from "./words.ts";

const MAX_LENGTH = 512 * 1024;

export interface Adr {
  path: string;
  title: string | undefined;
  isTemplate: boolean;
  status: Status | undefined;
  /** Whether each section has real content. */
  sections: Record<Section, boolean>;
  /** What a draft left open. */
  marks: string[];
  passages: Passage[];
}

export function isReadable(text: string): boolean {
  return text.length <= MAX_LENGTH && !text.includes("\0");
}

export function unreadable(path: string): Failure {
  return new Failure(
    `${path} is not text of at most 512 KiB. Save it as UTF-8, with images and data in files of their own.`,
  );
}

/** Text that the record shares with `template` is a prompt that nobody answered. */
export function readAdr(text: string, path: string, config: AdrConfig, template?: Adr): Adr {
  if (!isReadable(text)) throw unreadable(path);
  const blocks = parseDocument(text, path);
  const { title, passages } = outline(blocks, config);
  const prompts = new Set(template?.passages.map(({ block }) => fold(textOf(block))));
  const says = (section: Section): boolean =>
    hasContent(
      passages.filter(({ sections }) => sections.includes(section)).map(({ block }) => block),
      prompts,
    );
  const status = readStatus({ title, passages }, config);
  const hasOpenStatus = status === undefined && /[|{[<]|^STATUS$/.test(statusLines(passages)[0] ?? "");
  const signs = [
    title !== undefined && isTemplateTitle(title),
    hasOpenStatus,
    !says("context") && !says("decision"),
  ];
  // One sign is a record that somebody did not finish.
  const isTemplate = hasTemplateName(path) || signs.filter(Boolean).length > 1;
  const has = (section: Section): boolean => !isTemplate && says(section);
  return {
    path,
    title,
    isTemplate,
    status,
    sections: {
      context: has("context"),
      decision: has("decision"),
      alternatives: has("alternatives"),
      consequences: has("consequences"),
    },
    marks: marksIn(blocks),
    passages,
  };
}
