import { anywhere, escaped, holding } from "../lang/clauses.ts";
import { type Nodes, type Sort, variableKind } from "../lang/nodes.ts";
import type { Query } from "../lang/query.ts";
import { onceEach } from "../once.ts";
import { lastName } from "./anchor.ts";
import { earlier, ofKind, word } from "./clause.ts";
import { type FactKind, fact, isQuotable, partWords } from "./fact.ts";
import { occurrences } from "./nearby.ts";
import type { TreeNode } from "./node.ts";
import { compiled, type Site } from "./site.ts";

/** The receiver, at 0, and the arguments that are passed by position. */
export function eachPart(site: Site, visit: (part: TreeNode, position: number) => void): void {
  if (site.receiver) visit(site.receiver, 0);
  if (site.anchor.name.endsWith("{}") && site.anchor.type === "call") return;
  site.parts.forEach((part, index) => {
    if (index < 5 && !site.nodes.options.includes(part.kind)) visit(part, index + 1);
  });
}

export const partAt = ({ receiver, parts }: Site, position: string): TreeNode | undefined =>
  position === "0" ? receiver : parts[Number(position) - 1];

const SORTS: Record<Sort, string> = {
  string: "a string literal",
  template: "a template",
  number: "a number",
  null: "null",
  boolean: "true or false",
  regex: "a regex literal",
  function: "a function literal",
  collection: "a literal collection",
};

const sortsByKind = onceEach(
  ({ sorts }: Nodes) =>
    new Map(Object.entries(sorts).flatMap(([name, kinds]) => kinds.map((each) => [each, name]))),
);

const sortOf = (nodes: Nodes, { kind }: TreeNode): string | undefined => sortsByKind(nodes).get(kind);

const kindsOf = ({ sorts }: Nodes, sort: string): readonly string[] =>
  Object.entries(sorts).find(([name]) => name === sort)?.[1] ?? [];

const CONSTANT = "^([a-zA-Z0-9_]+(\\.|::))*([A-Z][a-zA-Z0-9_]+|err[A-Z][a-zA-Z]*)$";

/** A part that is no literal is computed, and may be more: a constant, a variable, or a sum. */
const COMPUTED: Record<string, { words: string; clause(nodes: Nodes): Query }> = {
  computed: { words: "computed", clause: ({ sorts }) => ({ not: ofKind(Object.values(sorts).flat()) }) },
  constant: { words: "a name that starts with a capital", clause: () => ({ regex: CONSTANT }) },
  variable: { words: "a plain variable", clause: (nodes) => ({ kind: variableKind(nodes) }) },
  operation: { words: "an operation", clause: ({ operators }) => ofKind(operators) },
};

export const sort: FactKind = {
  name: "sort",
  read: (site, state) =>
    eachPart(site, (part, position) => {
      const own = sortOf(site.nodes, part);
      if (position > 0 || own) state(position, own ?? "computed");
      if (own) return;
      if (part.text.length < 60 && compiled(CONSTANT).test(part.text)) state(position, "constant");
      else if (site.nodes.operators.includes(part.kind)) state(position, "operation");
      if (part.kind === variableKind(site.nodes) && position > 0) state(position, "variable");
    }),
  clause: ({ part, nodes }, [position, name = ""]) =>
    part(Number(position), COMPUTED[name]?.clause(nodes) ?? ofKind(kindsOf(nodes, name))),
  words: ([position = "", name = ""]) => ({
    subject: partWords(position),
    predicate: COMPUTED[name]?.words ?? Object.entries(SORTS).find(([each]) => each === name)?.[1] ?? name,
    holding: `%-with-${name}`,
    lacking: `%-without-${name}`,
  }),
  weights: ([, name = ""]) =>
    name in COMPUTED
      ? // In some languages every public field is spelt like a constant.
        { fault: name === "computed" ? 0.45 : 0.3, condition: name === "constant" ? 0.55 : 0.6 }
      : { fault: 0.45, remedy: name === "function" ? 0.7 : undefined, condition: 0.65 },
  premises: ([position = "", name]) => (name === "function" ? [fact("sort", position, "computed")] : []),
  isCommonplace: true,
};

