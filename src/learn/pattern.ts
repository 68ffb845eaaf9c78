import type { Node } from "../engine/engine.ts";
import type { Syntax } from "../lang/syntax.ts";
import { type Replacement, replaceIn } from "../scan/replacement.ts";
import { VARIABLE } from "../scan/template.ts";
import { type Example, importsOfSnippet, nodesUnder, type Rewrite, withNames } from "./snippet.ts";

/** Both sides of a rewrite with metavariables for what they share, or for what the person marked. */
export function withVariables({ old, fresh }: Rewrite, given: Example, syntax: Syntax | undefined): Example {
  const marked = [...given.before.matchAll(VARIABLE)].map(
    ([variable]) => [withNames(variable), variable] as const,
  );
  const variables = new Map(marked);
  const kept = new Set((fresh ? nodesUnder(fresh) : []).map((node) => node.text()));
  // In some grammars, `a.b` is no node of `a.b[0]`.
  const isKeptPath = (text: string): boolean =>
    /^\w+(\.\w+)+$/.test(text) && !!fresh?.text().includes(`${text}[`);
  const imported = syntax ? importsOfSnippet(syntax.language, given.before).map(({ local }) => local) : [];
  const isModule = (name: string): boolean =>
    name.length > 1 &&
    (/^[A-Z]/.test(name) ||
      imported.includes(name) ||
      !!syntax?.names.isBuiltIn(name) ||
      !!syntax?.names.isStandard(name));

  const learn = (node: Node): void => {
    const text = node.text();
    const rest = old.text().slice(node.range().start.index - old.range().start.index);
    const qualifier = /^\w+(?:(?:\.|::)\w+)*$/.test(text) ? /^(\w+)(?:\.|::)/.exec(rest)?.[1] : undefined;
    const isFixed =
      isNameIn(old, node) ||
      /^[A-Z]\w+$/.test(text) ||
      isModule(qualifier ?? "") ||
      syntax?.constants.has(text);
    const isShared = kept.has(text) || isKeptPath(text) || /^\$?[a-z]$/.test(text);
    const isShortList = isArguments(node) && node.namedChildren().length < 2;
    if (isFixed || !isShared || isShortList) for (const child of partsOf(node)) learn(child);
    else if (!variables.has(text)) variables.set(text, variableFor(node, variables.size));
  };
  if (marked.length === 0) for (const child of partsOf(old)) learn(child);

  const write = (top: Node): string => {
    const offset = top.range().start.index;
    const edits = nodesUnder(top).flatMap((node): Replacement[] => {
      const text = variables.get(node.text());
      const { start, end } = node.range();
      if (!text || (marked.length === 0 && isNameIn(top, node))) return [];
      return [{ start: start.index - offset, end: end.index - offset, text }];
    });
    return replaceIn(top.text(), edits).replace(
      new RegExp(`\\n[ \\t]{0,${top.range().start.column}}`, "g"),
      "\n",
    );
  };
  const after = [...variables]
    .filter(([text]) => isKeptPath(text))
    .reduce(
      (code, [text, variable]) => code.replaceAll(`${text}[`, () => `${variable}[`),
      fresh ? write(fresh) : "",
    );
  return { before: write(old), after };
}

/** Whether the node names what is called, a member or a key. Those make the mistake, and never vary. */
function isNameIn(top: Node, node: Node): boolean {
  const offset = top.range().start.index;
  const { start, end } = node.range();
  const [head, tail] = [top.text().slice(0, start.index - offset), top.text().slice(end.index - offset)];
  const isKey = /(^|[({,\n])\s*$/.test(head) && /^\s*(=(?![=>])|:(?![=:]))/.test(tail);
  return /^!?\(/.test(tail) || /(\.|::|->)$/.test(head) || isKey;
}

/** The inside of a string, or of PHP's `$name`, is no code. */
const partsOf = (node: Node): Node[] =>
  /string|^variable_name$/.test(String(node.kind())) ? [] : node.namedChildren();

const isArguments = (node: Node): boolean => /^(value_)?argument(s|_list)$/.test(String(node.kind()));

function variableFor(node: Node, index: number): string {
  const name = String.fromCharCode(65 + (index % 26)).repeat(1 + Math.floor(index / 26));
  const text = node.text();
  if (isArguments(node)) return `($$$${name})`;
  return /block/.test(String(node.kind())) && text.startsWith("{") ? `{ $$$${name} }` : `$${name}`;
}
