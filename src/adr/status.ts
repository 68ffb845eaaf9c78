import type { AdrConfig } from "../config/adr.ts";
import { textOf } from "./markup/block.ts";
import { fieldsOf, type Outline, type Passage } from "./outline.ts";
import { endsWithPhrase, fold, phrases, startsWithPhrase } from "./words.ts";

export type Status = keyof AdrConfig["statuses"];

/** In the order of a record's life: where a history names several, the latest holds. */
const STATUSES: readonly Status[] = ["draft", "proposed", "accepted", "rejected", "deprecated", "superseded"];

const WORDS: Record<Status, string[]> = {
  draft: phrases(
    "draft, drafting, wip, work in progress, brouillon, borrador, rascunho, bozza, entwurf, черновик, 下書き, ドラフト, 草案, 草稿, 초안",
  ),
  proposed: phrases(
    "proposed, proposal, pending, open, in review, under review, review, rfc, provisional, on hold, deferred, postponed",
    "in progress, under discussion, in discussion, discussion, under consideration, submitted, not yet, awaiting",
    "proposé, proposée, en cours, propuesto, propuesta, proposto, proposta, vorgeschlagen, voorgesteld, предложено, 提案, 検討中, 保留, 提议, 제안, 제안됨",
  ),
  accepted: phrases(
    "accepted, approved, adopted, decided, agreed, active, implemented, final, done, completed, ratified, amended",
    "accepté, acceptée, validé, validée, approuvé, adopté, aceptado, aceptada, aprobado, aprobada, vigente, aceito, aceita, aprovado",
    "accettato, accettata, akzeptiert, angenommen, beschlossen, geaccepteerd, принято, принят, 承認, 採用, 採択, 受理, 決定, 接受, 采纳, 通过, 승인, 승인됨, 채택",
  ),
  rejected: phrases(
    "rejected, declined, refused, withdrawn, abandoned, cancelled, canceled, dropped, not accepted, not approved, not adopted",
    "rejeté, rejetée, refusé, rechazado, rechazada, rejeitado, rejeitada, rifiutato, abgelehnt, verworfen, afgewezen, отклонено, 却下, 棄却, 不採用, 拒绝, 거부, 거부됨",
  ),
  deprecated: phrases(
    "deprecated, obsolete, retired, outdated, archived, reverted, revoked, no longer",
    "déprécié, dépréciée, obsoleto, obsoleta, deprecado, deprecada, descontinuado, veraltet, verouderd, устарело, 非推奨, 廃止, 弃用, 废弃, 폐기, 폐기됨",
  ),
  superseded: phrases(
    "superseded, superceded, replaced, obsoleted by",
    "remplacé, remplacée, reemplazado, reemplazada, sustituido, sustituida, superado, substituído, substituída, sostituito",
    "ersetzt durch, abgelöst, vervangen, заменено, 置換, 置き換え, 取代, 替代, 대체됨",
  ),
};

const LABELS = phrases(
  "status, state, adr status, decision status, current status, status history, statut, état, estado, estatus, stato",
  "статус, ステータス, 状態, 状态, 狀態, 상태",
);
const SUCCESSOR_LABEL = /^(super[sc]eded|replaced|obsoleted) ?by$/;
/** After a later clause's status word comes who or when. "Rejected options are below" is no status. */
const AFTER_STATUS = /^($|\d|(by|on|in|as|since|at|per|with|par|por|le|durch)\b)/;
const MAX_STATEMENT = 1000;
const MAX_STATEMENTS = 50;
const FOOTER_LENGTH = 5;

export interface StatusStatement {
  status: Status;
  /** The line or value that says so. */
  text: string;
}

/** The status where the record declares it. */
export function declaredStatus(passages: readonly Passage[], config: AdrConfig): StatusStatement | undefined {
  const statements = statusLines(passages)
    .slice(0, MAX_STATEMENTS)
    .flatMap((line, index) => {
      const status = statusOfLine(line.slice(0, MAX_STATEMENT), index === 0, config);
      return status ? [{ status, text: line }] : [];
    });
  const isMenu = new Set(statements.map(({ status }) => status)).size > 3;
  const dateOf = ({ text }: StatusStatement): string => /\d{4}-\d\d-\d\d/.exec(text)?.[0] ?? "";
  const isDated = statements.every(dateOf);
  if (isMenu && !isDated) return undefined;
  return statements.toSorted(
    (a, b) => (isDated ? dateOf(b).localeCompare(dateOf(a)) : 0) || rankOf(b.status) - rankOf(a.status),
  )[0];
}

/** The declared status, unless a notice or a field at the top says that the record's time is over. */
export function readStatus({ title = "", passages }: Outline, config: AdrConfig): Status | undefined {
  const top = passages.filter(({ headings, sections }) => sections.length === 0 && headings.every(isPreface));
  const hasSuccessor = top
    .flatMap(({ block }) => fieldsOf(block))
    .some(({ name, value }) => SUCCESSOR_LABEL.test(fold(name)) && namesRecord(value));
  if (hasSuccessor) return "superseded";
  for (const { block } of top) {
    const text = block.kind === "paragraph" ? textOf(block).slice(0, MAX_STATEMENT) : "";
    const notice =
      /^((note|warning|important|caution) )?this (adr|decision|record|document) (is|was|has been) (now )?(superseded|deprecated)\b/.exec(
        fold(text),
      );
    if (notice) return notice[6] === "deprecated" ? "deprecated" : "superseded";
    if (/^super[sc]eded by /.test(fold(text)) && namesRecord(text.split("\n")[0] ?? "")) return "superseded";
  }
  const tag = fold(/[[(]([^[\]()]{1,40})[\])]/.exec(title)?.[1] ?? "").replace(/ by .*/, "");
  return declaredStatus(passages, config)?.status ?? STATUSES.find((status) => status === tag);
}

