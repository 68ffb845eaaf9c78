import type { Import } from "../lang/names.ts";
import type { Nodes } from "../lang/nodes.ts";
import type { Syntax } from "../lang/syntax.ts";
import { onceInARow } from "../once.ts";
import { type Anchor, type AnchorType, isSuffix } from "./anchor.ts";
import type { TreeNode } from "./node.ts";

/** What gives the names of a file their meaning. */
export interface Naming {
  syntax: Syntax;
  imports: readonly Import[];
}

export interface Identity {
  anchor: Anchor;
  /** The node whose first child is the receiver. */
  reaching?: TreeNode;
  /** What holds its arguments or operands. */
  list?: TreeNode;
}

const PATH = /^[A-Za-z_$][\w$]*(?:(?:\.|::|\\)[A-Za-z_$][\w$]*)*[?!]?$/;
const TYPE_ARGUMENTS = /(?:::)?<.*>$|\[.*\]$/s;
const LIST = /^argument(?:s|_list)$|^literal_value$|^generator_expression$|^call_suffix$/;
/** What a call holds besides its callee and its list. */
const ASIDE = /^(?:type_arguments|block|do_block)$/;

/** The anchor of a node that is a site. */
export function identify(file: Naming, node: TreeNode): Identity | undefined {
  const { nodes } = file.syntax;
  const { kind, parent } = node;
  const call = nodes.calls[kind];
  if (call) return identifyCall(file, node, call);
  if (nodes.members[kind] || nodes.paths.includes(kind)) {
    const outer = parent && nodes.calls[parent.kind];
    const isCallee = (outer && !outer.receiver) || parent?.kind === "generic_function";
    // A path counts once, with all of its names.
    if ((isCallee && parent?.children[0] === node) || (parent?.kind === kind && !nodes.members[kind]))
      return undefined;
    const anchor = anchorOfName(file, "member", node.text);
    return anchor && { anchor, reaching: anchor.name.startsWith(".") ? node : undefined };
  }
  if (nodes.operators.includes(kind)) return { anchor: { type: "operator", name: signOf(node) }, list: node };
  if (nodes.types.includes(kind))
    return PATH.test(node.text) ? { anchor: spelt(file, "type", node.text) } : undefined;
  const keyword = nodes.keywords[kind];
  if (keyword) {
    const isOther = keyword.endsWith("{}")
      ? node.text !== keyword
      : isSuffix(keyword) && !node.text.endsWith(keyword);
    return isOther ? undefined : { anchor: { type: "keyword", name: keyword }, list: node };
  }
  if (kind === nodes.catch?.kind) {
    const name = nodes.catch.head.exec(node.text)?.[1];
    return name === undefined || name.includes("\n") ? undefined : { anchor: { type: "catch", name } };
  }
  if (kind === nodes.subscript)
    return { anchor: { type: "subscript", name: "[]" }, reaching: node, list: node };
  if (kind === nodes.interpolation) return { anchor: { type: "interpolation", name: "{}" }, list: node };
  if (kind === nodes.return && kind === nodes.throw) {
    const type = (["return", "throw"] as const).find((word) => node.text.startsWith(word));
    return type && { anchor: { type, name: type }, list: node };
  }
  if (kind === nodes.return) return { anchor: { type: "return", name: "return" }, list: node };
  return kind === nodes.throw
    ? { anchor: { type: "throw", name: kind.replace(/_.*/, "") }, list: node }
    : undefined;
}

function signOf({ text, children: [first, second] }: TreeNode): string {
  const rest = second ? text.slice(first?.text.length) : text;
  return (
    /^[\s\\]*((?:is|not)(?: (?:not|in)\b)?(?!\w)|[a-z]+|<-|[=!<>]=*|&&|\|\||\?[?:]|[*/<>]{2}|\S)/.exec(
      rest,
    )?.[1] ?? ""
  );
}

function identifyCall(file: Naming, node: TreeNode, call: Nodes["calls"][string]): Identity | undefined {
  const parts = node.children.filter(({ kind }) => !ASIDE.test(kind));
  const found = parts.findLastIndex(({ kind }) => LIST.test(kind));
  const place = found < 0 ? parts.length : found;
  const [first, last] = [parts[0], parts[place]];
  const list =
    last?.kind === "call_suffix" ? last.children.find(({ kind }) => kind === "value_arguments") : last;
  if (!first) return undefined;
  if (call.spelling) {
    const name = plain(file, first.text).replace(TYPE_ARGUMENTS, "");
    return PATH.test(name)
      ? { anchor: { ...spelt(file, "call", name), name: call.spelling.replace("%", () => name) }, list }
      : undefined;
  }
  const callee = first.kind === "generic_function" ? first.children[0] : first;
  const hasReceiver = call.receiver !== undefined && place > 1;
  const anchor = anchorOfName(
    file,
    "call",
    hasReceiver ? `${first.text}${call.sign ?? "."}${parts[place - 1]?.text}` : (callee?.text ?? ""),
  );
  if (!anchor) return undefined;
  const isBare = call.receiver !== undefined && !hasReceiver;
  return {
    anchor,
    list,
    reaching: anchor.name.startsWith(".") && !isBare ? (hasReceiver ? node : callee) : undefined,
  };
}

const byLocalName = onceInARow(
  (imports: readonly Import[]) => new Map(imports.toReversed().map((one) => [one.local, one])),
);

/** Without what differs between two spellings of one name. */
function plain({ syntax: { nodes } }: Naming, text: string): string {
  if (!nodes.dot && !nodes.afterCallee) return text;
  return text
    .slice(-200)
    .replace(/^\\|<[^()]*>$/g, "")
    .replaceAll("->", ".");
}

function spelt({ imports }: Naming, type: AnchorType, name: string): Anchor {
  const from = byLocalName(imports).get(/^[\w$]+/.exec(name)?.[0] ?? name);
  return from ? { type, name, from } : { type, name };
}

/** A member of a module or a class is known by its whole name, and one of any other value by its own. */
export function anchorOfName(file: Naming, type: "call" | "member", written: string): Anchor | undefined {
  const { names, nodes } = file.syntax;
  const text = plain(file, written);
  const isPath = text.length < 80 && PATH.test(text);
  const [root = "", ...members] = isPath ? text.split(".") : [];
  if (isPath && members.length === 0) {
    const anchor = spelt(file, type, text);
    // Where a method needs no receiver, it is the same method without one.
    const isMethod = !anchor.from && Object.values(nodes.calls)[0]?.receiver && !text.includes("::");
    return isMethod ? { type, name: `.${text}` } : anchor;
  }
  const isValue = (part: string): boolean => /^[A-Z\d_]{2,}$/.test(part) && !names.isBuiltIn(part);
  if (
    isPath &&
    members.length <= (type === "call" ? 2 : 1) &&
    ![root, ...members.slice(0, -1)].some(isValue)
  ) {
    const anchor = spelt(file, type, text);
    if (anchor.from || /^[A-Z]/.test(root) || names.globalObjects?.has(root)) return anchor;
  }
  const name = /\.\s*([A-Za-z_$#][\w$]*[?!]?)$/.exec(text.slice(-80))?.[1];
  return name ? { type, name: `.${name}` } : undefined;
}
