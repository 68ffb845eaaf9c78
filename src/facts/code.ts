import { parse } from "../engine/engine.ts";
import { isTooDeep, mayBeTooDeep } from "../engine/nesting.ts";
import type { Dialect } from "../lang/language.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { identify } from "./identify.ts";
import { importsIn } from "./imports.ts";
import { Nearby } from "./nearby.ts";
import { type Excerpt, TreeNode } from "./node.ts";
import { type Host, Site } from "./site.ts";

/** A search for imports walks the whole tree, so their words do not count in a comment or a string, or as a member. */
const MAY_IMPORT =
  /\b(?:(?:require|await import)\(|(?:import|use)\b(?!\.)(?<!\.use|(?:\/\/|["'`]|[*#] ).{0,200}))/;

/** A text with its tree. Only the parts of it that are asked for are looked at. */
export class Code implements Host {
  readonly syntax: Syntax;
  readonly path: string;
  readonly text: string;
  readonly imports: readonly Import[];
  readonly nearby: Nearby;
  /** Beyond the limit on nesting, so that reading its sites might take for ever. */
  readonly isTooDeep: () => boolean;
  readonly #root: TreeNode;
  readonly #onLines = new Map<string, readonly Site[]>();
  readonly #sites = new Map<TreeNode, Site>();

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
    this.imports = MAY_IMPORT.test(part) ? [...imported, ...importsIn(root, path)] : imported;
    this.nearby = new Nearby(text, syntax.nodes.hasBareCalls);
    this.isTooDeep = () => mayBeTooDeep(part) && isTooDeep(root);
    this.#root = new TreeNode(root, excerpt);
  }

  /** The site that a node is, unless it is none or only a part of one, as a callee is. */
  siteOf(node: TreeNode): Site | undefined {
    let site = this.#sites.get(node);
    const found = site ? undefined : identify(this, node);
    if (found) {
      site = new Site(this, node, found);
      this.#sites.set(node, site);
    }
    return site;
  }

  /** Every site, each before those within it. */
  get sites(): Site[] {
    return this.#sitesOf(this.#nodesOn());
  }

  /** The sites that have some of their code on these lines. */
  sitesOn(from: number, to: number): readonly Site[] {
    const key = `${from} ${to}`;
    const sites = this.#onLines.get(key) ?? this.#sitesOf(this.#nodesOn(from, to));
    this.#onLines.set(key, sites);
    return sites;
  }

  /** Whether the parser stumbled on these lines, or over something that holds them. */
  isBrokenOn(from: number, to: number): boolean {
    return this.#nodesOn(from, to).some(({ kind }) => kind === "ERROR");
  }

  /** Whether something lies wholly on these lines that is no comment, import or text that stands by itself. */
  hasCodeOn(from: number, to: number): boolean {
    const { nodes, names } = this.syntax;
    const isProse = (node: TreeNode): boolean =>
      nodes.comments.includes(node.kind) ||
      names.importKinds.includes(node.kind) ||
      (node.kind === nodes.statement && /^\w?["']/.test(node.text) && /["'];?$/.test(node.text));
    const isInProse = (node?: TreeNode): boolean =>
      node !== undefined && (isProse(node) || isInProse(node.parent));
    return this.#nodesOn(from, to).some(
      (node) => node.line >= from && node.endLine <= to && node.parent && !isInProse(node),
    );
  }

  #sitesOf(nodes: readonly TreeNode[]): Site[] {
    return nodes.map((node) => this.siteOf(node)).filter((site) => site !== undefined);
  }

  /** Each node that is looked at costs several calls into the engine, and a third of them are in `a.b` or in a string. */
  #hasNoSitesWithin(node: TreeNode): boolean {
    const { kind } = node;
    const { nodes, names } = this.syntax;
    if (nodes.members[kind]) return /^\w+\.\w+$/.test(node.text);
    if (nodes.sorts.string?.includes(kind)) return !/[{$]/.test(node.text);
    return names.importKinds.includes(kind);
  }

  /** Without lines, every node that may be a site. */
  #nodesOn(from?: number, to = 0): TreeNode[] {
    const found: TreeNode[] = [];
    const pending = [this.#root];
    // What lies wholly on the lines needs no asking where its children are. That holds for the pending ones from here on.
    let inside = from === undefined ? 0 : Number.POSITIVE_INFINITY;
    for (let node = pending.pop(); node; node = pending.pop()) {
      found.push(node);
      if (pending.length < inside)
        inside = node.line >= (from ?? 0) && node.endLine <= to ? pending.length : Number.POSITIVE_INFINITY;
      if (this.#hasNoSitesWithin(node)) continue;
      const children = pending.length >= inside ? node.children : node.childrenOn(from ?? 0, to);
      for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] ?? node);
    }
    return found;
  }
}
