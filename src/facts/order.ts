import { anywhere, escaped } from "../lang/clauses.ts";
import { dotOf, type Nodes } from "../lang/nodes.ts";
import type { Query } from "../lang/query.ts";
import { onceInARow } from "../once.ts";
import { lastName, ownerOf } from "./anchor.ts";
import { asStatement, ofKind, onTheWayUp, upToBody, word } from "./clause.ts";
import { CUES, type FactKind, fact } from "./fact.ts";
import { hasWord, isMemberOf, occurrences, type Use } from "./nearby.ts";
import type { TreeNode } from "./node.ts";
import { compiled, type Site } from "./site.ts";

const exitKinds = (nodes: Nodes): string[] => [
  nodes.return,
  ...(nodes.throw ? [nodes.throw] : []),
  ...nodes.jumps,
];

const EXIT = "^(return|throw|raise|continue|break|goto)\\b";

const isCallStatement = ({ anchor, node, nodes }: Site): boolean =>
  anchor.type === "call" &&
  (nodes.statement ? [nodes.statement] : nodes.blocks).includes(node.parent?.kind ?? "");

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
  clause: ({ nodes }) => asStatement(nodes, { precedes: anywhere({ regex: EXIT }) }),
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
    const more = { regex: "^[a-zA-Z_$]", not: { regex: nodes.statement ? `${EXIT};?$` : `${EXIT}$|^end$` } };
    const goesOn = writer.util("has-code-after-it", {
      inside: ofKind(nodes.blocks),
      precedes: anywhere(more),
    });
    const inBranch = { stopBy: upToBody(writer), kind: nodes.if, ...onTheWayUp(writer, goesOn) };
    return asStatement(nodes, { inside: inBranch });
  },
  words: () => ({ predicate: "in a branch that more code follows", holding: "%-in-branch", lacking: "%" }),
  weights: () => ({}),
};

/** What a site works on: its receiver and its arguments, where they are plain names. */
const subjectsOf = onceInARow(({ receiver, parts }: Site): string[] =>
  [receiver, parts[0], parts[1], parts[2]]
    .map((part) => part?.text ?? "")
    .filter(
      (text) => text.length < 40 && /^(?!\$?(?:self|this|nil|null|true|false)$)[&$]?[a-z_][\w.]*$/.test(text),
    ),
);

/** The statements next to a site, and those further off that work on the same thing. */
function related(site: Site, side: "before" | "after"): string[] {
  const { anchor, code } = site;
  if (anchor.type !== "call" && anchor.type !== "return" && anchor.type !== "throw") return [];
  const { start, end } = site.statement;
  const subjects = subjectsOf(site);
  const names: string[] = [];
  const isNext = (at: number): boolean => {
    if ((at < start ? start - at : at - end) > 200) return false;
    const first = code.text.indexOf("\n", Math.min(at, end));
    const second = first < 0 ? -1 : code.text.indexOf("\n", first + 1);
    return second < 0 || second >= Math.max(at, start);
  };
  const isOnSubject = ({ callee, rest }: Use): boolean =>
    subjects.some(
      (subject) =>
        isMemberOf(callee, subject) || (rest.includes(subject) && occurrences(rest, subject).length > 0),
    );
  for (const use of site[side].slice(0, 40)) {
    if (names.length === 4) break;
    if ((use.at >= start && use.at < end) || !(isNext(use.at) || isOnSubject(use))) continue;
    const name = site.nameOf(use);
    if (!names.includes(name)) names.push(name);
  }
  return names.filter((name) => name !== anchor.name);
}

function neighbour(name: "before" | "after"): FactKind {
  const isBefore = name === "before";
  return {
    name,
    read(site, state) {
      for (const each of related(site, name)) state(each);
    },
    holds({ code, scope, node }, [callee = ""]) {
      const text = isBefore ? code.text.slice(scope.start, node.start) : code.text.slice(node.end, scope.end);
      return hasWord(text, lastName(callee));
    },
    clause(writer, [callee = ""]) {
      const other = anywhere({ regex: word(lastName(callee)) });
      return onTheWayUp(writer, isBefore ? { follows: other } : { precedes: other });
    },
    words: ([callee = ""]) => ({
      predicate: `${isBefore ? "preceded" : "followed"} by \`${callee}()\``,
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
  rest[1] === ")" && /^\(\);?\s*$/.test(rest) && head.trim() === "" && callee.includes(".");

/** The calls that ran on the way to a return, the nearest first. What stands in another branch did not. */
function onTheWayTo({ before: uses, statement, code }: Site): Use[] {
  let depth = statement.start - code.text.lastIndexOf("\n", statement.start) - 1;
  return uses.filter(({ head }) => {
    const own = head.search(/\S|$/);
    depth = Math.min(depth, own);
    return own === depth;
  });
}

const calls = (nodes: Nodes, name: string): string =>
  nodes.hasBareCalls ? `\\.${word(name)}(\\(\\))?` : `${dotOf(nodes)}${escaped(name)}\\(\\)`;

/** The pairs of calls on one receiver, such as a lock and its unlock, of which the first ran on the way to a return. */
const pairsAround = onceInARow((site: Site): { take: string; give: string; isGiven: boolean }[] => {
  if (site.anchor.type !== "return" || !site.before.some(isBareCall)) return [];
  const onTheWay = onTheWayTo(site);
  return onTheWay.flatMap((take, index) => {
    if (!isBareCall(take)) return [];
    const isOther = ({ callee, rest }: Use): boolean =>
      callee !== take.callee && rest.startsWith("()") && ownerOf(callee) === ownerOf(take.callee);
    const since = onTheWay.slice(0, index);
    const give = site.after.filter(isBareCall).find(isOther) ?? since.findLast(isOther);
    const isGiven = since.some(({ callee }) => callee === give?.callee);
    return give ? { take: lastName(take.callee), give: lastName(give.callee), isGiven } : [];
  });
});

export const taken: FactKind = {
  name: "taken",
  read(site, state) {
    for (const { take, give } of pairsAround(site)) state(take, give);
  },
  clause(writer, [take = "", give = ""]) {
    const { nodes } = writer;
    const functions = ofKind(nodes.functions);
    const inFunction = { stopBy: functions, ...functions, regex: calls(nodes, give) };
    return {
      ...onTheWayUp(writer, { follows: anywhere({ regex: calls(nodes, take) }) }),
      inside: inFunction,
    };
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
    const kind = nodes.statement ?? Object.keys(nodes.calls).join(", ");
    const statements = ofKind([kind, ...(nodes.uses.deferred?.kinds ?? [])]);
    // Where a branch is an expression, it is a statement too, and gives back only on its own way.
    const gives = util(`calls-${give}`, {
      ...statements,
      regex: calls(nodes, give),
      not: { regex: "^(if|match) " },
    });
    const takes: Query = { kind, regex: `${calls(nodes, take)};?$` };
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
