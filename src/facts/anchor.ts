import { choice, escaped } from "../lang/clauses.ts";
import type { Import } from "../lang/names.ts";
import { dotOf, inSlot, type Nodes } from "../lang/nodes.ts";
import type { Query } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import { allOf, ofKind } from "./clause.ts";

export type AnchorType =
  | "call"
  | "member"
  | "subscript"
  | "operator"
  | "return"
  | "throw"
  | "catch"
  | "interpolation"
  | "import"
  | "type"
  | "keyword";

/** What a site is known by. */
export interface Anchor {
  type: AnchorType;
  /** As the code spells it: `os.Open`, `open`, `new Date`, `vec!`, `==`; or `.close` on any receiver. */
  name: string;
  /** The import that the name starts with. */
  from?: Import;
}

export const anchorKey = ({ type, name }: Anchor): string => `${type} ${name}`;

export const isMethod = ({ name }: Pick<Anchor, "name">): boolean => /^\.[\w$#]/.test(name);

/** The names in `new a.b.C`, without what makes it a constructor or a macro. The `!` of `a.save!` stays. */
export const segmentsOf = (name: string): string[] =>
  name.replace(/^new |^\.|(?<!\..*)!$|\{\}$/g, "").split(/\.|::/);

export const lastName = (name: string): string =>
  /^[\w.]*$/.test(name) ? name.slice(name.lastIndexOf(".") + 1) : (segmentsOf(name).at(-1) ?? "");

/** `os.path` of `os.path.join`, or nothing. */
export const ownerOf = (name: string): string => /^(?:new )?(.+)(?:\.|::)[^.:]+$/.exec(name)?.[1] ?? "";

/** Whether the anchor has a name that somebody declared, as opposed to being a piece of the language. */
export const isNamed = ({ type }: Anchor): boolean => ["call", "member", "type", "import"].includes(type);

/** Whether a keyword shares its kind of node with `++`, so that only its text tells it. */
export const isSuffix = (keyword: string): boolean => keyword === "!!";

/** Stands for every member, as in `window.*`. */
export const ANY_MEMBER = "*";

/** The anchor as a sentence quotes it. */
export function anchorWords({ type, name }: Anchor): string {
  if (type === "subscript") return "an index";
  if (type === "interpolation") return "an interpolation";
  if (type === "keyword" && name === ".(") return "a type assertion";
  if (type === "catch") return name ? `a catch of \`${name}\`` : "a catch of everything";
  // A module of the repository's own is known by its path from the top.
  if (type === "import") return `\`${name.replace(/^\//, "")}\``;
  return `\`${name}${type === "call" && /[\w$]$/.test(name) ? "()" : ""}\``;
}

/** Matches the sites of any of the anchors, which are of one type. */
export function anchorClause(syntax: Syntax, anchors: readonly [Anchor, ...Anchor[]]): Query {
  const { nodes, names: language } = syntax;
  const [{ type, name, from }] = anchors;
  const names = anchors.map((anchor) => anchor.name);
  switch (type) {
    case "call":
      return callClause(syntax, names);
    case "member": {
      const kinds = name.includes("::") ? nodes.paths : Object.keys(nodes.members);
      return kinds.length > 0
        ? { ...ofKind(kinds), regex: spelling(nodes, names) }
        : callClause(syntax, names);
    }
    case "operator":
      return { ...ofKind(nodes.operators), has: { regex: `^${choice(names)}$` } };
    case "type":
      return { ...ofKind(nodes.types), regex: spelling(nodes, names) };
    case "catch":
      return { kind: nodes.catch?.kind, regex: nodes.catch?.catching(name) };
    case "keyword": {
      const kind = Object.keys(nodes.keywords).find((each) => nodes.keywords[each] === name);
      return {
        kind,
        ...(isSuffix(name) && { regex: `${name}$` }),
        ...(name.endsWith("{}") && { regex: `^${escaped(name)}$` }),
      };
    }
    case "import":
      return language.importing({
        module: from?.module,
        owners: from?.path.slice(0, -1) ?? [],
        names: anchors.flatMap((anchor) => anchor.from?.path.at(-1) ?? []),
      });
    default:
      return {
        kind: nodes[type],
        ...(nodes[type] === nodes.return && nodes.return === nodes.throw && { regex: `^${type}` }),
      };
  }
}

/** A regex for the names, which says once the owner that they share. */
function spelling(nodes: Nodes, names: readonly string[], end = "$"): string {
  const bare = names.map((name) => name.replace(/^new |(?<!\..*)!$|\{\}$/g, ""));
  const head = /^.*(?:\.|::)/.exec(bare[0] ?? "")?.[0] ?? "";
  const shared = bare.every((name) => name.startsWith(head)) ? head : "";
  const rest = bare.map((name) => name.slice(shared.length));
  if (shared === ".") return `${dotOf(nodes)}\\s*${choice(rest)}${end}`;
  if (rest.includes(ANY_MEMBER)) return `^${escaped(shared)}${shared.endsWith("::") ? "" : "[^.(]+$"}`;
  return `^${nodes.beforeCallee ?? ""}${escaped(shared)}${choice(rest)}${end}`;
}

/** The kind of call that an anchor's name is spelt for. */
export function callKindOf({ nodes }: Syntax, name: string): [string, Syntax["nodes"]["calls"][string]] {
  const kinds = Object.entries(nodes.calls);
  const isSpelt = (spelt: string): boolean => {
    const [before = "", after = ""] = spelt.split("%");
    return name.startsWith(before) && name.endsWith(after);
  };
  const [, call] =
    kinds.find(([, { spelling, sign }]) => (spelling ? isSpelt(spelling) : sign && name.includes(sign))) ??
    kinds.find(([, { receiver }]) => receiver && isMethod({ name })) ??
    kinds[0] ??
    [];
  if (!call) throw new Error("A language must have calls.");
  return [kinds.flatMap(([kind, each]) => (each === call ? kind : [])).join(", "), call];
}

function callClause(syntax: Syntax, names: readonly string[]): Query {
  const { nodes } = syntax;
  const [first = ""] = names;
  const [kind, { callee, receiver }] = callKindOf(syntax, first);
  // Some grammars count type arguments to the callee.
  const end = callee === "type" ? "($|[<\\[])" : nodes.afterCallee ? `(${nodes.afterCallee}[^.]*>)?$` : "$";
  if (!receiver) return { kind, ...inSlot(callee, { regex: spelling(nodes, names, end) }) };
  const own = names.map(lastName);
  const owner = ownerOf(first);
  return allOf([
    { kind },
    ...(own.includes(ANY_MEMBER) ? [] : [inSlot(callee, { regex: `^${choice(own)}$` })]),
    owner ? inSlot(receiver, { regex: `^${nodes.beforeCallee ?? ""}${escaped(owner)}$` }) : {},
  ]);
}
