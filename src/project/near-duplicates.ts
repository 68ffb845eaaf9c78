import { findAll, type Node } from "../engine/engine.ts";
import { Failure } from "../failure.ts";
import { groupBy } from "../group.ts";
import type { Dialect } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxes, syntaxOf } from "../lang/syntaxes.ts";
import { kinds } from "../lang/templates-forms.ts";
import { LEAST_TOKENS, type Options } from "../rule/analysis.ts";
import { piecesOf } from "../scan/pieces.ts";
import { isBody } from "../scan/places.ts";
import type { Analyzer, Hit } from "./analyzer.ts";
import { codeFiles } from "./code.ts";
import { tokensOf } from "./tokens.ts";
import { type Sketch, shinglesOf, sketchOf, type Twin, twinsOf } from "./twins.ts";

/** A function inside more others than this is compared only as a part of them. */
const MAX_NESTING = 5;

interface Unit extends Sketch {
  path: string;
  dialect: Dialect;
  /** Empty for an anonymous function. */
  name: string;
  line: number;
  start: number;
  end: number;
  /** The function that it lies in. */
  outer: Unit | undefined;
}

/** One that is a value goes by the name that it is given. */
function nameOf(node: Node, head: string, { nodes, keywords }: Syntax): string {
  // Where no field holds the name, it is the word before the parameters.
  const [, word = ""] = (nodes.functionName && /(?<![@\w])(\w+)\s*\(/.exec(head)) || [];
  if (word && !keywords.has(word)) return word;
  const holder = node.parent();
  const isHeld = holder?.field("value")?.id() === node.id();
  const name = node.field("name") ?? (isHeld ? (holder.field("name") ?? holder.field("key")) : null);
  return name?.text() ?? "";
}

const outersOf = ({ outer }: Pick<Unit, "outer">): Unit[] => (outer ? [outer, ...outersOf(outer)] : []);

async function functionsIn(path: string, source: string): Promise<Unit[]> {
  const units: Unit[] = [];
  for (const { root, dialect } of await piecesOf(path, source)) {
    const syntax = syntaxOf(languageOf(dialect));
    if (!syntax) continue;
    const inlineTests = syntax.inlineTests?.start.test(source) && syntax.inlineTests.query;
    const rule = { ...kinds(...syntax.nodes.functions), ...(inlineTests && { not: inlineTests }) };
    for (const node of findAll(root, { rule })) {
      const { start, end } = node.range();
      const outers = outersOf({ outer: units.at(-1) }).filter((unit) => unit.end >= end.index);
      if (outers.length > MAX_NESTING) continue;
      // Overrides of one method share a long head, and are no copies for that.
      const body = node.field("body") ?? node.children().find(isBody) ?? node;
      const name = nameOf(node, source.slice(start.index, body.range().start.index), syntax);
      const tokens = tokensOf(body.text(), name, syntax);
      if (tokens.all.length < LEAST_TOKENS) continue;
      const place = { path, dialect, line: start.line + 1, start: start.index, end: end.index };
      units.push({ ...sketchOf(tokens), ...place, name, outer: outers[0] });
    }
  }
  return units;
}

const areApart = (a: Unit, b: Unit): boolean => a.path !== b.path || a.end <= b.start || b.end <= a.start;

/** Every function that has a twin is reported, so that no order of files decides which is the copy. */
export const nearDuplicates: Analyzer<Options<"near-duplicates">> = async (options, view) => {
  const known = syntaxes.map(({ language }) => language.id);
  const unknown = options.languages?.find((id) => !known.includes(id));
  if (unknown) throw new Failure(`near-duplicates does not read ${unknown}. It reads ${known.join(", ")}.`);
  const files = await view.read(await codeFiles(view, options.languages ?? known), functionsIn);
  const units = [...files.values()].flat().filter(({ all }) => all.length >= options.minTokens);
  const twins = new Map(
    [...groupBy(units, ({ dialect }) => languageOf(dialect)).values()].flatMap((own) => [
      ...twinsOf(own, options.similarity, areApart),
    ]),
  );
  const groups = groupsOf(twins);
  const hits = [...twins]
    .filter(([unit]) => !outersOf(unit).some((outer) => twins.has(outer)))
    .map(([unit, twin]): Hit => {
      const { path, start, end, dialect, name, all } = unit;
      const words = [...shinglesOf(all)];
      return {
        path,
        start,
        end,
        dialect,
        name: name || String(words),
        lineage: { words },
        detail: detailOf(unit, twin),
        group: groups.get(unit),
      };
    });
  return { hits, covered: [...files.keys()] };
};

/** Each was paired with one that had a twin before it, or with its own first twin, so one pass finds the groups. */
function groupsOf(twins: ReadonlyMap<Unit, Twin<Unit>>): Map<Unit, number> {
  const groups = new Map<Unit, number>();
  for (const [unit, { other }] of twins) groups.set(unit, groups.get(other) ?? groups.size);
  return groups;
}

function detailOf({ name }: Unit, { other, similarity }: Twin<Unit>): string {
  const likeness = similarity === 1 ? "the same" : `${Math.floor(similarity * 100)}% the same`;
  const [own, theirs] = [
    name ? `\`${name}\`` : "This function",
    other.name ? `\`${other.name}\`` : "the function",
  ];
  return `${own} is ${likeness} as ${theirs} at ${other.path}:${other.line}, names aside.`;
}
