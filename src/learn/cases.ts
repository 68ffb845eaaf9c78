import { findAll, parse } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import { isSuffix } from "../facts/anchor.ts";
import { functionsAround } from "../facts/around.ts";
import type { Code } from "../facts/code.ts";
import { inDialect } from "../facts/dialect.ts";
import { fact } from "../facts/fact.ts";
import { factsOf } from "../facts/kinds.ts";
import type { TreeNode } from "../facts/node.ts";
import type { Site } from "../facts/site.ts";
import type { Versions } from "../history/edits.ts";
import { codeAround } from "../history/excerpt.ts";
import { lineOf } from "../history/pairing.ts";
import { movedTo, nearest, overlapping, type Run, reversed } from "../history/runs.ts";
import { wordsIn } from "../history/words.ts";
import { dialectOfSource } from "../lang/languages.ts";
import type { Matcher } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Example } from "./snippet.ts";

/** One fixed site, with the trees of its file on both sides. */
export interface Case {
  before: Code;
  after: Code;
  runs: readonly Run[];
  line: number;
  /** Absent for an import. */
  site?: Site;
}

export function caseOf(syntax: Syntax, versions: Versions, line: number, name: string): Case | undefined {
  const { path, runs } = versions;
  const near: Run[] = [nearest(runs, line), [line, 1, movedTo(runs, line), 1]];
  const before = codeAround(syntax, versions.oldPath ?? path, versions.before, near);
  const after = codeAround(syntax, path, versions.after, reversed(near));
  if (!before || !after) return undefined;
  const own = before.sitesOn(line, line).filter((site) => lineOf(site) === line && site.anchor.name === name);
  // Of two on one line, the fix changed the one that is no longer there.
  const written = after.text.split("\n")[movedTo(runs, line) - 1] ?? "";
  const site = own.find(({ node }) => !written.includes(node.text)) ?? own[0];
  return { before, after, runs, line, site };
}

type Lines = [from: number, to: number];

const LONGEST_CASE = 60;

/** Whole statements around the site, from its own up to all of its function. */
function spansAround({ ancestors, statement, nodes }: Site, [first, count]: Run): Lines[] {
  const isStatement = (node: TreeNode): boolean => nodes.blocks.includes(node.parent?.kind ?? "");
  const outer: TreeNode[] = [];
  for (let node: TreeNode | undefined = ancestors[0]; node?.parent; node = node.parent)
    if (isStatement(node) || !node.parent.parent || nodes.functions.includes(node.kind)) outer.push(node);
  return [statement, ...outer].flatMap((node): Lines[] => {
    const siblings = isStatement(node) ? (node.parent?.children ?? []) : [node];
    const touched = siblings.filter(
      ({ line, endLine }) => line <= first + count - 1 + Number(count === 0) && endLine >= first - 1,
    );
    const from = Math.min(node.line, ...touched.map(({ line }) => line));
    const to = Math.max(node.endLine, ...touched.map(({ endLine }) => endLine));
    const [start = from, end = to] = [siblings[0]?.line, siblings.at(-1)?.endLine];
    const next = siblings.find(({ line }) => line > to)?.endLine ?? to;
    return [
      [node.line, node.endLine],
      [node.line, to],
      [from, to],
      [from, next],
      [from, end],
      [start, to],
      [start, end],
    ];
  });
}

function cut({ text }: Code, [from, to]: Lines): string {
  const lines = text
    .split("\n")
    .slice(from - 1, to)
    .map((line) => line.trimEnd());
  const margin = /^\s*/.exec(lines.find(Boolean) ?? "")?.[0] ?? "";
  const code = lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line)).join("\n");
  return code.replace(/\n{3,}/g, "\n\n").trim();
}

/** The ways to make a file of some lines, with the imports that they use. */
function filesOf({ syntax, imports }: Code, body: string, site: Site | undefined): string[] {
  const words = new Set(wordsIn(body));
  const used = [...new Set(imports.filter(({ local }) => words.has(local)).map(syntax.names.print))];
  const isAsync = site !== undefined && factsOf(site).includes(fact("async"));
  const name = site && functionsAround(site)[0];
  const around = syntax.sampleAround(body).map((file) => withImports(syntax, file, used));
  const inside = syntax.sample({
    imports: used,
    body: body || syntax.emptyBody,
    name,
    isAsync: isAsync || undefined,
  });
  const isTop =
    !site?.nodes.functions.includes(site.scope.kind) || syntax.functionHead.test(body.split("\n")[0] ?? "");
  return isTop ? [...around, inside] : [inside, ...around];
}

/** Where a file must begin with its package, the imports come second. */
export function withImports(syntax: Syntax, file: string, imports: readonly string[]): string {
  const head = syntax.sampleAround("\0")[0]?.split("\0")[0] ?? "";
  return imports.length === 0 ? file : `${head}${imports.join("\n")}\n\n${file.slice(head.length)}`;
}

/** A real pair, as small as the rule allows, and the smaller cuts that the rule passes over. */
export interface Cut extends Example {
  nearMisses: string[];
}

export function cutOf(own: Case, given: Matcher): Cut | undefined {
  const { before, after, runs, line, site } = own;
  const dialect = dialectOfSource(before.path);
  if (!dialect) return undefined;
  const matcher = inDialect(dialect, given);
  const fires = (code: string): boolean | undefined => {
    const root = parse(dialect, code);
    return countSyntaxErrors(root) > 0 ? undefined : findAll(root, matcher).length > 0;
  };
  const { syntax } = before;
  const alone = site?.anchor.type === "call" && site.node.line === site.node.endLine;
  const nearMisses = alone ? filesOf(before, site.node.text + syntax.terminator, undefined).slice(-1) : [];
  const run = nearest(runs, line);
  const spans = new Map((site ? spansAround(site, run) : []).map((span) => [String(span), span]));
  const bySize = [...spans.values()]
    .filter(([from, to]) => to - from < LONGEST_CASE)
    .sort((a, b) => a[1] - a[0] - b[1] + b[0]);
  for (const [from, to] of bySize.slice(0, 12)) {
    const [old, written] = [cut(before, [from, to]), cut(after, spanAfter(runs, [from, to]))];
    const [olds, writtens] = [filesOf(before, old, site), filesOf(after, written, site)];
    const place = olds.findIndex((file) => fires(file) !== undefined);
    const [bad, good] = [olds[place], writtens[place]];
    if (bad && site && isSuffix(site.anchor.name)) nearMisses.push(bad.replaceAll(site.anchor.name, "++"));
    // Where one kind of node is every jump, another jump is a near miss.
    if (bad && site?.node.kind === syntax.nodes.return && syntax.nodes.return === syntax.nodes.throw)
      nearMisses.push(bad.replace(/\b(?:return|throw)\b.*/g, "break"));
    if (bad && !fires(bad)) nearMisses.push(bad);
    else if (bad && good && fires(good) === false) return { before: bad, after: good, nearMisses };
  }
  return undefined;
}

/** The same lines after the change, with all that was put in their place or at their edges. */
function spanAfter(runs: readonly Run[], [from, to]: Lines): Lines {
  const own = overlapping(runs, { line: from - 1, endLine: to + 1 }).filter(([line, count]) =>
    count === 0 ? line >= from && line <= to + 1 : line <= to && line + count > from,
  );
  return [
    Math.min(movedTo(runs, from), ...own.map(([, , line]) => line)),
    Math.max(movedTo(runs, to), ...own.map(([, , line, count]) => line + count - 1)),
  ];
}
