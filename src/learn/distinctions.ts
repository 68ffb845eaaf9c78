import type { Node } from "../engine/engine.ts";
import { callKindOf } from "../facts/anchor.ts";
import { Code } from "../facts/code.ts";
import { inDialect } from "../facts/dialect.ts";
import { type Fact, fact, partsOf } from "../facts/fact.ts";
import { factsOf } from "../facts/kinds.ts";
import type { Site } from "../facts/site.ts";
import { clauseOf, writerFor } from "../facts/writer.ts";
import { escaped } from "../lang/clauses.ts";
import type { Dialect } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import type { Query } from "../lang/query.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import { statementOf } from "./words.ts";

/** Something that is true of one match, and could be why it is no mistake. */
export interface Distinction {
  /** Completes "The rule does not apply …". Code stands in backticks. */
  words: string;
  query: Query;
  /** The name of the function that it exempts, if that is all it does. */
  function?: string;
}

/** The kinds of fact that people mean as exceptions, the likeliest first. */
const MEANT = [
  "option",
  "spread",
  "count",
  "sort",
  "used",
  "inside",
  "literal",
  "setting",
  "named",
  "function",
  "passed",
  "through",
];

/** What a variable is called, or that a loop is around, does not make code right. */
function isMeant(one: Fact): boolean {
  const {
    kind,
    values: [first = "", second = ""],
  } = partsOf(one);
  if (kind === "named") return first === "0" || /^[A-Z]/.test(second);
  if (kind === "sort") return !["computed", "variable", "constant", "operation"].includes(second);
  if (kind === "used") return ["awaited", "deferred", "spawned", "thrown", "propagated"].includes(first);
  return MEANT.includes(kind) && !(kind === "inside" && first === "loop");
}

/** The distinctions of a match in `source`, the likeliest to be meant first. Where it holds no site, its text is the only one. */
export function distinctionsOf(match: Node, dialect: Dialect, source: string): Distinction[] {
  const syntax = syntaxOf(languageOf(dialect));
  const kind = String(match.kind());
  const { start, end } = match.range();
  const sites = syntax ? new Code(syntax, dialect, `example.${dialect.extensions[0]}`, source).sites : [];
  const site = sites.find(({ node }) => node.start >= start.index && node.end <= end.index);
  if (!syntax || !site) {
    const text = match.text();
    const isShort = text.length <= 80 && !/[\n`]/.test(text);
    return isShort ? [{ words: `to \`${text}\``, query: { kind, regex: `^${escaped(text)}$` } }] : [];
  }
  const place = (one: Fact): number => MEANT.indexOf(partsOf(one).kind);
  return [...factsOf(site), ...callbacksOf(site)]
    .filter(isMeant)
    .sort((a, b) => place(a) - place(b))
    .map((one) => {
      // An exception is one util, so the utils of its clause are written in their place.
      const clause = clauseOf({ ...writerFor(syntax, site.anchor), util: (_, query) => query }, one);
      const own = {
        kind: site.anchor.type === "call" ? callKindOf(syntax, site.anchor.name)[0] : site.node.kind,
        all: [clause],
      };
      const query = site.node.kind === kind ? own : { kind, has: { stopBy: "end" as const, ...own } };
      const { kind: sort, values } = partsOf(one);
      return {
        words: `where ${statementOf(site.anchor, one)}`,
        query: inDialect(dialect, query),
        ...(sort === "function" && { function: values[0] }),
      };
    });
}

/** The calls that a function around the site is passed to, as `retry` in `retry(() => site)`. */
function callbacksOf({ code, node }: Site): Fact[] {
  const facts: Fact[] = [];
  for (let above = node.parent; above; above = above.parent) {
    const call = code.siteOf(above);
    if (call?.anchor.type === "call" && call.list?.holds(node)) facts.push(fact("passed", call.anchor.name));
  }
  return facts;
}
