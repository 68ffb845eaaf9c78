import { posix } from "node:path";
import { withoutPlaceholders } from "./content.ts";
import { type AdrFolders, isIndex, recordPath } from "./folders.ts";
import { fold, phrases } from "./words.ts";

const TEMPLATE_WORDS = phrases(
  "template, templates, skeleton, boilerplate, modèle, gabarit, plantilla, modelo, modello, vorlage, sjabloon, szablon, mall",
  "шаблон, テンプレート, 雛形, 模板, 템플릿",
);
/** Words that say which template it is. Any other word makes "template" the subject of a decision. */
const QUALIFIERS = phrases(
  "adr, adrs, madr, nygard, architecture, architectural, decision, decisions, record, records, new, default",
  "bare, minimal, short, long, full, simple, basic, blank, empty, example, exemple, for, an, the, de, d, du, of",
);
const NUMBER_PLACEHOLDER = /^(n{3,}|x{3,}|number|num|yyyy(mmdd)?|mm|dd)$/;
const TITLE_PLACEHOLDER =
  /^((short|brief|decision|descriptive|your|the|insert) )*(title|titre|titulo|titel|タイトル|标题)( (here|goes here|of .*))?$/;

export function hasTemplateName(path: string): boolean {
  const words = fold(posix.basename(recordPath(path))).split(" ");
  const numbers = words.filter((word) => /^\d+$/.test(word));
  if (words.some((word) => /^(n{4}|x{4}|yyyymmdd)$/.test(word))) return true;
  if (numbers.length === 0 && isTemplateWord(fold(posix.basename(posix.dirname(path))))) return true;
  const isNumberZero = numbers.length > 0 && numbers.every((number) => Number(number) === 0);
  if (isNumberZero) return isTemplateWord(words.at(-1) ?? "") || saysOnlyTemplate(words);
  return numbers.every((number) => /^9+$/.test(number) && number.length > 2) && saysOnlyTemplate(words);
}

/** Whether a file is an ADR by its place and its name. */
export function isRecord(path: string, folders: AdrFolders): boolean {
  return folders.holds(path) && !isIndex(path) && !hasTemplateName(path);
}

/** Whether a title names the template, or waits to be written. */
export function isTemplateTitle(title: string): boolean {
  const words = fold(withoutPlaceholders(title))
    .split(" ")
    .filter((word) => !/^(\d*|adr)$/.test(word) && !NUMBER_PLACEHOLDER.test(word));
  if (words.length === 0) return /[[{<]|\b(nnn|xxx)/i.test(title);
  return TITLE_PLACEHOLDER.test(words.join(" ")) || saysOnlyTemplate(words);
}

function isTemplateWord(word: string): boolean {
  return TEMPLATE_WORDS.includes(word);
}

function saysOnlyTemplate(words: readonly string[]): boolean {
  const rest = words.filter((word) => !QUALIFIERS.includes(word) && !/^v?\d+$/.test(word));
  return rest.length > 0 && rest.every(isTemplateWord);
}
