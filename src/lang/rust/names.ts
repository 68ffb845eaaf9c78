import { anywhere, choice, hiddenBy, inScopeOf, named } from "../clauses.ts";
import { ALIAS, IMPORTED, type Import, type Names, namesAt, pathOf, type Target } from "../names.ts";
import type { Query } from "../query.ts";
import { wordSet } from "../syntax.ts";

const STATEMENT = /^[ \t]*(?:pub(?:\([^)]*\))? )?use ([\w\s:{},*]+);/gm;

const BUILT_INS = wordSet(`Box Default Err Ok Option Result Some String Vec drop From Into Iterator str char
  f32 f64 i8 i16 i32 i64 isize u8 u16 u32 u64 usize assert assert_eq assert_ne dbg debug_assert
  debug_assert_eq env eprint eprintln format matches panic print println todo unimplemented unreachable vec
  write writeln`);

/** Flattens `a::{b, c::{self, d as e}}`. */
function leavesOf(tree: string): Import[] {
  const leaves: Import[] = [];
  const prefixes: string[][] = [[]];
  for (const [, item = "", end] of tree.matchAll(/([^{},]*)([{},]|$)/g)) {
    const [written = "", alias] = item.trim().split(/\s+as\s+/);
    const own = written
      .split("::")
      .filter((part, index) => part && (part !== "self" || (index === 0 && prefixes.length === 1)));
    const segments = [...(prefixes.at(-1) ?? []), ...own];
    const [module, ...path] = segments;
    if (end === "{") prefixes.push(segments);
    else if (written && module && !written.endsWith("*"))
      leaves.push({ local: alias ?? path.at(-1) ?? module, module, path });
    if (end === "}") prefixes.pop();
  }
  return leaves;
}

/** A `use` nests its paths, so the segments are only known to stand in this order. */
const use = (segments: readonly string[]): Query => ({
  kind: "use_declaration",
  regex: `use (::)?${segments.join("\\b[^;]*\\b")}\\b`,
});

function binder(target: Target, covers: number): Query {
  const { module = "", owners } = target;
  const names = covers === 0 ? [module] : namesAt(target, covers - 1);
  const path = { field: "path", regex: `\\b${choice(names)}$` };
  const continues = { precedes: named("::", "as") };
  const leaf = {
    kind: "identifier",
    ...named(...names),
    pattern: IMPORTED,
    any: [
      { not: { any: [continues, { inside: { kind: "scoped_identifier", ...continues } }] } },
      { inside: anywhere({ kind: "scoped_use_list", has: path, all: [{ has: { has: { kind: "self" } } }] }) },
    ],
  };
  const renamed = { kind: "use_as_clause", has: path, all: [{ has: { field: "alias", pattern: IMPORTED } }] };
  return {
    ...use([module, ...owners.slice(0, Math.max(covers - 1, 0))]),
    has: anywhere(covers === 0 ? renamed : { any: [leaf, renamed] }),
  };
}

const isStandard = (module: string): boolean => /^(?:std|core|alloc)\b/.test(module);
const isOwn = (module: string): boolean => /^(?:crate|super|self)$/.test(module);

export const rustNames: Names = {
  separator: "::",
  imports: (text) => [...text.matchAll(STATEMENT)].flatMap(([, tree = ""]) => leavesOf(tree)),
  print: ({ local, module, path }) =>
    `use ${[module, ...path].join("::")}${local === (path.at(-1) ?? module) ? "" : ` as ${local}`};`,
  needed({ local, module, path }) {
    const name = path.at(-1);
    return {
      module: [module, ...path.slice(0, -1)].join("::"),
      ...(name && { name }),
      ...(local !== (name ?? module) && { as: local }),
    };
  },
  unimported: ([first = "", ...path]) =>
    path.length > 0 && /^[a-z]/.test(first) && !BUILT_INS.has(first)
      ? { module: first, path }
      : { path: [first, ...path] },
  ways(target) {
    const { module = "" } = target;
    const path = pathOf(target);
    // A method of a type cannot be imported, and nobody renames `std` or `crate`.
    const typeAt = path.findIndex((segment) => /^[A-Z]/.test(segment));
    const last = typeAt < 0 ? path.length : typeAt + 1;
    const first = isStandard(module) || isOwn(module) ? 1 : 0;
    return [
      { head: module, covers: 0, local: module },
      ...Array.from({ length: last + 1 - first }, (_, index) => ({
        head: IMPORTED,
        covers: first + index,
        clause: inScopeOf(binder(target, first + index)),
        local: ALIAS,
        sample: { local: ALIAS, module, path: path.slice(0, first + index) },
      })),
    ];
  },
  importing: ({ module = "", owners, names }) =>
    use([module, ...owners, ...(names.length > 0 ? [choice(names)] : [])]),
  importKinds: ["use_declaration"],
  shadowed: (name) => hiddenBy(name, { kind: "let_declaration", has: { field: "pattern", ...name } }),
  isBuiltIn: (name) => BUILT_INS.has(name),
  isStandard,
  holds({ module = "", path }, file) {
    const owner = path.slice(0, -1).findLast((segment) => /^[a-z]/.test(segment));
    return isOwn(module) && (owner === undefined || new RegExp(`/${owner}(?:\\.rs$|/)`).test(file));
  },
  manifests: /(?:^|\/)Cargo\.toml$/,
};
