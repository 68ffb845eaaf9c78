import { isDeepStrictEqual } from "node:util";
import type { Node } from "../engine/engine.ts";
import { type Exception, exceptionsFor } from "../learn/allow.ts";
import { once } from "../once.ts";
import type { Fixtures, Rule } from "../rule/rule.ts";

/** Code of more lines than this is also tried without the statements beside the report. */
const LONG_FIXTURE = 12;

/**
 * The exceptions for a false report in a file, the likeliest first. Of the rule's matches in that file, the `wrong`
 * ones are to be allowed and the `others` are not. They are found with as much of the code around as will do, and each takes as
 * its fixture the least code that shows it.
 */
export function exceptionsAround(
  rule: Rule,
  fixtures: readonly Fixtures[],
  wrong: readonly [Node, ...Node[]],
  others: readonly Node[],
): Exception[] | { reason: string } {
  const frames = [wrong[0], ...wrong[0].ancestors()].filter((node) => wrong.every((one) => holds(node, one)));
  // The other matches may be real.
  const holdsOther = (node: Node): boolean => others.some((other) => holds(node, other));
  const snippets = new Set(frames.map((frame) => snippetOf(frame, wrong, holdsOther)));
  const answers = [...snippets].map((code) => exceptionsFor(rule, fixtures, code));
  const offers = answers.filter((answer) => Array.isArray(answer));
  const widest = offers.at(-1);
  if (!widest) return answers.at(-1) ?? [];
  const bare = once(() => {
    const fillsLines = fillsLinesOf(frames.at(-1) ?? wrong[0]);
    const codes = frames.map((frame) =>
      snippetOf(frame, wrong, (node) => holdsOther(node) || fillsLines(node)),
    );
    return [...new Set(codes)]
      .map((code) => exceptionsFor(rule, fixtures, code.replace(/\n+/g, "\n")))
      .filter((answer) => Array.isArray(answer));
  });
  return widest.map((one) => {
    const isSame = ({ query }: Exception): boolean => isDeepStrictEqual(query, one.query);
    const least = offers.flat().find(isSame) ?? one;
    const isLong = [...least.fixtures.values()].some((code) => code.split("\n").length > LONG_FIXTURE);
    return (isLong && bare().flat().find(isSame)) || least;
  });
}

/** Tells the nodes that share no line with other code, as most statements do. */
function fillsLinesOf(root: Node): (node: Node) => boolean {
  const [lines, first] = [root.text().split("\n"), root.range().start.line];
  return (node) => {
    const { start, end } = node.range();
    return (
      node.isNamed() &&
      lines
        .slice(start.line - first, end.line - first + 1)
        .join("\n")
        .trim() === node.text().trim()
    );
  };
}

function holds(outer: Node, inner: Node): boolean {
  const [a, b] = [outer.range(), inner.range()];
  return a.start.index <= b.start.index && b.end.index <= a.end.index;
}

/** The frame's code without its indentation, and without the parts beside the `wrong` matches that are to be cut. */
function snippetOf(frame: Node, wrong: readonly Node[], isCut: (node: Node) => boolean): string {
  const cutsIn = (node: Node): Node[] => {
    if (wrong.some((one) => holds(one, node))) return [];
    if (wrong.some((one) => holds(node, one))) return node.children().flatMap(cutsIn);
    return isCut(node) ? [node] : [];
  };
  const { start } = frame.range();
  const code = cutsIn(frame).reduceRight((text, cut) => {
    const { start: from, end: to } = cut.range();
    return text.slice(0, from.index - start.index) + text.slice(to.index - start.index);
  }, frame.text());
  const root = frame.ancestors().at(-1) ?? frame;
  const [margin = ""] =
    /^[ \t]*/.exec(root.text().split("\n")[start.line - root.range().start.line] ?? "") ?? [];
  const lines = code.split(/\r?\n/).filter((each) => each === "" || each.trim() !== "");
  return `${lines
    .map((each) => (each.startsWith(margin) ? each.slice(margin.length) : each))
    .join("\n")
    .trim()}\n`;
}
