import { anywhere, escaped } from "../lang/clauses.ts";
import type { Nodes } from "../lang/nodes.ts";
import type { Query } from "../lang/query.ts";
import { lastName, ownerOf } from "./anchor.ts";
import { ofKind, onTheWayUp, upToBody, word } from "./clause.ts";
import { CUES, type FactKind, fact } from "./fact.ts";
import { occurrences, type Use } from "./nearby.ts";
import type { TreeNode } from "./node.ts";
import { compiled, type Site } from "./site.ts";

const exitKinds = (nodes: Nodes): string[] => [
  nodes.return,
  ...(nodes.throw ? [nodes.throw] : []),
  ...nodes.jumps,
];

const EXIT = "^(return|throw|raise|continue|break|goto)\\b";

const isCallStatement = ({ anchor, node, nodes }: Site): boolean =>
  anchor.type === "call" && node.parent?.kind === nodes.statement;

function siblingsAfter(node: TreeNode, { comments }: Nodes): TreeNode[] {
  const all = node.parent?.children ?? [];
  return all.slice(all.indexOf(node) + 1).filter(({ kind }) => !comments.includes(kind));
}

export const exits: FactKind = {
  name: "exits",
  read(site, state) {
    if (!isCallStatement(site)) return;
    if (siblingsAfter(site.statement, site.nodes).some(({ text }) => compiled(EXIT).test(text))) state();
  },
  clause: ({ nodes }) => ({ inside: { kind: nodes.statement, precedes: anywhere({ regex: EXIT }) } }),
  words: () => ({ predicate: "followed by an exit", holding: "exit-after-%", lacking: "no-exit-after-%" }),
  weights: () => ({ remedy: 1 }),
  needs: [fact("branch")],
  cue: () => "return|exit|early|twice|double",
  blindSpot: "An exit that a called function makes is not seen.",
};

export const branch: FactKind = {
  name: "branch",
  read(site, state) {
    const { ancestors, nodes } = site;
    const index = isCallStatement(site) ? ancestors.findIndex(({ kind }) => kind === nodes.if) : -1;
    const goesOn = (node: TreeNode): boolean =>
      nodes.blocks.includes(node.parent?.kind ?? "") &&
      siblingsAfter(node, nodes).some(
        ({ kind, text }) => !(exitKinds(nodes).includes(kind) && /^\w+;?$/.test(text)),
      );
    if (index >= 0 && ancestors.slice(index, -1).some(goesOn)) state();
  },
  clause(writer) {
    const { nodes } = writer;
    const more = { regex: "^[a-zA-Z_$]", not: { regex: `${EXIT};?$` } };
    const goesOn = writer.util("has-code-after-it", {
      inside: ofKind(nodes.blocks),
      precedes: anywhere(more),
    });
    const inBranch = { stopBy: upToBody(writer), kind: nodes.if, ...onTheWayUp(writer, goesOn) };
    return { inside: { kind: nodes.statement, inside: inBranch } };
  },
  words: () => ({ predicate: "in a branch that more code follows", holding: "%-in-branch", lacking: "%" }),
  weights: () => ({}),
};

/** What a site works on: its receiver and its arguments, where they are plain names. */
const subjectsOf = ({ receiver, parts }: Site): string[] =>
  [...(receiver ? [receiver] : []), ...parts.slice(0, 3)].flatMap((part) =>
    part.text.length < 40 &&
    /^&?[a-z_][\w.]*$/.test(part.text) &&
    !/^(?:self|this|nil|null|true|false)$/.test(part.text)
      ? part.text
      : [],
  );

/** The statements next to a site, and those further off that work on the same thing. */
function related(site: Site, others: readonly Use[]): string[] {
  if (!["call", "return", "throw"].includes(site.anchor.type)) return [];
  const { statement, code } = site;
  const subjects = subjectsOf(site);
  const names = new Set<string>();
  for (const use of others.slice(0, 40)) {
    const { at, callee, rest } = use;
    if (names.size === 4) break;
    if (at >= statement.start && at < statement.end) continue;
    const gap = at < statement.start ? statement.start - at : at - statement.end;
    const between =
      gap > 200 ? "\n\n" : code.text.slice(Math.min(at, statement.end), Math.max(at, statement.start));
    const isOnSubject = (subject: string): boolean =>
      callee.startsWith(`${subject}.`) || (rest.includes(subject) && occurrences(rest, subject).length > 0);
    if (between.indexOf("\n") === between.lastIndexOf("\n") || subjects.some(isOnSubject))
      names.add(site.nameOf(use));
  }
  names.delete(site.anchor.name);
  return [...names];
}

