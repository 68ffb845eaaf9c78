import { inSlot } from "../lang/nodes.ts";
import type { Query } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import { kebab } from "../words.ts";
import { type Anchor, callKindOf } from "./anchor.ts";
import { ofKind, type Writer } from "./clause.ts";
import type { Fact } from "./fact.ts";
import { kindOf, wordsOfFact } from "./kinds.ts";

/** Writes the clauses of facts about the sites of one anchor, and collects the utils that they need. */
export function writerFor(syntax: Syntax, { type, name }: Anchor): Writer & { utils: Record<string, Query> } {
  const { nodes } = syntax;
  const utils: Record<string, Query> = {};
  const call = type === "call" ? callKindOf(syntax, name)[1] : undefined;
  const owner = Object.values(nodes.members)[0]?.owner;
  const list = (query: Query): Query => (call?.list ? inSlot(call.list, query) : query);
  // An argument has the text of its value, but not its kind.
  const isWrapped = (query: Query): boolean =>
    !!call && !!nodes.argument && Object.keys(query).some((key) => key !== "regex");
  const child = (position: number, query: Query): Query => ({
    has: {
      nthChild: call ? { position, ofRule: { not: ofKind(nodes.comments) } } : position,
      ...(isWrapped(query) ? { has: { nthChild: { position: 1, reverse: true }, ...query } } : query),
    },
  });
  const receiver = (query: Query): Query => {
    if (type === "subscript") return child(1, query);
    const own = inSlot(call?.receiver ?? owner, query);
    return call && !call.receiver ? inSlot(call.callee, own) : own;
  };
  return {
    nodes,
    utils,
    list,
    part(position, query = {}) {
      if (position === 0) return receiver(query);
      if (type === "return" && nodes.list) return { has: { kind: nodes.list, ...child(position, query) } };
      return list(child(position + Number(type === "subscript"), query));
    },
    util(words, query) {
      const same = (id: string): boolean => !utils[id] || JSON.stringify(utils[id]) === JSON.stringify(query);
      let id = kebab(words);
      while (!same(id)) id += "-too";
      utils[id] = query;
      return { matches: id };
    },
  };
}

export function clauseOf(writer: Writer, one: Fact): Query {
  const { kind, values } = kindOf(one);
  return kind.clause(writer, values);
}

/** The clause as a util whose name says what it means, such as `result-is-awaited`. */
export function namedClause(writer: Writer, one: Fact): Query {
  const { subject = "", predicate } = wordsOfFact(one);
  const clause = clauseOf(writer, one);
  return clause.matches && Object.keys(clause).length === 1
    ? clause
    : writer.util(`${subject} is ${/[a-z]/i.test(predicate) ? predicate : "as in the fixes"}`, clause);
}
