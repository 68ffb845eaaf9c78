import { escaped } from "../lang/clauses.ts";
import { dotOf } from "../lang/nodes.ts";
import type { Query } from "../lang/query.ts";
import { onceInARow } from "../once.ts";
import { earlier, later, ofKind, spotClause, upToBody, type Writer } from "./clause.ts";
import { CUES, type FactKind, fact, isQuotable, partWords } from "./fact.ts";
import { occurrences } from "./nearby.ts";
import type { TreeNode } from "./node.ts";
import { eachPart } from "./parts.ts";
import type { Site } from "./site.ts";
import { binding, VALUE } from "./variable.ts";

const ASKING = "(is|has|len|size)[a-zA-Z_]*";
const ASKS = new RegExp(`^(\\.|->)(${ASKING}|\\w+\\?(?![.?]))`);

/** Whether one of the lines tests this, and does not merely use it in a test, as `if a.b` uses `a`. */
const isTestedIn = (lines: readonly string[], text: string): boolean =>
  lines.some(
    (line) =>
      line.includes(text) &&
      occurrences(line, text).some((at) => {
        const rest = line.slice(at + text.length);
        return !(rest.startsWith(".") || rest.startsWith("->")) || ASKS.test(rest);
      }),
  );

const testsAbove = onceInARow(
  ({ code, above, node, nodes: { trailingTests }, ancestors }: Site): string[] => {
    const tests = code.nearby.tests(above, node.start);
    for (const each of trailingTests ? ancestors : []) {
      const test = trailingTests?.includes(each.kind) ? each.children[1] : undefined;
      if (test && !test.holds(node)) tests.push(test.text);
    }
    return tests;
  },
);

