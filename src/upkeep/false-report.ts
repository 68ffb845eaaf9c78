import { isDeepStrictEqual } from "node:util";
import type { Node } from "../engine/engine.ts";
import { type Exception, exceptionsFor } from "../learn/allow.ts";
import type { Fixtures, Rule } from "../rule/rule.ts";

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
  const snippets = new Set(frames.map((frame) => snippetOf(frame, wrong, others)));
  const answers = [...snippets].map((code) => exceptionsFor(rule, fixtures, code));
  const offers = answers.filter((answer) => Array.isArray(answer));
  const widest = offers.at(-1);
  if (!widest) return answers.at(-1) ?? [];
  return widest.map((one) => offers.flat().find(({ query }) => isDeepStrictEqual(query, one.query)) ?? one);
}

function holds(outer: Node, inner: Node): boolean {
  const [a, b] = [outer.range(), inner.range()];
  return a.start.index <= b.start.index && b.end.index <= a.end.index;
}

/** The frame's code without its indentation, and without what holds the other matches, which may be real. */
function snippetOf(frame: Node, wrong: readonly Node[], others: readonly Node[]): string {
  const cutsIn = (node: Node): Node[] => {
    if (!others.some((other) => holds(node, other)) || wrong.some((one) => holds(one, node))) return [];
    return wrong.some((one) => holds(node, one)) ? node.children().flatMap(cutsIn) : [node];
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
