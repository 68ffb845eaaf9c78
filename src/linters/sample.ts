import { compileProblem, findAll, type Node, parse } from "../engine/engine.ts";
import { importsIn } from "../facts/imports.ts";
import type { Dialect } from "../lang/language.ts";
import type { Query } from "../lang/query.ts";
import { onceEach } from "../once.ts";
import type { Api } from "../rule/candidate.ts";
import { mayMatch } from "../scan/literals.ts";
import { dotted } from "./linter.ts";

export interface Span {
  start: number;
  end: number;
}

/** A name as code uses it, such as `t.List`, or a module's name in quotes. */
export interface Reference extends Span {
  /** What it may stand for: `typing.List` through an import, and `.close` for a method of an unknown object. */
  names: string[];
}

/** A fixture, ready to be searched. */
export interface Sample {
  text: string;
  dialect: Dialect;
  root: Node;
  references: Reference[];
}

const REFERENCE = /(?<=["'])[\w@./:~-]+(?=["'])|\.?[\w$]+(?:(?:\??\.|::)[\w$]+)*/g;

export function sampleOf(dialect: Dialect, text: string, apis: readonly Api[]): Sample {
  const root = parse(dialect, text);
  const imports = importsIn(root, `sample.${dialect.extensions[0]}`);
  const references = [...text.matchAll(REFERENCE)].map(({ 0: written, index }): Reference => {
    const plain = dotted(written).replaceAll("?.", ".");
    const [head = "", ...rest] = plain.split(".");
    const imported = imports.find(({ local }) => local === head);
    const isMethod = /\.[\w$]+$/.test(written) && rest.length > (imported || /^[A-Z]/.test(head) ? 1 : 0);
    // A fix may take the same name from another package, and then the import decides.
    const isForeign = imported !== undefined && !imported.module.startsWith("/");
    const names = [
      imported ? dotted([imported.module, ...imported.path, ...rest].join(".")) : plain,
      ...(isMethod ? [`.${rest.at(-1)}`] : []),
      ...(isForeign ? [] : apis)
        .filter(
          ({ role, module, name }) => role === "banned" && module && `.${plain}`.endsWith(`.${dotted(name)}`),
        )
        .map(({ module, name }) => dotted(`${module}.${name}`)),
    ];
    return { start: index, end: index + written.length, names };
  });
  return { text, dialect, root, references };
}

export function spanOf(node: Node): Span {
  const { start, end } = node.range();
  return { start: start.index, end: end.index };
}

/** A query for TypeScript may name kinds that JavaScript lacks, and then matches nothing there. */
const searchOf = onceEach((rule: Query) => ({
  isPossibleIn: onceEach((dialect: Dialect) => mayMatch(dialect, { rule })),
  compilesIn: onceEach((dialect: Dialect) => compileProblem(dialect, { rule }) === undefined),
}));

export function matchesOf(rule: Query, { dialect, text, root }: Sample): Span[] {
  const { isPossibleIn, compilesIn } = searchOf(rule);
  return isPossibleIn(dialect)(text) && compilesIn(dialect) ? findAll(root, { rule }).map(spanOf) : [];
}

export function textMatchesOf(regex: RegExp, { text }: Sample): Span[] {
  const matches = text.matchAll(regex.global ? regex : new RegExp(regex, `${regex.flags}g`));
  return [...matches].map(({ 0: match, index }) => ({ start: index, end: index + match.length }));
}

/** Two tools seldom report the very same node. It is enough that one holds the other, and they start or end on one line. */
export function isSamePlace({ text }: Sample, a: Span, b: Span): boolean {
  const isOneLine = (from: number, to: number): boolean =>
    !text.slice(Math.min(from, to), Math.max(from, to)).includes("\n");
  const isNested = (a.start - b.start) * (a.end - b.end) <= 0;
  return isNested && (isOneLine(a.start, b.start) || isOneLine(a.end, b.end));
}
