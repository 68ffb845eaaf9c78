import { type Node, parse } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import { importsIn } from "../facts/imports.ts";
import type { Language } from "../lang/language.ts";
import type { Import } from "../lang/names.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import { replaceIn } from "../scan/replacement.ts";
import { VARIABLE } from "../scan/template.ts";

/** Code with the mistake, and the same code put right. It may be a bare expression, and have metavariables. */
export interface Example {
  before: string;
  after: string;
}

export const importsOfSnippet = ({ dialects: [dialect] }: Language, code: string): Import[] =>
  importsIn(parse(dialect, code), `example.${dialect.extensions[0]}`);

/** Makes a whole file of a snippet. */
export type Frame = (code: string) => string;

/** Inside a function first, since at the top of a file a statement may parse as something else. */
export function framesOf(language: Language, isAsync = false): Frame[] {
  const syntax = syntaxOf(language);
  const plain: Frame = (code) => `${code}\n`;
  if (!syntax) return [plain, (code) => `a = ${code}\n`];
  const inFunction = (body: string): string =>
    syntax.sample({ imports: [], body, isAsync: isAsync || /\bawait\b/.test(body) });
  const isFile = (code: string): boolean =>
    importsOfSnippet(language, code).length > 0 || syntax.functionHead.test(code);
  return [
    (code) => (isFile(code) ? plain(code) : inFunction(code || syntax.emptyBody)),
    (code) => inFunction(code + syntax.terminator),
    (code) => inFunction(syntax.bind("a", code)),
    plain,
    ...syntax.sampleAround("").map(
      (_, index): Frame =>
        (code) =>
          syntax.sampleAround(code)[index] ?? code,
    ),
  ];
}

/** A name in place of each metavariable, which makes it code that parses. */
export const withNames = (code: string): string =>
  code.replace(VARIABLE, (_, __, name: string) => `${name.toLowerCase()}_`);

/** Both sides as whole files, if they parse in the same frame. */
export function framed(language: Language, { before, after }: Example): Example | undefined {
  const parses = (code: string): boolean => countSyntaxErrors(parse(language.dialects[0], code)) === 0;
  return framesOf(language, /\bawait\b/.test(before + after))
    .map((frame) => ({ before: frame(withNames(before)), after: frame(withNames(after)) }))
    .find((files) => parses(files.before) && parses(files.after));
}

export const nodesUnder = (node: Node): Node[] => [node, ...node.namedChildren().flatMap(nodesUnder)];

/** What an example replaces: a call or comparison around the change, or whole lines. */
export interface Rewrite {
  old: Node;
  /** Absent where the code is removed. */
  fresh?: Node;
}

const SUBJECT = /call|invocation|binary|comparison|new_expression|creation/;

/** The rewrites that make the example's change, the smallest first. */
export function rewritesIn(language: Language, example: Example): Rewrite[] {
  const rewrites: Rewrite[] = [];
  const [before, after] = [sideOf(language, example.before), sideOf(language, example.after)];
  for (const old of before.nodes) {
    const { start, end } = old.range();
    const standsAlone =
      /(^|\n)[ \t]*$/.test(example.before.slice(0, start.index)) &&
      /^;?[ \t]*(\n|$)/.test(example.before.slice(end.index));
    if (!standsAlone && !SUBJECT.test(String(old.kind()))) continue;
    const [head, tail] = before.around(old);
    if (!after.text.startsWith(head) || !after.text.endsWith(tail)) continue;
    const fresh = after.nodes.find((node) => {
      const [ownHead, ownTail] = after.around(node);
      return ownHead.length === head.length && ownTail.length === tail.length;
    });
    if (standsAlone && head + tail === after.text) rewrites.push({ old });
    else if (fresh) rewrites.push({ old, fresh });
  }
  return rewrites;
}

/** One side of an example, less its white space and its imports, which change along with the code. */
interface Side {
  text: string;
  /** Each before those that hold it. */
  nodes: Node[];
  around(node: Node): [string, string];
}

function sideOf(language: Language, code: string): Side {
  const statements = parse(language.dialects[0], code).namedChildren();
  const isImport = (node: Node): boolean =>
    !!syntaxOf(language)?.names.importKinds.includes(String(node.kind()));
  const blanks = statements.filter(isImport).map((node) => {
    const { start, end } = node.range();
    return { start: start.index, end: end.index, text: " ".repeat(end.index - start.index) };
  });
  const blanked = replaceIn(code, blanks);
  const text = blanked.replace(/\s/g, "");
  const offsets = [0];
  for (const [index, unit] of blanked.split("").entries())
    offsets.push((offsets[index] ?? 0) + Number(/\S/.test(unit)));
  return {
    text,
    nodes: statements
      .filter((node) => !isImport(node))
      .flatMap(nodesUnder)
      .reverse(),
    around(node) {
      const { start, end } = node.range();
      return [text.slice(0, offsets[start.index]), text.slice(offsets[end.index])];
    },
  };
}
