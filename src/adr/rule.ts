import { groupBy } from "../group.ts";
import { escaped } from "../lang/clauses.ts";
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

/** Those of the names that stand in the ADR as a word of their own: in the title, the text, a link or code. */
export function namedIn(adr: Adr, names: readonly string[]): Set<string> {
  const links = adr.passages.flatMap(({ block }) =>
    block.kind === "paragraph" ? block.lines.flatMap((line) => line.links.map(({ href }) => href)) : [],
  );
  const texts = [adr.title ?? "", ...adr.passages.map(({ block }) => textOf(block)), ...links];
  return new Set(mentionsOf(names)(texts.join("\n")));
}

export function namesRule(adr: Adr, id: string): boolean {
  return namedIn(adr, [id]).size > 0;
}

/** The severity that the ADR gives each rule. Each has the text before any id, and that after its own. */
export function statedSeverities(adr: Adr, ids: readonly string[]): Map<string, Severity | undefined> {
  const mentions = mentionsOf(ids);
  const about = new Map(ids.map((id): [string, Passage[]] => [id, []]));
  let subjects = new Set(ids);
  for (const passage of adr.passages.flatMap(sentencesOf)) {
    const named = mentions(textOf(passage.block));
    if (named.length > 0) subjects = new Set(named);
    if (!passage.sections.includes("alternatives")) for (const id of subjects) about.get(id)?.push(passage);
  }
  return new Map([...about].map(([id, passages]) => [id, severityIn(passages, id)]));
}

function severityIn(passages: readonly Passage[], id: string): Severity | undefined {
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

function mentionsOf(names: readonly string[]): (text: string) => string[] {
  const spellings = groupBy(names, (name) => name.toLowerCase());
  const choices = [...spellings.keys()].sort((a, b) => b.length - a.length).map(escaped);
  const pattern = new RegExp(`(?<![\\w-])(?:${choices.join("|")})(?![\\w-])`, "gi");
  return (text) => (text.match(pattern) ?? []).flatMap((found) => spellings.get(found.toLowerCase()) ?? []);
}
