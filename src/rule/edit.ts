import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Document, isAlias, isMap, isNode, isSeq, parseAllDocuments, parseDocument } from "yaml";
import type { Query } from "../lang/query.ts";
import { globPrefixOf } from "./paths.ts";
import type { Severity } from "./rule.ts";

// These edit the text of a rule or fixtures file. Only the keys that change are written anew, with their comments.

/** The documents to edit. One without an id is named by its file's `path`. A `Rule` is such a choice. */
export interface Chosen {
  path?: string;
  documents: readonly { id: string }[];
}

export function withSeverity(text: string, chosen: Chosen, level: Severity): string {
  return edited(text, chosen, (document) => document.set("severity", level));
}

/** The glob starts at the root. In a package's rule it is written from the package. */
export function withIgnored(text: string, chosen: Chosen, glob: string): string {
  const prefix = globPrefixOf(chosen.path);
  const own = glob.startsWith(prefix) ? glob.slice(prefix.length) : glob;
  return edited(text, chosen, (document) => append(document, ["ignores"], own));
}

/** Replaces `metadata.adr`, where there is one. */
export function withAdr(text: string, chosen: Chosen, path: string): string {
  return edited(text, chosen, (document) => {
    if (document.hasIn(["metadata", "adr"])) document.setIn(["metadata", "adr"], path);
  });
}

/** The rule no longer reports a node that `query` matches. It reports the same node as before everywhere else. */
export function withException(text: string, chosen: Chosen, query: Query): string {
  let number = 1;
  while (text.includes(`allowed-${number}`)) number++;
  const name = `allowed-${number}`;
  return edited(text, chosen, (document) => {
    append(document, ["rule", "all"], { not: { matches: name } });
    if (!document.get("utils")) document.delete("utils");
    document.setIn(["utils", name], document.createNode(query));
  });
}

/** The fixtures with `code` as a valid one of the rule document `id`. */
export function withValid(text: string, id: string, code: string): string {
  const chosen = { documents: [{ id }] };
  const isThere = partsOf(text, chosen).some(({ isChosen }) => isChosen);
  const start = `${text.trim() ? `${text.trimEnd()}\n---\n` : ""}${new Document({ id })}`;
  return edited(isThere ? text : start, chosen, (document) => append(document, ["valid"], code));
}

/** Null where no other document is left. */
export function withoutDocuments(text: string, chosen: Chosen): string | null {
  const kept = partsOf(text, chosen).filter(({ isChosen }) => !isChosen);
  return kept.some(({ isEmpty }) => !isEmpty) ? kept.map(({ source }) => source).join("") : null;
}

/** Each document of a file, as the text of a file of its own. */
export function documentTexts(text: string, path: string): { id: string; source: string }[] {
  return partsOf(text, { path, documents: [] })
    .filter(({ isEmpty }) => !isEmpty)
    .map(({ id, source }) => ({ id, source: `${source.replace(/^\s*---[ \t]*\n/, "").trimEnd()}\n` }));
}

function append(document: Document, path: string[], value: unknown): void {
  const found = document.getIn(path);
  const list = isAlias(found) ? document.createNode(found.resolve(document)?.toJS(document)) : found;
  if (isSeq(list)) {
    list.add(document.createNode(value));
    list.flow &&= typeof value === "string" && !value.includes("\n");
  }
  document.setIn(path, isSeq(list) ? list : document.createNode([value]));
}

/** The text, cut into its documents. */
function partsOf(
  text: string,
  { path = "", documents }: Chosen,
): { id: string; source: string; isChosen: boolean; isEmpty: boolean }[] {
  const parsed = parseAllDocuments(text, { merge: true });
  return parsed.map((document, index) => {
    const isEmpty = !isMap(document.contents);
    const id = String(document.toJS()?.id ?? posix.parse(path).name);
    return {
      id,
      source: text.slice(parsed[index - 1]?.range[2] ?? 0, parsed[index + 1] && document.range[2]),
      isChosen: !isEmpty && documents.some((one) => one.id === id),
      isEmpty,
    };
  });
}

type Edit = (document: Document) => void;

const STYLE = { lineWidth: 0, singleQuote: true };
const read = (source: string): Document.Parsed => parseDocument(source, { merge: true });

function edited(text: string, chosen: Chosen, edit: Edit): string {
  const [lineEnd = "\n"] = /\r\n?|\n/.exec(text) ?? [];
  return partsOf(text.replace(/\r\n?/g, "\n"), chosen)
    .map(({ source, isChosen }, index) => {
      if (!isChosen) return source;
      const plain = new Document(read(source).toJS(), { aliasDuplicateObjects: false });
      edit(plain);
      // An alias or a flow layout can keep an edit in place from meaning the same. The document is then written anew.
      return spliced(source, edit, plain.toJS()) ?? `${index > 0 ? "---\n" : ""}${plain.toString(STYLE)}`;
    })
    .join("")
    .replaceAll("\n", lineEnd);
}

/** The source with its changed keys replaced, if that reads as `wanted`. A new key goes before `rule`. */
function spliced(source: string, edit: Edit, wanted: Record<string, unknown>): string | undefined {
  try {
    const [document, old] = [read(source), read(source).toJS()];
    edit(document);
    let text = source.endsWith("\n") ? source : `${source}\n`;
    for (const key of Object.keys(wanted).filter((each) => !isDeepStrictEqual(wanted[each], old[each]))) {
      const place = spanOf(text, key);
      const [start = text.length] = place ?? spanOf(text, "rule") ?? [];
      const pair = pairText(document, key, text.slice(start, place?.[1] ?? start));
      text = text.slice(0, start) + (place ? pair + text.slice(place[1]) : `${pair}\n${text.slice(start)}`);
    }
    const result = read(text);
    return result.errors.length === 0 && isDeepStrictEqual(result.toJS(), wanted) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Where a key of the top level stands with its value, without the comments around them. */
function spanOf(text: string, name: string): [number, number] | undefined {
  const { contents } = read(text);
  const pair = isMap(contents) ? contents.items.find(({ key }) => String(key) === name) : undefined;
  if (!pair) return undefined;
  return [pair.key.range[0], text.slice(0, (pair.value ?? pair.key).range[1]).trimEnd().length];
}

/** In the manner of `old`, the text that it replaces. */
function pairText(document: Document, key: string, old: string): string {
  const value = document.get(key, true);
  if (isNode(value)) value.comment = undefined;
  const alone = new Document({ [key]: value });
  const manner = { flowCollectionPadding: /[[{] /.test(old), indentSeq: !/\n- /.test(old) };
  const indent = /\n( +)\S/.exec(old)?.[1]?.length ?? 2;
  return alone.toString({ lineWidth: 0, verifyAliasOrder: false, indent, ...manner }).trimEnd();
}
