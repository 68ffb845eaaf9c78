import { escaped } from "../lang/clauses.ts";
import type { Nodes, Spot } from "../lang/nodes.ts";
import { lastName } from "./anchor.ts";
import { consumedBy, ofKind, spotClause, word } from "./clause.ts";
import { CUES, type FactKind, fact, isQuotable, type Weights } from "./fact.ts";
import { calling } from "./parts.ts";
import { type Site, spotsOn } from "./site.ts";
import { handledClause, isHandledBy, laterCalls } from "./variable.ts";

const USES: Record<string, Weights> = {
  dropped: { fault: 1, condition: 0.7 },
  discarded: { fault: 1, condition: 0.8 },
  awaited: { remedy: 0.95, fault: 0.4, condition: 0.6 },
  propagated: { remedy: 0.8, fault: 0.45, condition: 0.5 },
  returned: { remedy: 0.3, fault: 0.2, condition: 0.65 },
  thrown: { remedy: 0.7, fault: 0.3, condition: 0.65 },
  deferred: { remedy: 0.9, fault: 0.7, condition: 0.8 },
  spawned: { remedy: 0.6, fault: 0.6, condition: 0.8 },
  negated: { remedy: 0.75, fault: 0.75, condition: 0.6 },
  tested: { fault: 0.45, condition: 0.6 },
  "chosen by": { fault: 0.3, condition: 0.6 },
  iterated: { fault: 0.6, condition: 0.8 },
  "assigned to": { fault: 0.3, condition: 0.75 },
  interpolated: { fault: 0.6, condition: 0.75 },
};

const IGNORED = "ignor|unchecked|error|result|return";

/** A value that is awaited and then dropped is not dropped. */
const isDirect = (use: string): boolean => use === "dropped" || use === "returned" || use === "awaited";

const spotOf = ({ uses }: Nodes, use: string): Spot =>
  Object.entries(uses).find(([name]) => name === use)?.[1] ?? { kinds: [] };

/** In a language without statements, what comes last in a block is that block's value. */
const endsBlock = ({ nodes, node }: Site): boolean =>
  !nodes.statement && node.parent?.children.findLast(({ kind }) => !nodes.comments.includes(kind)) === node;

export const used: FactKind = {
  name: "used",
  read(site, state) {
    const { way, node, nodes, anchor } = site;
    for (const { name, step } of spotsOn(nodes.uses, node, way.slice(1))) {
      const isUsed = step === 0 || !isDirect(name) || nodes.list;
      if (isUsed && (name !== "dropped" || (anchor.type === "call" && !endsBlock(site)))) state(name);
    }
  },
  clause(writer, [use = ""]) {
    const relation = spotClause(spotOf(writer.nodes, use));
    const { statement, comments } = writer.nodes;
    if (use === "dropped" && !statement)
      return {
        inside: relation,
        not: { nthChild: { position: 1, reverse: true, ofRule: { not: ofKind(comments) } } },
      };
    const isPlain = use === "dropped" || use === "deferred" || (isDirect(use) && !writer.nodes.list);
    return isPlain ? { inside: relation } : consumedBy(writer, relation);
  },
  words: ([use = ""]) => ({
    subject: use === "deferred" || use === "spawned" || use === "assigned to" ? undefined : "result",
    predicate: { tested: "used as a condition", "chosen by": "what a choice is made by" }[use] ?? use,
    holding: `${use}-%`,
    lacking: `un${use}-%`,
  }),
  weights: ([use = ""]) => USES[use] ?? {},
  cue: ([use = ""]) =>
    ({ awaited: CUES.promise, deferred: CUES.release, dropped: IGNORED, discarded: IGNORED })[use],
  premises: ([use]) =>
    use === "awaited"
      ? [fact("used", "returned"), fact("async")]
      : [fact("used", "dropped"), fact("used", "discarded"), fact("used", "tested")],
};

/** The site that takes this one's value as its receiver or as an operand. */
function takerOf({ way, code }: Site): Site | undefined {
  const taker = way.at(-1);
  // A member that is called is known by its call.
  return (
    taker &&
    (code.siteOf(taker) ??
      (taker.parent && code.syntax.nodes.members[taker.kind] && code.siteOf(taker.parent)))
  );
}

