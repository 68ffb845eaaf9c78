import { type Node, parse } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import { codeOf, keyOf, sourceOf } from "../history/code.ts";
import { escaped } from "../lang/clauses.ts";
import type { Dialect } from "../lang/language.ts";
import type { Query } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";

/** A whole file that holds one line of code, with the brackets closed that the line leaves open. */
export function fileAround(syntax: Syntax, dialect: Dialect, line: string): string | undefined {
  if (line === "") return undefined;
  const open = codeOf(syntax, line).tokens.filter(({ text, mate }) => mate < 0 && /^[([{]$/.test(text));
  const closers = open.reverse().map(({ text }) => ({ "(": ")", "[": "]" })[text] ?? "}");
  const code = line.replace(/^\} /, "").replace(/^else /, "") + closers.join("");
  const bodies = [
    code,
    code + syntax.terminator,
    syntax.bind("value", code.replace(/\s*(?:,|&&|\|\|)$/, "")),
  ];
  const inFunction = bodies.map((body) => syntax.sample({ imports: [], body }));
  const around = syntax.sampleAround(code);
  const files = /^(?:export|def|class|pub|public|async|function)\b/.test(code)
    ? [...around, ...inFunction]
    : [...inFunction, ...around];
  return files.find((file) => countSyntaxErrors(parse(dialect, file)) === 0);
}

/** Matches nodes like the smallest one whose own children spell the phrase. */
export function queryFor(syntax: Syntax, root: Node, text: string, form: string): Query | undefined {
  const code = codeOf(syntax, text);
  const length = form.split(" ").length;
  const index = code.tokens.findLastIndex((_, at) => keyOf(code, [at, at + length]) === form);
  const start = code.tokens[index]?.start;
  if (start === undefined) return undefined;
  const end = start + sourceOf(code, [index, index + length]).length;
  const overlapping = (parent: Node): Node[] =>
    parent.children().filter((child) => child.range().start.index < end && child.range().end.index > start);
  const isInside = (node: Node): boolean =>
    node.range().start.index >= start && node.range().end.index <= end;
  let node = root;
  for (
    let parts = overlapping(node);
    parts[0] && parts.length === 1 && (length > 1 || !isInside(parts[0]));
    parts = overlapping(node)
  )
    node = parts[0];
  const parts = overlapping(node);
  if (parts.length === 0 || !parts.every(isInside)) return undefined;
  const has = parts.map((part) => ({ has: { regex: `^${escaped(part.text()).replace(/\s+/g, "\\s*")}$` } }));
  const kind = String(node.kind());
  if (isInside(node)) return { kind, regex: `^${form.split(" ").map(escaped).join("\\s*")}$` };
  return { kind, ...(has.length === 1 ? has[0] : { all: has }) };
}
