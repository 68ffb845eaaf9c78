import type { Node } from "../engine/engine.ts";
import { groupBy } from "../group.ts";
import { once, onceEach } from "../once.ts";
import { LAYOUT } from "../scan/fingerprint.ts";
import { piecesOf } from "../scan/pieces.ts";
import { descentIn, isBody, isComment } from "../scan/places.ts";

export interface Token {
  /** Without what formatters change. It is empty for a comment. */
  text: string;
  offset: number;
  /** A word is a name or a literal. Keywords and signs are much the same in all code. */
  role: "name" | "literal" | "syntax";
  /** Where the innermost body around it starts. */
  body: number;
}

/** A named function, or else a statement at the top of a file, whose name is empty. */
export interface Unit {
  name: string;
  tokens(): Token[];
  /** How often it has this word. */
  uses(word: string): number;
}

/** One version of a file, divided into units as they are asked for. */
export interface Outline {
  source: string;
  unitAround(offset: number, endOffset: number): Unit;
  /** The functions that have this name. */
  unitsNamed(name: string): Unit[];
  /** How often the text has this word. */
  uses(word: string): number;
}

export async function outlineOf(path: string, source: string): Promise<Outline> {
  const descents = (await piecesOf(path, source)).map(({ root }) => descentIn(root));
  const units = new Map<Node | undefined, Unit>();
  const unitAround = (offset: number, endOffset: number): Unit => {
    const nodes = descents.map((nodesAt) => nodesAt(offset)).find(({ length }) => length > 1) ?? [];
    const around = nodes.filter((node) => node.range().end.index >= endOffset);
    const node = around.findLast(nameOf) ?? around[1] ?? around[0];
    const unit = units.get(node) ?? unitOf(node);
    units.set(node, unit);
    return unit;
  };
  return {
    source,
    unitAround,
    uses: counterOf(() => source.match(/[\p{L}\p{N}_$]+/gu) ?? []),
    unitsNamed: onceEach((name) => {
      const found = new Set<Unit>();
      for (let at = name ? source.indexOf(name) : -1; at >= 0; at = source.indexOf(name, at + 1))
        found.add(unitAround(at, at + 1));
      return [...found].filter((unit) => unit.name === name);
    }),
  };
}

export const wordsIn = (tokens: readonly Token[]): string[] =>
  tokens.filter(({ role }) => role !== "syntax").map(({ text }) => text);

function counterOf(list: () => readonly string[]): (word: string) => number {
  const groups = once(() => groupBy(list(), (word) => word));
  return (word) => groups().get(word)?.length ?? 0;
}

function unitOf(node: Node | undefined): Unit {
  const tokens = once(() => (node ? tokensOf(node) : []));
  return { name: nameOf(node), tokens, uses: counterOf(() => wordsIn(tokens())) };
}

/** In every grammar, a function has `parameters`. One that is a value goes by the name that it is given. */
function nameOf(node: Node | undefined): string {
  const isFunction = node?.field("parameters") ?? node?.field("value")?.field("parameters");
  return (isFunction && node?.field("name")?.text()) || "";
}

function tokensOf(unit: Node): Token[] {
  const tokens: Token[] = [];
  const pending = [{ node: unit, body: -1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    const offset = node.range().start.index;
    const body = isBody(node) ? offset : next.body;
    const children = isComment(node) ? [] : node.children();
    for (const child of children.toReversed()) pending.push({ node: child, body });
    if (children.length > 0) continue;
    const text = isComment(node) ? "" : node.text().replace(LAYOUT, "");
    const isName = /identifier$|^name$/.test(String(node.kind()));
    tokens.push({
      text,
      offset,
      body,
      role: isName ? "name" : text && node.isNamed() ? "literal" : "syntax",
    });
  }
  return tokens;
}
