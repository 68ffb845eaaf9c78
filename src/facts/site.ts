import { groupBy } from "../group.ts";
import type { Nodes, Spot } from "../lang/nodes.ts";
import { onceEach } from "../once.ts";
import type { Anchor } from "./anchor.ts";
import { anchorOfName, type Identity, type Naming } from "./identify.ts";
import type { Nearby, Range, Use } from "./nearby.ts";
import type { TreeNode } from "./node.ts";

/** What a site asks of its file. */
export interface Host extends Naming {
  text: string;
  nearby: Nearby;
  siteOf(node: TreeNode): Site | undefined;
}

/** A node with a name to hold on to. */
export class Site {
  readonly code: Host;
  readonly nodes: Nodes;
  readonly node: TreeNode;
  readonly anchor: Anchor;
  readonly list: TreeNode | undefined;
  readonly #reaching: TreeNode | undefined;
  #parts: TreeNode[] | undefined;
  #ancestors: TreeNode[] | undefined;
  #statement: TreeNode | undefined;
  #way: TreeNode[] | undefined;
  #before: Use[] | undefined;
  #after: Use[] | undefined;

  constructor(code: Host, node: TreeNode, { anchor, reaching, list }: Identity) {
    this.code = code;
    this.nodes = code.syntax.nodes;
    this.node = node;
    this.anchor = anchor;
    this.list = list;
    this.#reaching = reaching;
  }

  get receiver(): TreeNode | undefined {
    return this.#reaching?.children[0];
  }

  /** Its arguments or operands. */
  get parts(): TreeNode[] {
    if (!this.#parts) {
      const all = this.list?.children.filter(({ kind }) => !this.nodes.comments.includes(kind)) ?? [];
      const [first] = all;
      this.#parts = this.anchor.type === "subscript" ? all.slice(1) : all;
      if (first && first.kind === this.nodes.list) this.#parts = first.children;
      // One with a name stays whole, as an option.
      if (this.nodes.argument && this.anchor.type === "call")
        this.#parts = all.map((part) => (part.children.length === 1 && part.children[0]) || part);
    }
    return this.#parts;
  }

  /** From its parent up to its function, or to the root. */
  get ancestors(): TreeNode[] {
    if (!this.#ancestors) {
      this.#ancestors = [];
      for (let node = this.node.parent; node; node = node.parent) {
        this.#ancestors.push(node);
        if (this.nodes.functions.includes(node.kind)) break;
      }
    }
    return this.#ancestors;
  }

  /** Its function, or the root. */
  get scope(): TreeNode {
    return this.ancestors.at(-1) ?? this.node;
  }

  /** The statement that it stands in, in the nearest block. */
  get statement(): TreeNode {
    if (!this.#statement) {
      const block = this.ancestors.findIndex((node) => this.nodes.blocks.includes(node.kind));
      this.#statement = this.ancestors[(block < 0 ? this.ancestors.length - 1 : block) - 1] ?? this.node;
    }
    return this.#statement;
  }

  /** The site and the wrappers around it, and last the node that takes its value. */
  get way(): TreeNode[] {
    this.#way ??= [
      this.node,
      ...this.ancestors.slice(
        0,
        this.ancestors.findIndex(({ kind }) => !this.nodes.wrappers.includes(kind)) + 1,
      ),
    ];
    return this.#way;
  }

  /** The name of the variable that takes its value. */
  get variable(): string | undefined {
    const { kind = "", text } = this.target ?? {};
    // A declaration may have a part of the type beside the name.
    const target = kind.includes("_declarat") ? text?.replace(/^\* ?|:.*/gs, "") : text;
    const name = target && /^[A-Za-z_$][\w$]*(?=$|, )/.exec(target)?.[0];
    return name && name !== "_" && (name === target || this.nodes.list) ? name : undefined;
  }

  /** What its value is assigned to. */
  get target(): TreeNode | undefined {
    const binder = this.way.at(-1);
    const field = binder && this.nodes.binders[binder.kind];
    const target = field
      ? (binder.field(field) ?? binder.children.find(({ kind }) => kind === field))
      : undefined;
    return target === this.way.at(-2) ? undefined : target;
  }

  /** The text of its function before it, and after it. */
  get above(): Range {
    return [this.scope.start, this.node.start];
  }

  get below(): Range {
    return [this.node.end, this.scope.end];
  }

  /** What reads like a call in its function before it, the nearest first. */
  get before(): Use[] {
    this.#before ??= this.code.nearby.uses(this.above, this.node.start).reverse();
    return this.#before;
  }

  get after(): Use[] {
    this.#after ??= this.code.nearby.uses(this.below, this.node.end);
    return this.#after;
  }

  /** The anchor's name for something that reads like a call. */
  nameOf(use: Use): string {
    const { callee, head } = use;
    use.name ??= head.endsWith("new ")
      ? `new ${callee}`
      : (anchorOfName(this.code, "call", callee)?.name ?? callee);
    return use.name;
  }
}

const regexes = new Map<string, RegExp>();

export function compiled(source: string): RegExp {
  let regex = regexes.get(source);
  if (!regex) {
    if (regexes.size > 5000) regexes.clear();
    regex = new RegExp(source);
    regexes.set(source, regex);
  }
  return regex;
}

/** The names of the spots at which one of the steps, from a node up to its parent, lies. They keep their order. */
export function spotsOn(
  spots: Readonly<Record<string, Spot>>,
  node: TreeNode,
  above: readonly TreeNode[],
): { name: string; step: number }[] {
  const byKind = spotsByKind(spots);
  const found: { name: string; order: number; step: number }[] = [];
  above.forEach((parent, step) => {
    for (const { name, order, spot } of byKind.get(parent.kind) ?? [])
      if (isAt(spot, step > 0 ? (above[step - 1] ?? node) : node, parent)) found.push({ name, order, step });
  });
  return found.length > 1 ? found.sort((a, b) => a.order - b.order) : found;
}

const spotsByKind = onceEach((spots: Readonly<Record<string, Spot>>) =>
  groupBy(
    Object.entries(spots).flatMap(([name, spot], order) =>
      spot.kinds.map((kind) => ({ kind, name, order, spot })),
    ),
    ({ kind }) => kind,
  ),
);

/** Whether `child` lies at the spot in `parent`. */
export function isAt({ kinds, field, regex, holds }: Spot, child: TreeNode, parent: TreeNode): boolean {
  return (
    kinds.includes(parent.kind) &&
    (!regex || compiled(regex).test(parent.text)) &&
    (!holds || parent.children.some(({ kind }) => kind === holds)) &&
    (!field || parent.field(field) === child)
  );
}
