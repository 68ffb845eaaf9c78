import { anywhere, escaped } from "../lang/clauses.ts";
import { inSlot, type Spot } from "../lang/nodes.ts";
import { ofKind, spotClause, upToBody, word } from "./clause.ts";
import { CUES, type FactKind, type Weights } from "./fact.ts";
import type { TreeNode } from "./node.ts";
import { compiled, isAt, type Site, spotsOn } from "./site.ts";

const RELEASING: Weights = { remedy: 0.85, fault: 0.3, condition: 0.5 };

const CONSTRUCTS: Record<string, Weights> = {
  try: { remedy: 0.85, fault: 0.3, condition: 0.65 },
  catch: { condition: 0.7 },
  finally: { remedy: 0.88, condition: 0.7 },
  with: RELEASING,
  using: RELEASING,
  "try-with-resources": RELEASING,
  loop: { fault: 0.35, condition: 0.7 },
  defer: { remedy: 0.8, fault: 0.65, condition: 0.75 },
  go: { remedy: 0.5, fault: 0.65, condition: 0.75 },
  unsafe: { condition: 0.6 },
  synchronized: { remedy: 0.85, fault: 0.6, condition: 0.6 },
};

export const inside: FactKind = {
  name: "inside",
  read({ ancestors, node, nodes }, state) {
    for (const { name } of spotsOn(nodes.constructs, node, ancestors)) state(name);
  },
  clause(writer, [name]) {
    const found = Object.entries(writer.nodes.constructs).find(([each]) => each === name);
    const spot: Spot = found?.[1] ?? { kinds: [] };
    return { inside: { stopBy: upToBody(writer), ...spotClause(spot) } };
  },
  words: ([name]) => ({
    predicate: name === "loop" ? "inside a loop" : `inside \`${name}\``,
    holding: `%-in-${name}`,
    lacking: `%-outside-${name}`,
  }),
  weights: ([name = ""]) => CONSTRUCTS[name] ?? {},
  cue: ([name]) =>
    name === "try" ? CUES.failure : name === "synchronized" || name === "go" ? CUES.race : CUES.release,
  blindSpot: "What the callers put around the function is not seen.",
};

export const caught: FactKind = {
  name: "caught",
  read({ ancestors, node, nodes }, state) {
    const { try: spot } = nodes.constructs;
    let child = node;
    for (const parent of spot ? ancestors : []) {
      const isTried = spot && isAt(spot, child, parent);
      child = parent;
      if (!isTried) continue;
      for (const { kind, text } of parent.children) {
        const types = kind === nodes.catch?.kind ? nodes.catch.head.exec(text)?.[1] : undefined;
        for (const type of types?.match(/\w+(?![\w.])/g) ?? []) state(type);
      }
    }
  },
  clause: (writer, [type = ""]) => ({
    inside: {
      stopBy: upToBody(writer),
      ...spotClause(writer.nodes.constructs.try ?? { kinds: [] }),
      has: { kind: writer.nodes.catch?.kind, regex: `^(catch[^{]*|except[^:]*|rescue.*)${word(type)}` },
    },
  }),
  words: ([type]) => ({
    predicate: `inside a \`try\` that catches \`${type}\``,
    holding: `%-catching-${type}`,
    lacking: `uncaught-${type}-from-%`,
  }),
  weights: () => ({ remedy: 0.8, condition: 0.65 }),
  cue: () => CUES.failure,
  blindSpot: "A catch of a wider type, or in a caller, is not seen.",
};

export const asynchronous: FactKind = {
  name: "async",
  read({ nodes, scope, code }, state) {
    const head = code.text.slice(scope.start, scope.start + 40);
    if (nodes.async && nodes.functions.includes(scope.kind) && compiled(nodes.async).test(head)) state();
  },
  clause({ nodes }) {
    const functions = ofKind(nodes.functions);
    return { inside: { stopBy: functions, ...functions, regex: nodes.async } };
  },
  words: () => ({ predicate: "inside an async function", holding: "%-in-async", lacking: "%-outside-async" }),
  weights: () => ({ condition: 0.7 }),
};

/** A function without a name of its own has that of the variable that holds it. */
const nameOf = ({ functionName }: Site["nodes"], node: TreeNode): string | undefined =>
  functionName
    ? /(?<![@\w])\w+(?=\()/.exec(node.text.slice(0, 300))?.[0]
    : (node.field("name") ?? node.parent?.field("name"))?.text;

/** The names of the functions around a site, the innermost first. */
export function functionsAround({ scope, nodes }: Site): string[] {
  const names: string[] = [];
  for (let node: TreeNode | undefined = scope; node; node = node.parent) {
    const name = nodes.functions.includes(node.kind) ? nameOf(nodes, node) : undefined;
    if (name && /^[\w$]+$/.test(name)) names.push(name);
  }
  return names;
}

export const inFunction: FactKind = {
  name: "function",
  read(site, state) {
    for (const name of functionsAround(site).slice(0, 2)) state(name);
  },
  clause({ nodes }, [name = ""]) {
    const { has } = inSlot(nodes.functionName ?? "name", { regex: `^${escaped(name)}$` });
    const named = nodes.functionName ? { has } : { any: [{ has }, { inside: { has } }] };
    return { inside: anywhere({ ...ofKind(nodes.functions), ...named }) };
  },
  words: ([name]) => ({ predicate: `inside a function \`${name}\``, holding: `%-in-${name}`, lacking: "%" }),
  weights: () => ({ condition: 0.5 }),
};
