import type { Severity } from "../rule/rule.ts";
import { textOf } from "./markup/block.ts";
import { fieldsOf, type Passage } from "./outline.ts";
import type { Adr } from "./read.ts";
import { fold } from "./words.ts";

const LEVEL = "(error|warning|warn|info|hint|off)s?";
const LEVELS: Record<string, Severity> = {
  error: "error",
  warning: "warning",
  warn: "warning",
  info: "info",
  hint: "hint",
  off: "off",
};
const LABEL = /^(\d+ )?((rule|new|lint) )?(severity( level)?|level)$/;
const CHANGE = new RegExp(`\\b${LEVEL} to (an? )?(?<level>${LEVEL})\\b`);
const ANY = new RegExp(`\\b(?<level>${LEVEL})\\b`);
/** In prose, "error" is a severity only in a sentence that speaks of one. In order of certainty. */
const SENTENCES = [
  new RegExp(
    `\\b(severity|level) ((is|of|be|will|set|to|stays|remains|becomes|an?|now) )*(?<level>${LEVEL})\\b(?! to (an? )?${LEVEL}\\b)`,
  ),
  new RegExp(`\\b(?<level>${LEVEL}) (severity|level)\\b`),
  new RegExp(`\\bseverity (\\S+ ){1,10}?(is|be|to) (an? )?(?<level>${LEVEL})\\b`),
  new RegExp(
    `\\b(rule|lint|findings?|violations?|enforced?|report(s|ed)?|flag(s|ged)?) (\\S+ ){0,12}?(as|is|are|be|at) (an? )?(?<level>${LEVEL})\\b`,
  ),
  new RegExp(`\\b(from|severity|rule) (\\S+ ){0,3}?to (an? )?(?<level>${LEVEL})\\b`),
];

/** Whether the id stands in the ADR as a word of its own: in the title, the text, a link or code. */
export function namesRule(adr: Adr, id: string): boolean {
  const links = adr.passages.flatMap(({ block }) =>
    block.kind === "paragraph" ? block.lines.flatMap((line) => line.links.map(({ href }) => href)) : [],
  );
  return [adr.title ?? "", ...adr.passages.map(({ block }) => textOf(block)), ...links].some(mentionOf(id));
}

/** The severity that the ADR gives the rule. Where it also decides on `others`, each has the text after its id. */
export function statedSeverity(adr: Adr, id: string, others: readonly string[]): Severity | undefined {
  const [isOwn, foreign] = [mentionOf(id), others.map(mentionOf)];
  let isAboutRule = true;
  const passages = adr.passages.flatMap(sentencesOf).filter(({ block, sections }) => {
    const text = textOf(block);
    if (isOwn(text) || foreign.some((isNamed) => isNamed(text))) isAboutRule = isOwn(text);
    return isAboutRule && !sections.includes("alternatives");
  });
  const declared = passages.flatMap(({ block, headings }) => {
    if (block.kind === "code") return /^severity:(.*)/m.exec(block.text)?.[1] ?? [];
    if (block.kind === "paragraph" && LABEL.test(fold(headings.at(-1) ?? ""))) return textOf(block);
    return fieldsOf(block).flatMap(({ name, value }) => (LABEL.test(fold(name)) ? value : []));
  });
  const prose = passages.filter(
    ({ block, sections }) => block.kind !== "code" && !sections.includes("context"),
  );
  const wordsOf = ({ block }: Passage): string => textOf(block).replaceAll(id, "rule");
  const decided = prose.filter(({ sections }) => sections.includes("decision"));
  return (
    levelIn(declared.slice(0, 1), [CHANGE, ANY]) ??
    levelIn(declared, [ANY]) ??
    levelIn(decided.map(wordsOf), SENTENCES) ??
    levelIn(prose.map(wordsOf), SENTENCES)
  );
}

function levelIn(texts: readonly string[], patterns: readonly RegExp[]): Severity | undefined {
  const sentences = texts.map((text) => fold(text.replace(/→|[-=]>/g, " to ")));
  const level = patterns
    .flatMap((pattern) => sentences.map((words) => pattern.exec(words)?.groups?.level))
    .find(Boolean);
  return level ? LEVELS[level.replace(/s$/, "")] : undefined;
}

/** Splits a paragraph at the ends of sentences and before labelled lines, and joins lines that were only wrapped. */
function sentencesOf(passage: Passage): Passage[] {
  const { block } = passage;
  if (block.kind !== "paragraph") return [passage];
  return textOf(block)
    .split(/(?<=[.!?;])\s|\n(?=[^\n:]{1,30}:)/)
    .map((sentence) => {
      const text = sentence.replaceAll("\n", " ");
      const bold = block.lines[0]?.bold ?? "";
      return {
        ...passage,
        block: { ...block, lines: [{ text, bold: text.startsWith(bold) ? bold : "", links: [] }] },
      };
    });
}

function mentionOf(id: string): (text: string) => boolean {
  const pattern = new RegExp(`(?<![\\w-])${id.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?![\\w-])`, "i");
  return (text) => pattern.test(text);
}