export const compared: FactKind = {
  name: "compared",
  read(site, state) {
    const taker = takerOf(site);
    if (taker?.anchor.type !== "operator" || taker.parts.length !== 2) return;
    const sign = taker.anchor.name;
    if (/^(?:&&|and)$/.test(sign)) return;
    state(sign, "");
    const other = taker.parts.find((part) => !part.holds(site.node));
    const text = other && other.text.length < 24 ? other.text : "";
    if (/^(?:-?\d+|nil|null|undefined|None|""|''|\[\]|\{\}|[\w.]*\b[A-Z]\w+)$/.test(text)) state(sign, text);
  },
  clause: (writer, [sign = "", other]) =>
    consumedBy(writer, {
      ...ofKind(writer.nodes.operators),
      has: { regex: `^${escaped(sign)}$` },
      ...(other && { all: [{ has: { regex: `^${escaped(other)}$` } }] }),
    }),
  words: ([sign, other]) => ({
    subject: "result",
    predicate: `used with \`${sign}${other ? ` ${other}` : ""}\``,
    holding: `%-${/[=<>]|^is/.test(sign ?? "") ? "compared" : "combined"}${other ? `-with-${other}` : ""}`,
    lacking: /^(?:\?\?|\|\||or)$/.test(sign ?? "") ? "%-without-default" : "unchecked-%",
  }),
  weights: ([sign = "", other]) => ({
    remedy: other ? 0.45 : /^(?:\?\?|\|\||or)$/.test(sign) ? 0.6 : 0.35,
    fault: other ? 0.7 : 0.5,
    condition: other ? 0.8 : 0.55,
  }),
  isCommonplace: true,
};

export const chained: FactKind = {
  name: "chained",
  read(site, state) {
    const taker = takerOf(site);
    if (taker?.receiver?.holds(site.node) && taker.anchor.name.startsWith("."))
      state(lastName(taker.anchor.name));
  },
  clause(writer, [name = ""]) {
    const { members, calls } = writer.nodes;
    const methods = Object.keys(calls).filter((kind) => calls[kind]?.receiver);
    const [slot, own] = [Object.values(members)[0]?.name, { regex: `^${escaped(name)}$` }];
    return consumedBy(writer, {
      ...ofKind([...Object.keys(members), ...methods]),
      has: typeof slot === "function" ? slot(own) : own,
    });
  },
  words: ([name]) => ({
    predicate: `followed by \`.${name}\``,
    holding: `${name}-of-%`,
    lacking: `%-without-${name}`,
  }),
  weights: () => ({ remedy: 0.72, fault: 0.7, condition: 0.8 }),
  remedy: ([name]) => `.${name}`,
};

/** The calls that have the site in an argument, in its own statement, the nearest first. */
function callsAround({ ancestors, code, node, nodes }: Site): string[] {
  const names: string[] = [];
  for (const ancestor of ancestors) {
    if (nodes.blocks.includes(ancestor.kind)) break;
    const call = nodes.calls[ancestor.kind] && code.siteOf(ancestor);
    if (call?.list?.holds(node)) names.push(call.anchor.name);
  }
  return names;
}

export const passed: FactKind = {
  name: "passed",
  read(site, state) {
    const takers = callsAround(site);
    for (const { name, isReceiver } of laterCalls(site)) if (!isReceiver) takers.push(name);
    for (const name of takers.slice(0, 3)) state(name);
  },
  holds: (site, [name = ""]) =>
    callsAround(site).some((each) => lastName(each) === lastName(name)) || isHandledBy(site, name),
  clause(writer, [name = ""]) {
    const { nodes } = writer;
    const around = {
      stopBy: ofKind(nodes.blocks),
      ...ofKind(Object.keys(nodes.calls)),
      regex: calling(nodes, name),
    };
    return { any: [{ inside: around }, handledClause(writer, name)] };
  },
  words: ([name = ""]) => ({
    subject: "result",
    predicate: `passed to \`${name}()\``,
    holding: `%-into-${lastName(name)}`,
    lacking: `%-without-${lastName(name)}`,
  }),
  weights: () => ({ remedy: 0.8, fault: 0.35, condition: 0.6 }),
  remedy: ([name = ""]) => name,
  blindSpot: "A value that is handed to another function, which takes care of it, is reported all the same.",
};

export const stored: FactKind = {
  name: "stored",
  read({ target, way, nodes }, state) {
    const parent = way.at(-1);
    // An annotation and a key name their value as an assignment does.
    const isKeyed = parent && (nodes.options.includes(parent.kind) || parent.kind.endsWith("parameter"));
    const text = target?.text ?? (isKeyed ? /^[\w$]+/.exec(parent.text)?.[0] : undefined);
    const name = text && isQuotable(text) && /^[\w$.]*?([\w$]+)(?:,|$)/.exec(text)?.[1];
    if (name && name !== "_") state(name);
  },
  clause: (writer, [name = ""]) =>
    consumedBy(writer, { regex: `^[a-zA-Z0-9_. ]*${word(name)}(,.*)?\\s*[:=]` }),
  words: ([name]) => ({ predicate: `for \`${name}\``, holding: `%-for-${name}`, lacking: "%" }),
  weights: ([name = ""]) => ({ condition: name.length < 4 ? 0.4 : 0.6 }),
};
