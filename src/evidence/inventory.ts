import { readText } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import type { Outline } from "../history/outline.ts";
import { declaredIn } from "../history/words.ts";
import { escaped } from "../lang/clauses.ts";
import { type Import, lastOf, type Origin } from "../lang/names.ts";
import { docComment } from "../lang/prose.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import { onceEach } from "../once.ts";
import { outlinesOf, pathsIn } from "./sites.ts";
import type { Snapshot } from "./snapshot.ts";

/** Whose a name is: a library's, the repository's own, or nobody's any more. */
export type Ownership = "library" | "own" | "gone";

type File = readonly [path: string, text: string];

const WRAPPER_LINES = 40;

/** What exists in one language of a repository, as far as its text tells. */
export class Inventory {
  readonly syntax: Syntax;
  readonly files: readonly File[];
  readonly imports: Import[] = [];
  readonly #everDeclared = new Set<string>();
  /** By name: the texts of the files that declare it. */
  readonly #declared = new Map<string, string[]>();
  readonly #words: ReadonlySet<string>;
  readonly #modules: ReadonlySet<string>;
  readonly #byLocal: ReadonlyMap<string, Import[]>;
  readonly #manifests: string;
  readonly #addresses = new Map<string, string>();
  readonly #ownerships = new Map<string, Ownership>();
  readonly #holders = new Map<string, File[]>();

  constructor(
    syntax: Syntax,
    { sources, history }: Snapshot,
    outlines: Iterable<Outline>,
    manifests: string,
  ) {
    this.syntax = syntax;
    this.#manifests = manifests;
    this.files = [...sources].filter(([path]) => syntaxOfPath(path) === syntax);
    for (const [, text] of this.files)
      for (const name of declaredIn(syntax, text))
        this.#declared.get(name)?.push(text) ?? this.#declared.set(name, [text]);
    for (const { changes } of history.commits)
      for (const { path, declared } of changes)
        if (declared.length > 0 && syntaxOfPath(path) === syntax)
          for (const name of declared) this.#everDeclared.add(name);
    const anchors = new Set<string>();
    for (const { imports, uses } of outlines) {
      this.imports.push(...imports);
      for (const key of Object.keys(uses)) anchors.add(key);
    }
    const used = [...anchors].flatMap((key) => key.replace(/^\w+ /, "").match(/[\w$]+/g) ?? []);
    this.#words = new Set([...used, ...this.#declared.keys(), ...this.imports.map(({ local }) => local)]);
    this.#byLocal = groupBy(this.imports, ({ local }) => local);
    this.#modules = new Set(this.imports.map(({ module }) => module));
  }

  /** Whether a name that is not imported can only be a parameter or a local variable. */
  isLocal(name: string): boolean {
    const { names, nodes } = this.syntax;
    const mayBeOuter = names.isAmbient || nodes.hasBareCalls || names.isBuiltIn(name);
    return /^[a-z]\w*$/.test(name) && !mayBeOuter && !this.#declared.has(name);
  }

  /** Whether the repository once declared the name, and does so no more. */
  hasRemoved(name: string): boolean {
    return this.#everDeclared.has(name) && !this.#declared.has(name);
  }

