import { parse } from "../engine/engine.ts";
import type { Dialect } from "../lang/language.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { identify } from "./identify.ts";
import { importsIn } from "./imports.ts";
import { Nearby } from "./nearby.ts";
import { type Excerpt, TreeNode } from "./node.ts";
import { type Host, Site } from "./site.ts";

/** A text with its tree. Only the parts of it that are asked for are looked at. */
export class Code implements Host {
  readonly syntax: Syntax;
  readonly path: string;
  readonly text: string;
  readonly imports: readonly Import[];
  readonly nearby: Nearby;
  readonly #root: TreeNode;
  readonly #sites = new Map<TreeNode, Site | undefined>();

  /** `imported` are the imports that an excerpt leaves out. */
  constructor(
    syntax: Syntax,
    dialect: Dialect,
    path: string,
    source: string | Excerpt,
    imported: readonly Import[] = [],
  ) {
    const excerpt = typeof source === "string" ? { text: source } : source;
    const { text, part = text } = excerpt;
    const root = parse(dialect, part);
    this.syntax = syntax;
    this.path = path;
    this.text = text;
    this.imports = /\b(?:import|use|require)\b/.test(part)
      ? [...imported, ...importsIn(root, path)]
      : imported;
    this.nearby = new Nearby(text);
    this.#root = new TreeNode(root, excerpt);
  }

  /** The site that a node is, unless it is none or only a part of one, as a callee is. */
  siteOf(node: TreeNode): Site | undefined {
    if (!this.#sites.has(node)) {
      const found = identify(this, node);
      this.#sites.set(node, found && new Site(this, node, found));
    }
    return this.#sites.get(node);
  }

  /** Every site, each before those within it. */
  get sites(): Site[] {
    return this.#walk(({ children }) => children).flatMap((node) => this.siteOf(node) ?? []);
  }

  /** The sites that have some of their code on these lines. */
  sitesOn(from: number, to: number): Site[] {
    return this.#nodesOn(from, to).flatMap((node) => this.siteOf(node) ?? []);
  }

  /** Whether the parser stumbled on these lines, or over something that holds them. */
  isBrokenOn(from: number, to: number): boolean {
    return this.#nodesOn(from, to).some(({ kind }) => kind === "ERROR");
  }

  #nodesOn(from: number, to: number): TreeNode[] {
    // What lies wholly on the lines needs no asking where its children are.
    const inside = new Set<TreeNode>();
    return this.#walk((node) => {
      if (!inside.has(node) && (node.line < from || node.endLine > to)) return node.childrenOn(from, to);
      for (const child of node.children) inside.add(child);
      return node.children;
    });
  }

  #walk(childrenOf: (node: TreeNode) => readonly TreeNode[]): TreeNode[] {
    const found: TreeNode[] = [];
    const pending = [this.#root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      found.push(node);
      if (this.syntax.names.importKinds.includes(node.kind)) continue;
      const children = childrenOf(node);
      for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] ?? node);
    }
    return found;
  }
}
