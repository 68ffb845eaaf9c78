import { isDeepStrictEqual } from "node:util";
import { type Document, isMap, isNode, isScalar, isSeq, parseAllDocuments, stringify } from "yaml";
import { Failure } from "../failure.ts";
import { attempt } from "../gate/attempt.ts";
import { parseRules } from "../rule/read.ts";
import type { Rule, RuleDocument } from "../rule/rule.ts";
import { formatRule } from "../rule/write.ts";

export interface RuleEdit {
  /** Its warnings become errors. */
  raise?: boolean;
  ignore?: string;
  /** Replaces `metadata.adr`, where the rule has one. */
  adr: string;
}

interface Splice {
  start: number;
  end: number;
  text: string;
}

/** The rule file with the edit. Comments and layout stay, unless its YAML shares values through aliases. */
export function editRule(text: string, path: string, id: string, edit: RuleEdit): string {
  const rules = parseRules(text, path);
  const wanted = rules.map((rule) => (rule.id === id ? editedRule(rule, edit) : rule));
  const own = rules.flatMap((rule) => (rule.id === id ? rule.documents : []));
  const splices = documentsOf(text).flatMap((yaml) => {
    const document = own.find((one) => one.id === (yaml.get("id") ?? id));
    return document ? splicesFor(text, yaml, document, edit) : [];
  });
  const spliced = splices
    .sort((a, b) => b.start - a.start)
    .reduce((whole, { start, end, text: part }) => whole.slice(0, start) + part + whole.slice(end), text);
  const result = attempt(() => parseRules(spliced, path));
  const isRight = !(result instanceof Failure) && isDeepStrictEqual(result, wanted);
  return isRight ? spliced : wanted.map(formatRule).join("---\n");
}

/** The file without the YAML documents that have these ids, or null where no other is left. */
export function withoutDocuments(text: string, ids: readonly string[], fallbackId = ""): string | null {
  const documents = documentsOf(text);
  const kept = documents.flatMap((yaml, index) => {
    if (ids.includes(String(yaml.get("id") ?? fallbackId))) return [];
    return text.slice(documents[index - 1]?.range[2] ?? 0, yaml.range[2]);
  });
  return kept.length > 0 ? kept.join("") : null;
}

function documentsOf(text: string): Document.Parsed[] {
  return parseAllDocuments(text, { merge: true }).filter(({ contents }) => isMap(contents));
}

function editedRule(rule: Rule, { raise, ignore, adr }: RuleEdit): Rule {
  const edited = (document: RuleDocument): RuleDocument => ({
    ...document,
    ...(raise && document.severity === "warning" && { severity: "error" }),
    ...(ignore !== undefined && { ignores: [...(document.ignores ?? []), ignore] }),
    ...(document.metadata?.adr !== undefined && { metadata: { ...document.metadata, adr } }),
  });
  const [first, ...rest] = rule.documents;
  return { ...rule, documents: [edited(first), ...rest.map(edited)] };
}

function splicesFor(text: string, yaml: Document.Parsed, document: RuleDocument, edit: RuleEdit): Splice[] {
  const replacing = (keys: string[], value: string): Splice[] => {
    const node = yaml.getIn(keys, true);
    return isScalar(node) && node.range
      ? [{ start: node.range[0], end: node.range[1], text: scalar(value) }]
      : [];
  };
  return [
    ...(edit.raise && document.severity === "warning" ? replacing(["severity"], "error") : []),
    ...(edit.ignore === undefined ? [] : ignoring(text, yaml, edit.ignore)),
    ...replacing(["metadata", "adr"], edit.adr),
  ];
}

function ignoring(text: string, yaml: Document.Parsed, glob: string): Splice[] {
  const at = (offset: number, inserted: string): Splice[] => [
    {
      start: offset,
      end: offset,
      text: text.includes("\r\n") ? inserted.replaceAll("\n", "\r\n") : inserted,
    },
  ];
  const list = yaml.get("ignores", true);
  if (!isSeq(list)) {
    const keys = isMap(yaml.contents) ? yaml.contents.items.map(({ key }) => key) : [];
    const next = keys.find((key) => isScalar(key) && key.value === "rule");
    return next ? at(next.range[0], `ignores:\n  - ${scalar(glob)}\n`) : [];
  }
  const last = list.items.at(-1);
  if (!isNode(last) || !last.range) return [];
  if (list.flow) return at(last.range[1], `, ${JSON.stringify(glob)}`);
  const bullet = text.slice(text.lastIndexOf("\n", last.range[0]) + 1, last.range[0]);
  const lineEnd = last.range[1] + text.slice(last.range[1]).search(/\r?\n|$/);
  return at(lineEnd, `\n${bullet}${scalar(glob)}`);
}

const scalar = (value: string): string => stringify(value, { lineWidth: 0, singleQuote: true }).trimEnd();