  /** Whether a function of the repository's own calls another, or names it in its comment, as a wrapper does. */
  wraps(wrapper: string, name: string): boolean {
    const word = new RegExp(`(?<![\\w$])${escaped(name)}(?![\\w$])`);
    return (this.#declared.get(wrapper) ?? []).slice(0, 3).some((text) => {
      const doc = docComment(text, wrapper);
      const [head = "", ...rest] = doc ? text.split("\n").slice(doc.line - 1, doc.line + WRAPPER_LINES) : [];
      const indent = head.search(/\S/);
      const end = rest.findIndex((line) => line.search(/[^\s)]/) === indent);
      return word.test(`${doc?.text}\n${rest.slice(0, end < 0 ? undefined : end).join("\n")}`);
    });
  }

  /** How today's code imports what an older file did. The repository's own names move from module to module. */
  importToday(old: Import): Import {
    const namesakes = this.#byLocal.get(old.local) ?? [];
    if (namesakes.some(({ module }) => module === old.module)) return old;
    // Hosts do not mind the case of an owner's name, so projects change it.
    const respelt = namesakes.find(({ module }) => module.toLowerCase() === old.module.toLowerCase());
    if (respelt) return respelt;
    const isOwn =
      old.module.startsWith("/") ||
      this.#declared.has(old.local) ||
      this.addressOf(old.module) !== old.module;
    const moved = isOwn ? namesakes.find(({ path }) => path.at(-1) === old.path.at(-1)) : undefined;
    return moved ?? { ...old, module: this.addressOf(old.module) };
  }

  /** `isGuess` tells that the name is all that is known, so that it may be any library's. */
  ownershipOf(origin: Origin, isGuess = false): Ownership {
    const key = `${isGuess} ${origin.module} ${origin.path.join(" ")}`;
    const ownership = this.#ownerships.get(key) ?? this.#ownershipOf(origin, isGuess);
    this.#ownerships.set(key, ownership);
    return ownership;
  }

  #ownershipOf({ module, path }: Origin, isGuess: boolean): Ownership {
    const { names } = this.syntax;
    const [root = "", last] = [path[0], path.findLast((part) => part !== "*")];
    if (last && names.dropped?.has(last)) return "gone";
    if (module !== undefined)
      return names.isStandard(module) ? "library" : this.#ofMember(module, path, last);
    if (!last || names.isBuiltIn(root)) return "library";
    if (names.isAmbient && root && !this.#everDeclared.has(root) && !this.#declared.has(root))
      return "library";
    if (root !== "" && root !== last) return this.#words.has(root) && this.#words.has(last) ? "own" : "gone";
    if (this.#declared.has(last)) return "own";
    // A name that the repository never declared comes from a library, which has it whether or not it is used.
    if (!this.#everDeclared.has(last) && (root === "" || isGuess)) return "library";
    return this.#words.has(last) ? (root === "" ? "library" : "own") : "gone";
  }

  /** How today's code imports a module of the repository's own, whose address changes when the repository moves. */
  addressOf(module: string): string {
    if (!module.includes("/") || module.startsWith("/") || this.#modules.has(module)) return module;
    const known = this.#addresses.get(module);
    if (known) return known;
    const [file] = this.#holdersOf({ module, path: [] })[0] ?? [];
    const holds = (other: string): boolean =>
      file !== undefined && this.syntax.names.holds({ module: other, path: [] }, file);
    const address = [...this.#modules].find(holds) ?? module;
    this.#addresses.set(module, address);
    return address;
  }

  #holdersOf(origin: Origin): File[] {
    const { module, path } = origin;
    const key = `${module} ${path.slice(0, -1)} ${/^[A-Z]/.test(path[0] ?? "") ? path[0] : ""}`;
    const own =
      this.#holders.get(key) ?? this.files.filter(([file]) => this.syntax.names.holds(origin, file));
    this.#holders.set(key, own);
    return own;
  }

  /** Whether the manifests name a project as the repository's own, or as a dependency. */
  readonly #listingOf = onceEach((name: string) => {
    const project = escaped(name);
    const isOwn = new RegExp(
      `^(?:module |name = "|\\s*"name": ")${project.replaceAll("_", "[_-]")}(?![\\w-])`,
      "m",
    ).test(this.#manifests);
    const isListed =
      !isOwn &&
      new RegExp(`(?<![\\w./-])${project.replaceAll("_", "[_-]")}(?![\\w-])`, "i").test(this.#manifests);
    return { isOwn, isListed };
  });

  #ofMember(module: string, path: string[], last: string | undefined): Ownership {
    const { names } = this.syntax;
    const { isOwn, isListed } = this.#listingOf(module.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/, "$1"));
    // A dependency may end in the name of one of the repository's own folders.
    const isForeign = isListed && module.includes("/") && !module.startsWith("/");
    // The file may be named by all of the path but its last name, or by less where that is a member of a member.
    for (let length = Math.max(path.length, 1); length > 0 && !isForeign; length--) {
      const own = this.#holdersOf({ module, path: path.slice(0, length) });
      const name = path[length - 1] ?? "*";
      if (own.length === 0) continue;
      if (this.addressOf(module) !== module) return "gone";
      const word = new RegExp(`(?:(?<![\\w$.])|exports\\.)${escaped(name)}(?![\\w$])`);
      const isThere =
        name === "*" ||
        own.some(([, text]) => word.test(text) || /\bimport \*|export \*|pub use /.test(text));
      return isThere && path.slice(length - 1).every((part) => part === "*" || this.#words.has(part))
        ? "own"
        : "gone";
    }
    const isKnown = (name: string): boolean => !this.#everDeclared.has(name) || this.#words.has(name);
    if (module.startsWith("/"))
      return last &&
        this.#declared.has(last) &&
        this.imports.some((one) => lastOf(one.module) === lastOf(module))
        ? "own"
        : "gone";
    const isUsed = this.#modules.has(module) || (names.separator !== "." && this.#words.has(module));
    if (!(isUsed || isListed) || !path.every(isKnown)) return "gone";
    return !isOwn ? "library" : !last || this.#words.has(last) ? "own" : "gone";
  }
}

const inventories = new WeakMap<Snapshot, Map<Syntax, Inventory>>();

export async function inventoryOf(syntax: Syntax, snapshot: Snapshot): Promise<Inventory> {
  const own = inventories.get(snapshot) ?? new Map<Syntax, Inventory>();
  const known = own.get(syntax);
  if (known) return known;
  const { tree } = snapshot;
  const paths = (await tree.paths()).filter(
    (path) => syntax.names.manifests.test(path) && !path.includes("node_modules/"),
  );
  const inventory = new Inventory(
    syntax,
    snapshot,
    (await outlinesOf(snapshot, pathsIn(snapshot, syntax))).values(),
    (await Promise.all(paths.map((path) => readText(tree, path)))).join("\n"),
  );
  inventories.set(snapshot, own.set(syntax, inventory));
  return inventory;
}
