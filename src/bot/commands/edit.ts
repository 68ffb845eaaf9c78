import { type Document, isAlias, isSeq, parseAllDocuments } from "yaml";
import type { Exception } from "../../learn/allow.ts";
import type { Severity } from "../../rule/rule.ts";

// These edit the YAML in place, so that what a person added to it, comments included, stays.

export function withSeverity(rule: string, level: Severity): string {
  return edited(rule, (document) => document.set("severity", level));
}

export function withIgnored(rule: string, glob: string): string {
  return edited(rule, (document) => append(document, ["ignores"], glob));
}

export function withException(rule: string, { query, documents }: Exception): string {
  let number = 1;
  while (rule.includes(`allowed-${number}`)) number++;
  const name = `allowed-${number}`;
  return edited(rule, (document, id) => {
    if (id !== undefined && !documents.includes(id)) return;
    append(document, ["rule", "all"], { not: { matches: name } });
    if (!document.get("utils")) document.delete("utils");
    document.setIn(["utils", name], document.createNode(query));
  });
}

/** `fixtures` maps the id of a document to the code that it must leave alone. */
export function withValid(tests: string, fixtures: ReadonlyMap<string, string>): string {
  return edited(tests, (document, id = "") => {
    const code = fixtures.get(id);
    if (code !== undefined) append(document, ["valid"], code);
  });
}

function append(document: Document, path: string[], value: unknown): void {
  const found = document.getIn(path);
  const list = isAlias(found) ? found.resolve(document)?.clone() : found;
  if (isSeq(list)) {
    list.add(document.createNode(value));
    list.flow = false;
  }
  document.setIn(path, isSeq(list) ? list : document.createNode([value]));
}

function edited(text: string, edit: (document: Document, id: string | undefined) => void): string {
  const result = parseAllDocuments(text.replaceAll("\r\n", "\n"))
    .filter((document) => document.toJS() !== null)
    .map((document) => {
      const id = document.get("id");
      edit(document, id === undefined ? undefined : String(id));
      return document.toString({ lineWidth: 0, singleQuote: true });
    })
    .join("");
  return text.includes("\r\n") ? result.replaceAll("\n", "\r\n") : result;
}
