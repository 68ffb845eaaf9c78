import type { Import } from "./names.ts";
import type { Scopes } from "./scopes.ts";
import type { Members, Shape, Term } from "./terms.ts";

/** What a table of types may ask of a syntax tree. The engine's nodes fit it. */
export interface TypedNode {
  id(): number;
  kind(): string | number;
  text(): string;
  field(name: string): TypedNode | null;
  fieldChildren(name: string): TypedNode[];
  children(): TypedNode[];
  namedChildren(): TypedNode[];
  parent(): TypedNode | null;
  ancestors(): TypedNode[];
  prev(): TypedNode | null;
}

type Maybe = TypedNode | null | undefined;

/** Turns the nodes of one file into terms. What is absent or not understood is unknown. */
export interface Reader {
  /** The file's folder from the root, as `/a/b`. */
  folder: string;
  value(node: Maybe): Term;
  /** A value of the type that the node spells. */
  type(node: Maybe): Term;
  /** What the file binds to a name where the node stands, if it binds anything. */
  bound(name: string, at: TypedNode, space?: string): Term | undefined;
  /** What an identifier refers to. */
  name(identifier: TypedNode, space?: string): Term;
  /** The type that a node of the table's `shapes` declares. */
  declared(node: TypedNode): Term;
  /** The names that a scope declares. */
  namesIn(scope: Maybe): Members;
  /** The nodes of these kinds within a node. */
  find(node: Maybe, ...kinds: string[]): TypedNode[];
}

/** By the kind of node. */
export type Readings<Result> = Record<string, (node: TypedNode, read: Reader) => Result>;

/** One name of a node that declares some. */
export interface Declaration {
  binder: TypedNode;
  name: TypedNode;
  /** Where the name is used, if that is asked. */
  use?: TypedNode;
}

/** Within a region, a variable is of the class that an expression names. */
export interface Guard {
  name: string;
  region: Maybe;
  type: Maybe;
}

/** Members that are declared apart from their type. `name` is the type's, without a qualifier. */
export interface Extension extends Shape {
  of: Term;
}

/** What a file says of itself as a whole. */
export interface Heading {
  package?: string;
  /** What others can import, where that is not all of its names. */
  exports?: Members;
  /** The modules whose names it exports too. */
  forwards?: Term[];
}

/** The repository's files. The root folder is `.`. */
export interface Files {
  has(path: string): boolean;
  /** Those with this last part. */
  named(name: string): readonly string[];
  inFolder(folder: string): readonly string[];
  /** Those with the extension whose text matches: in a folder, or with `isDeep` anywhere below it. */
  search(folder: string, extension: string, regex: string, isDeep?: boolean): readonly string[];
  /** What a parser makes of a file's text. It is asked only once. */
  parsed<Value>(path: string, parse: (text: string) => Value): Value;
}

/** Where one language keeps things. `from` is the path of the file that asks. */
export interface Layout {
  /** The files of a module in which a name may be declared. One that nothing imports starts with `GLOBAL`. */
  declaring(name: string, module: readonly string[], from: string, files: Files): readonly string[];
  /** The same for the package of `from`, whose names need no import. */
  neighbours?(name: string, from: string, files: Files): readonly string[];
  /** The files that may add members to a type of `from`. */
  extending?(name: string, from: string, files: Files): readonly string[];
  /** The ways to spell the module that a file is. */
  modulesOf(path: string, files: Files): string[];
}

/** How one language declares types. */
export interface Typing {
  scopes: Scopes;
  values: Readings<Term>;
  types: Readings<Term>;
  /** By the kind of the binder: what it gives to a name. */
  declarations: Record<string, (declaration: Declaration, read: Reader) => Term>;
  /** Where a variable can be given values of any type: the type that a declaration states, if it states one. */
  stated?(declaration: Declaration, read: Reader): Term | undefined;
  /** The kind of node that gives a declared variable another value, from its `right` to its `left`. */
  assignment?: string;
  /** Whether the top of a file may give one name several meanings in turn. */
  runsInOrder?: boolean;
  /** By the kind of a node that tests something: the variables whose types the test shows. */
  guards?: Readings<Guard[]>;
  shapes: Readings<Shape | undefined>;
  extensions?: Readings<Extension>;
  heading?(root: TypedNode, read: Reader): Heading;
  imported(one: Import, statement: TypedNode, read: Reader): Term;
  /** Whether others can import what a file imports. */
  passesImportsOn?: boolean;
  /** Whether a name that nothing declares may be a module's. */
  hasRoots?: boolean;
  /** The module of the built-in names. */
  implicit?: string[];
  /** Kind → the field that names a node which `values` reads, as `close` names `a.close`. */
  naming: Record<string, string>;
  isDeprecated(declaration: TypedNode): boolean;
  /** The type that calling something from outside the repository gives, where its name tells. */
  constructed?(segments: readonly string[]): readonly string[] | undefined;
  /** The names of the types that an async function returns, and of those that stand for an error. */
  promises: readonly string[];
  errors: readonly string[];
  /** Declares, in the language itself, what is known of its library. All types have the members of `Anything`. */
  prelude: string;
  layout: Layout;
  /** A file's code with a variable of a type that all of it sees. */
  sample(code: string, name: string, type: string): string;
}

export const kindOf = (node: Maybe): string => String(node?.kind());

/** The named children, without comments. */
export const partsOf = (node: Maybe): TypedNode[] =>
  node?.namedChildren().filter((child) => !kindOf(child).endsWith("comment")) ?? [];

export const partOfKind = (node: Maybe, ...kinds: string[]): TypedNode | undefined =>
  node?.children().find((child) => kinds.includes(kindOf(child)));

export const placeAmong = (nodes: readonly TypedNode[], node: Maybe): number =>
  nodes.findIndex((each) => each.id() === node?.id());

/** Counts commas, since a list such as `[, b]` may leave a place empty. */
export const placeInList = (list: TypedNode, node: TypedNode): number =>
  list
    .children()
    .slice(0, placeAmong(list.children(), node))
    .filter((each) => kindOf(each) === ",").length;

export const around = (node: TypedNode, ...kinds: string[]): TypedNode | undefined =>
  node.ancestors().find((each) => kinds.includes(kindOf(each)));

export const textAt = (node: Maybe, field: string): string => node?.field(field)?.text() ?? "";

/** The same reading for each of the kinds, which are given with spaces between them. */
export const forKinds = <Reading>(kinds: string, reading: Reading): Record<string, Reading> =>
  Object.fromEntries(kinds.split(" ").map((kind) => [kind, reading]));

/** The text of the comments and attributes that stand right before a node. */
export function preambleOf(node: Maybe, kinds = /comment$/): string {
  const texts: string[] = [];
  for (let above = node?.prev(); above && kinds.test(kindOf(above)); above = above.prev())
    texts.unshift(above.text());
  return texts.join("\n");
}