/** Site after site comes after the same tests. Of `a.b.c`, it is `c` that is tested. */
const namesTestedIn = onceInARow((code: string): string[] =>
  [...new Set(code.replace(/"[^"]*"|'[^']*'/g, "").match(/[A-Za-z_]\w{3,}(?![\w.?]|->)/g))].slice(-4),
);

function underTest({ nodes, util }: Writer): Query {
  const tests = ofKind(nodes.tests);
  const methods = Object.keys(nodes.calls).filter((kind) => nodes.calls[kind]?.receiver);
  return util("under-test", {
    inside: {
      stopBy: ofKind(nodes.blocks.concat(nodes.statement ?? [])),
      ...(nodes.logical ? { any: [tests, spotClause(nodes.logical)] } : tests),
    },
    not: {
      inside: {
        ...ofKind([...Object.keys(nodes.members), ...methods]),
        not: { regex: `${dotOf(nodes)}${ASKING}(\\(\\))?$${nodes.hasBareCalls ? "|\\?$" : ""}` },
      },
      precedes: { regex: `^${dotOf(nodes)}` },
    },
  });
}

/** Where a language has `?.`, that is a test. */
const orOptional = ({ nodes }: Writer, query: Query, reach = (optional: Query): Query => optional): Query =>
  nodes.optionalDot ? { any: [query, reach({ precedes: { regex: `^${nodes.optionalDot}` } })] } : query;

const isOptionalIn = (code: string, text: string): boolean =>
  code.includes(`${text}?.`) || code.includes(`${text}&.`) || code.includes(`${text}?->`);

export const tested: FactKind = {
  name: "tested",
  read(site, state) {
    const { variable, code, below, node } = site;
    const isOptional = (): boolean => isOptionalIn(code.text.slice(...below), `${variable}`);
    if (variable && (isTestedIn(code.nearby.tests(below, node.end), variable) || isOptional())) state();
  },
  clause: (writer) => ({
    all: [binding(writer), later(writer, { ...VALUE, ...orOptional(writer, underTest(writer)) })],
  }),
  words: () => ({ subject: "result", predicate: "tested", holding: "tested-%", lacking: "unchecked-%" }),
  weights: () => ({ remedy: 0.95 }),
  premises: () => [fact("kept")],
  needs: [fact("bound"), fact("dereferenced"), fact("used", "dropped")],
  cue: () => CUES.absence,
  isCommonplace: true,
  blindSpot:
    "It judges only results that are used as the fixed ones were. Any later test of the variable satisfies it, even one that comes after a use.",
};

const SELF = "self";

export const guarded: FactKind = {
  name: "guarded",
  read(site, state) {
    const { code, node, anchor } = site;
    const tests = testsAbove(site);
    const isGuarded = ({ text }: TreeNode): boolean =>
      text.length < 60 &&
      /^[A-Za-z_$]/.test(text) &&
      (isOptionalIn(code.text.slice(node.start, node.end + 3), text) || isTestedIn(tests, text));
    if (["member", "call", "subscript"].includes(anchor.type) && isGuarded(node)) state(SELF);
    if (anchor.type === "return" || anchor.type === "throw") return;
    eachPart(site, (part, position) => {
      if (position < 3 && !/^\$?(?:self|this|nil|null|None|undefined)$/.test(part.text) && isGuarded(part))
        state(position);
    });
  },
  clause(writer, [position]) {
    const subject = { pattern: "$TESTED" };
    const reach = (query: Query): Query => (position === SELF ? query : writer.part(Number(position), query));
    const test = earlier(writer, "after-its-test", { ...subject, ...underTest(writer) });
    return orOptional(writer, { all: [reach(subject), test] }, reach);
  },
  words: ([position = ""]) => ({
    subject: position === SELF ? undefined : partWords(position),
    predicate: "tested first",
    holding: "tested-%",
    lacking: position === SELF ? "unchecked-%" : "unguarded-%",
  }),
  weights: ([position]) => ({ remedy: position === SELF ? 0.92 : position === "0" ? 0.85 : 0.7 }),
  premises: ([position = ""]) => [
    position === SELF ? fact("dereferenced") : fact("sort", position, "computed"),
  ],
  cue: () => CUES.absence,
  isCommonplace: true,
  blindSpot: "A test in the caller is not seen.",
};

export const dereferenced: FactKind = {
  name: "dereferenced",
  read({ code, node }, state) {
    if (/^(?:[.[]|->)/.test(code.text.slice(node.end, node.end + 2))) state();
  },
  clause: ({ nodes }) => ({ precedes: { regex: `^(${dotOf(nodes)}|\\[)` } }),
  words: () => ({ predicate: "reached into", holding: "dereferenced-%", lacking: "%" }),
  weights: () => ({ condition: 0.6 }),
};

export const checked: FactKind = {
  name: "checked",
  read(site, state) {
    if (site.anchor.type === "operator" || site.anchor.type === "member") return;
    const { syntax } = site.code;
    for (const name of namesTestedIn(testsAbove(site).slice(-2).join(" ")))
      if (!syntax.keywords.has(name) && !syntax.constants.has(name)) state(name);
  },
  holds: (site, [name = ""]) => testsAbove(site).some((line) => line.includes(name)),
  clause: (writer, [name = ""]) =>
    earlier(writer, `after-a-test-of-${name}`, { regex: `^${escaped(name)}$`, ...underTest(writer) }),
  words: ([name]) => ({
    predicate: `preceded by a test of \`${name}\``,
    holding: `%-after-${name}`,
    lacking: `%-without-${name}-test`,
  }),
  weights: () => ({ remedy: 0.55, condition: 0.35 }),
  isCommonplace: true,
  blindSpot: "A test in the caller is not seen.",
};

export const under: FactKind = {
  name: "under",
  read({ ancestors, nodes, node }, state) {
    const branch = ancestors.find(({ kind }) => kind === nodes.if);
    const text = branch?.field("consequence")?.holds(node) && branch.field("condition")?.text;
    if (text && isQuotable(text)) state(text.replace(/^\((.*)\)$/, "$1"));
  },
  clause: (writer, [text = ""]) => ({
    inside: {
      stopBy: { any: [{ kind: writer.nodes.if }, upToBody(writer)] },
      kind: writer.nodes.if,
      field: "consequence",
      has: { field: "condition", regex: `^\\(?${escaped(text)}\\)?$` },
    },
  }),
  words: ([text]) => ({ predicate: `under \`if ${text}\``, holding: `%-if-${text}`, lacking: "%" }),
  weights: () => ({ condition: 0.7 }),
};