function neighbour(name: "before" | "after"): FactKind {
  const isBefore = name === "before";
  return {
    name,
    read(site, state) {
      for (const each of related(site, site[name])) state(each);
    },
    holds({ code, scope, node }, [callee = ""]) {
      const text = isBefore ? code.text.slice(scope.start, node.start) : code.text.slice(node.end, scope.end);
      return compiled(word(lastName(callee))).test(text);
    },
    clause(writer, [callee = ""]) {
      const other = anywhere({ regex: word(lastName(callee)) });
      return onTheWayUp(writer, isBefore ? { follows: other } : { precedes: other });
    },
    words: ([callee = ""]) => ({
      predicate: `${isBefore ? "preceded" : "followed"} by \`${callee}\``,
      holding: `%-${isBefore ? "after" : "before"}-${lastName(callee)}`,
      lacking: `%-without-${lastName(callee)}`,
    }),
    weights: () => ({ remedy: 0.6, fault: 0.25, condition: 0.4 }),
    remedy: ([callee = ""]) => callee,
    isCommonplace: true,
    blindSpot: "A call that another function makes is not seen.",
  };
}

export const before = neighbour("before");
export const after = neighbour("after");

const isBareCall = ({ head, rest, callee }: Use): boolean =>
  /^\(\);?\s*$/.test(rest) && head.trim() === "" && callee.includes(".");

/** The calls that ran on the way to a return, the nearest first. What stands in another branch did not. */
function onTheWayTo({ anchor, before: uses, statement, code }: Site): Use[] {
  if (anchor.type !== "return") return [];
  let depth = statement.start - code.text.lastIndexOf("\n", statement.start) - 1;
  return uses.filter(({ head }) => {
    const own = head.search(/\S|$/);
    depth = Math.min(depth, own);
    return own === depth;
  });
}

const calls = (name: string): string => `\\.${escaped(name)}\\(\\)`;

/** The pairs of calls on one receiver, such as a lock and its unlock, of which the first ran on the way to a return. */
function pairsAround(site: Site): { take: string; give: string; isGiven: boolean }[] {
  const onTheWay = onTheWayTo(site);
  return onTheWay.flatMap((take, index) => {
    const isOther = ({ callee, rest }: Use): boolean =>
      callee !== take.callee && rest.startsWith("()") && ownerOf(callee) === ownerOf(take.callee);
    const since = onTheWay.slice(0, index);
    const give = isBareCall(take)
      ? (site.after.filter(isBareCall).find(isOther) ?? since.findLast(isOther))
      : undefined;
    const isGiven = since.some(({ callee }) => callee === give?.callee);
    return give ? { take: lastName(take.callee), give: lastName(give.callee), isGiven } : [];
  });
}

export const taken: FactKind = {
  name: "taken",
  read(site, state) {
    for (const { take, give } of pairsAround(site)) state(take, give);
  },
  clause(writer, [take = "", give = ""]) {
    const functions = ofKind(writer.nodes.functions);
    const inFunction = { stopBy: functions, ...functions, regex: calls(give) };
    return { ...onTheWayUp(writer, { follows: anywhere({ regex: calls(take) }) }), inside: inFunction };
  },
  words: ([take, give]) => ({
    predicate: `after \`.${take}()\`, in a function with \`.${give}()\``,
    holding: `%-after-${take}`,
    lacking: "%",
  }),
  weights: () => ({}),
};

export const held: FactKind = {
  name: "held",
  read(site, state) {
    for (const { take, give, isGiven } of pairsAround(site)) if (!isGiven) state(take, give);
  },
  clause(writer, [take = "", give = ""]) {
    const { nodes, util } = writer;
    const statements = ofKind([nodes.statement, ...(nodes.uses.deferred?.kinds ?? [])]);
    // Where a branch is an expression, it is a statement too, and gives back only on its own way.
    const gives = util(`calls-${give}`, {
      ...statements,
      regex: calls(give),
      not: { regex: "^(if|match) " },
    });
    const takes: Query = { kind: nodes.statement, regex: `${calls(take)};?$` };
    const isGiven = { follows: anywhere(gives) };
    const isTaken = { follows: { stopBy: gives, ...takes } };
    return {
      any: [isTaken, { not: isGiven, inside: { stopBy: { any: [isGiven, upToBody(writer)] }, ...isTaken } }],
    };
  },
  words: ([take, give]) => ({
    predicate: `between \`.${take}()\` and \`.${give}()\``,
    holding: `%-before-${give}`,
    lacking: "%",
  }),
  weights: () => ({ fault: 1 }),
  premises: ([take, give]) => [fact("taken", take, give)],
  cue: () => CUES.release,
  blindSpot: "It does not tell one receiver from another.",
};