export const literal: FactKind = {
  name: "literal",
  read: (site, state) =>
    eachPart(site, (part, position) => {
      if (part.text.length > 32) return;
      const isLiteral = sortOf(site.nodes, part) !== undefined || /^-\d+$/.test(part.text);
      // A sentence is a message, whose words are no condition of a bug.
      if (isLiteral && isQuotable(part.text) && !/\w \w|=>/.test(part.text))
        state(position, part.text.replace(/^'(.*)'$/, '"$1"'));
    }),
  clause: ({ part }, [position, text = ""]) =>
    part(Number(position), { regex: `^${escaped(text).replace(/^"|"$/g, `["']`)}$` }),
  words: ([position = "", text]) => ({
    subject: partWords(position),
    predicate: `\`${text}\``,
    holding: `%-with-${text}`,
    lacking: `%-without-${text}`,
  }),
  // A word in quotes, such as the name of an event or a header, tells what the call is about.
  weights: ([, text = ""]) => ({
    fault: 0.75,
    remedy: 0.3,
    condition: /^"[\w-]{3,}"$/.test(text) ? 0.97 : 0.9,
  }),
};

const NAME = /^[&*]?(?:[\w$]+(?:\(\))?(?:\??(?:\.|->)|::))*([A-Za-z_$][\w$]*)$/;

export const named: FactKind = {
  name: "named",
  read: (site, state) =>
    eachPart(site, (part, position) => {
      const name = part.text.length < 80 && !sortOf(site.nodes, part) && NAME.exec(part.text)?.[1];
      if (name && !/^\$?(?:self|this)$/.test(name)) state(position, name);
    }),
  clause: ({ part }, [position, name = ""]) =>
    part(Number(position), { regex: `${word(name)}$`.replace("\\b$", "$") }),
  words: ([position = "", name]) => ({
    subject: partWords(position),
    predicate: `\`${name}\``,
    holding: position === "0" ? `${name}-%` : `%-of-${name}`,
    lacking: `%-without-${name}`,
  }),
  // A variable's name is an accident, and a constant's is not.
  weights: ([position, name = ""]) =>
    /^[A-Z]/.test(name) && position !== "0"
      ? { fault: 0.6, condition: 0.85 }
      : { fault: 0.3, condition: name.length < 3 ? 0.45 : position === "0" ? 0.75 : 0.65 },
};

export function calling({ hasBareCalls, afterCallee = "::<" }: Nodes, name: string): string {
  const own = word(lastName(name));
  return hasBareCalls ? own : `${own.replace(/\\b$/, "")}!?(${afterCallee}.*>)?\\(`;
}

const SETTING = /^(?:, \w+)*(?:: [^=]+)? :?= /;

/** The calls that make a part, the outermost first: its own, or those of the line that set its variable. */
function makersOf(site: Site, part: TreeNode): string[] {
  if (part.kind === variableKind(site.nodes)) {
    const name = part.text;
    const sets = (head: string): boolean =>
      occurrences(head, name).some(
        (at) => /[\s(]/.test(head[at - 1] ?? " ") && SETTING.test(head.slice(at + name.length)),
      );
    const last = site.before.find(({ head }) => head.includes(name) && sets(head));
    const line = last
      ? site.before.filter(({ at, head }) => at - head.length === last.at - last.head.length)
      : [];
    return line.toReversed().map((use) => site.nameOf(use));
  }
  if (!part.text.includes("(") && !site.nodes.hasBareCalls) return [];
  return site.code.nearby
    .uses([part.start, Math.min(part.end, part.start + 200)], part.start)
    .map((use) => site.nameOf(use));
}

export const through: FactKind = {
  name: "through",
  read: (site, state) =>
    eachPart(site, (part, position) => {
      const own = sortOf(site.nodes, part);
      // What looks like a call in a plain string is text.
      if (own === "function" || (own === "string" && !part.text.includes("{"))) return;
      for (const name of makersOf(site, part).slice(0, 3)) state(position, name);
    }),
  holds(site, [position = "", name = ""]) {
    const text = partAt(site, position)?.text ?? "";
    return text.includes(lastName(name)) && compiled(calling(site.nodes, name)).test(text);
  },
  clause(writer, [position, name = ""]) {
    const regex = calling(writer.nodes, name);
    const binder = {
      ...ofKind(Object.keys(writer.nodes.binders)),
      regex,
      has: { precedes: anywhere({ regex: "^:?=$" }), ...holding({ pattern: "$GIVEN" }) },
    };
    return {
      any: [
        writer.part(Number(position), { regex }),
        {
          all: [
            writer.part(Number(position), { kind: variableKind(writer.nodes), pattern: "$GIVEN" }),
            earlier(writer, `set-by-${lastName(name)}`, binder),
          ],
        },
      ],
    };
  },
  words: ([position = "", name = ""]) => ({
    subject: partWords(position),
    predicate: `made with \`${name}()\``,
    holding: `%-of-${lastName(name)}`,
    lacking: `%-without-${lastName(name)}`,
  }),
  weights: ([position]) => ({ remedy: position === "0" ? 0.6 : 0.82, fault: 0.5, condition: 0.8 }),
  premises: ([position = ""]) => [fact("sort", position, "computed")],
  remedy: ([, name = ""]) => name,
  blindSpot: "A value that was made safe in another function is reported all the same.",
};
