import type { Node } from "../engine/engine.ts";
import { onceEach } from "../once.ts";

/** A file, or some of its lines. */
export interface Excerpt {
  text: string;
  /** What is parsed, where that is less than the text. It has the text's offsets. */
  part?: string;
  /** The number in the file of each line. */
  lines?: number[];
}

/** Nodes of these kinds have no named children, which spares asking. */
const LEAF = /identifier$|comment$|^(?:nil|null|none|true|false|this|self|number|integer|int_literal)$/;

/** The engine gives a new string each time. One that has been a key is compared without reading it. */
const kindNamed = onceEach((given: string) => ({
  name: Object.keys({ [given]: 0 })[0] ?? given,
  isLeaf: LEAF.test(given) && !given.startsWith("scoped"),
}));

/**
 * A node that remembers what it was asked. A call into the engine costs microseconds, and asking for a parent costs
 * most, so nodes are reached from the root down.
 */
export class TreeNode {
  readonly parent: TreeNode | undefined;
  readonly #raw: Node;
  readonly #source: Excerpt;
  #kind: ReturnType<typeof kindNamed> | undefined;
  #id: number | undefined;
  #range: ReturnType<Node["range"]> | undefined;
  #text: string | undefined;
  #children: TreeNode[] | undefined;
  #fields: Map<string, TreeNode | undefined> | undefined;

  constructor(raw: Node, source: Excerpt, parent?: TreeNode) {
    this.#raw = raw;
    this.#source = source;
    this.parent = parent;
  }

  get kind(): string {
    this.#kind ??= kindNamed(String(this.#raw.kind()));
    return this.#kind.name;
  }

  get #place(): ReturnType<Node["range"]> {
    this.#range ??= this.#raw.range();
    return this.#range;
  }

  get start(): number {
    return this.#place.start.index;
  }

  get end(): number {
    return this.#place.end.index;
  }

  /** From 1. */
  get line(): number {
    const { line } = this.#place.start;
    return this.#source.lines?.[line] ?? line + 1;
  }

  get endLine(): number {
    const { line } = this.#place.end;
    return this.#source.lines ? (this.#source.lines[line] ?? Number.POSITIVE_INFINITY) : line + 1;
  }

  get text(): string {
    this.#text ??= this.#range
      ? (this.#source.part ?? this.#source.text).slice(this.start, this.end)
      : this.#raw.text();
    return this.#text;
  }

  /** The named ones. */
  get children(): TreeNode[] {
    this.#kind ??= kindNamed(String(this.#raw.kind()));
    this.#children ??= this.#kind.isLeaf
      ? []
      : this.#raw.namedChildren().map((raw) => new TreeNode(raw, this.#source, this));
    return this.#children;
  }

  field(name: string): TreeNode | undefined {
    this.#fields ??= new Map();
    if (!this.#fields.has(name)) {
      const id = this.#raw.field(name)?.id();
      const isIt = (child: TreeNode): boolean => {
        child.#id ??= child.#raw.id();
        return child.#id === id;
      };
      this.#fields.set(name, id === undefined ? undefined : this.children.find(isIt));
    }
    return this.#fields.get(name);
  }

  /** The children that have some of their code on these lines. */
  childrenOn(from: number, to: number): TreeNode[] {
    const { children } = this;
    let low = 0;
    let high = children.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((children[middle]?.endLine ?? 0) < from) low = middle + 1;
      else high = middle;
    }
    let end = low;
    while (end < children.length && (children[end]?.line ?? 0) <= to) end++;
    return children.slice(low, end);
  }

  holds(other: TreeNode): boolean {
    let node: TreeNode | undefined = other;
    while (node && node !== this) node = node.parent;
    return node === this;
  }
}