/** The values of the first status field or section, or of one in a footer. */
export function statusLines(passages: readonly Passage[]): string[] {
  const own = passages.filter(({ sections }) => !sections.includes("alternatives"));
  const hasFooter = own
    .slice(-FOOTER_LENGTH)
    .some(({ block }) => fieldsOf(block).some(({ name }) => fold(name) === "date"));
  for (const [index, { block, sections, headings }] of own.entries()) {
    // A table in the body lists the state of tasks or services.
    if (block.kind === "row" && (sections.length > 0 || !headings.every(isPreface))) continue;
    const isItem = block.kind === "paragraph" && block.depth > 0 && sections.length > 0;
    const isInBody = isItem || (headings.length > 1 && !headings.every(isPreface));
    const field = fieldsOf(block).findLast(
      ({ name, value }) => isLabel(name) && value !== "" && !isColumnName(value),
    );
    if (field && (!isInBody || (hasFooter && index >= own.length - FOOTER_LENGTH))) return [field.value];
    const lines = block.kind === "paragraph" ? block.lines.map(({ text }) => text) : [];
    const below = lines[lines.findIndex(isLabel) + 1];
    if (lines.some(isLabel) && below !== undefined && !/[:：]/.test(below)) return [below];
    if (block.kind === "heading" && isLabel(block.text) && sections.length === 0) {
      const section = linesUnder(own.slice(index + 1, index + 1 + MAX_STATEMENTS));
      if (section.length > 0) return section;
    }
  }
  return [];
}

function linesUnder(passages: readonly Passage[]): string[] {
  const end = passages.findIndex(({ block }) => block.kind === "heading");
  return passages.slice(0, end < 0 ? undefined : end).flatMap(({ block }) => {
    if (block.kind === "row") return block.header ? block.cells : [];
    return block.kind === "paragraph" ? textOf(block).split("\n") : [];
  });
}

function statusOfLine(line: string, isFirst: boolean, config: AdrConfig): Status | undefined {
  if (/^\[ \]|^[{<]/.test(line)) return undefined;
  const find = (test: (word: string) => boolean): Status | undefined =>
    STATUSES.findLast((status) => phrases(...config.statuses[status]).some(test)) ??
    STATUSES.findLast((status) => WORDS[status].some(test));
  const choices = new Set(line.split(/[|/,]| or /).map((choice) => find((word) => fold(choice) === word)));
  choices.delete(undefined);
  if (choices.size > (line.includes("|") ? 1 : 2)) return undefined;

  const clauses = line
    .replace(/^\[x\]/i, "")
    .split(/[,;:(（→]|\.\s|[-=]>| [-–—] | (?:and|but|then) /)
    .map((clause) => fold(clause).replace(/^(\d+ )*(now |later |已被?)?/, ""));
  const found = clauses.flatMap((clause, index) => {
    const isLead = isFirst && index === 0;
    const status = find(
      (word) =>
        startsWithPhrase(clause, word) && (isLead || AFTER_STATUS.test(clause.slice(word.length).trim())),
    );
    const isUnusedField = status === "superseded" && /by\W*(n\/?a|none|nothing|tbd)?\W*$/i.test(line);
    return status && !isUnusedField ? [status] : [];
  });
  if (found.length > 0 || !isFirst) return found.toSorted((a, b) => rankOf(b) - rankOf(a))[0];
  const sentence = fold(line);
  if (/\b(partial|partly|in part)/.test(sentence)) return "accepted";
  const [, predicate] = /\b(?:is|was|been) (?:now |currently )?(.*)/.exec(sentence) ?? [];
  return find((word) => (predicate ? startsWithPhrase(predicate, word) : endsWithPhrase(sentence, word)));
}

/** Whether a folded word names a status, or the field that holds one. */
export function isStatusWord(word: string): boolean {
  return LABELS.includes(word) || STATUSES.some((status) => WORDS[status].includes(word));
}

function rankOf(status: Status): number {
  return STATUSES.indexOf(status);
}

function isLabel(text: string): boolean {
  if (text.length > 60) return false;
  return text.split(/[(（/]/).some((part) => LABELS.includes(fold(part).replace(/^(\d+ )+/, "")));
}

function isPreface(heading: string): boolean {
  return (
    isLabel(heading) ||
    /^(meta ?data|metadata|meta|header|summary|overview|info.*|details)$/.test(fold(heading))
  );
}

function isColumnName(text: string): boolean {
  return /^(date|authors?|deciders?|owners?|version)$/.test(fold(text));
}

function namesRecord(text: string): boolean {
  const value = fold(text.replace(/^\W*super[sc]eded by/i, ""));
  return (
    value !== "" &&
    !/^(n a|na|none|null|nil|no|nothing|tbd|not|if|adr [xn]+|[xn]+)\b/.test(value) &&
    !/^\W*[{<]/.test(text)
  );
}
