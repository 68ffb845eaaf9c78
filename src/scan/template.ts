import type { Node } from "../engine/engine.ts";
import { indentAt } from "../files/lines.ts";
import { type Fix, spanOf } from "./replacement.ts";

export const VARIABLE = /(\${1,3})([A-Z_][A-Z_0-9]*)/g;

/** A parenthesis that opens no call. In it, a comma may be what makes a tuple. */
export const GROUPING = /(?<![\p{L}\d_$>!\])])\(/u;

export const variablesIn = (value: unknown): string[] =>
  [...JSON.stringify(value).matchAll(VARIABLE)].map(([, , name = ""]) => name);

/** What a variable stands for: nodes of the file, or the text that a transform made. */
export type Value = readonly Node[] | string;

/** Looks a variable up by its name, without `$`. */
export type Values = (name: string, isList: boolean) => Value;

/**
 * Fills in a template for a place that has this `indent`, as ast-grep does. Unlike ast-grep it also
 * follows tabs and CRLF, and leaves the lines inside a string literal as they are.
 */
export function fill(
  template: string,
  values: Values,
  source: string,
  indent: string,
): Pick<Fix, "text" | "captures" | "spareCommas"> {
  const lineEnd = template.includes("\n") && source.includes("\r\n") ? "\r\n" : "\n";
  const laidOut = template.replace(/\n(\n?)/g, (_, blank) => (blank ? lineEnd : "") + lineEnd + indent);
  const captures: Fix["captures"] = [];
  const spareCommas: Fix["spareCommas"] = [];
  let growth = 0;
  const text = laidOut.replace(VARIABLE, (variable, sign: string, name: string, offset: number) => {
    const value = values(name, sign.length === 3);
    const target = indentAt(indent + laidOut, indent.length + offset);
    const code =
      typeof value === "string" ? value.replaceAll("\n", `\n${target}`) : moved(value, source, target);
    const start = offset + growth;
    if (typeof value !== "string" && value[0])
      captures.push({ start, end: start + code.length, origin: spanOf(value[0], value.at(-1)) });
    const comma = /^,[ \t]*/.exec(laidOut.slice(offset + variable.length))?.[0];
    if (
      comma &&
      sign.length === 3 &&
      (code ? code.endsWith(",") : !GROUPING.test(laidOut.slice(0, offset)))
    ) {
      const end = start + code.length;
      spareCommas.push({ start: end, end: end + (code ? 1 : comma.length) });
    }
    growth += code.length - variable.length;
    return code;
  });
  return { text, captures, spareCommas };
}

/** The text of neighbouring nodes, as it reads on a line that has this `indent`. */
export function moved(nodes: readonly Node[], source: string, indent: string): string {
  const start = nodes[0]?.range().start.index ?? 0;
  const text = source.slice(start, nodes.at(-1)?.range().end.index ?? 0);
  if (!text.includes("\n")) return text;
  const original = indentAt(source, start);
  if (original === indent) return text;
  const literals = nodes.flatMap(longLiteralsIn).map((literal) => literal.range());
  return text.replace(/\n([ \t]*)(?=[^ \t\r\n])/g, (whole, leading: string, offset: number) => {
    const at = start + offset;
    if (literals.some((range) => range.start.index <= at && at < range.end.index)) return whole;
    return leading.startsWith(original) ? `\n${indent}${leading.slice(original.length)}` : whole;
  });
}

function longLiteralsIn(node: Node): Node[] {
  const found: Node[] = [];
  const pending = [node];
  for (const next of pending) {
    const { start, end } = next.range();
    if (start.line === end.line) continue;
    if (/string|heredoc/.test(String(next.kind()))) found.push(next);
    else for (const child of next.children()) pending.push(child);
  }
  return found;
}
