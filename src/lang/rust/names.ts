import { choice } from "../clauses.ts";
import type { Names } from "../names.ts";
import type { Query } from "../query.ts";
import { wordSet } from "../syntax.ts";

const BUILT_INS = wordSet(`Box Default Err Ok Option Result Some String Vec drop From Into Iterator str char
  f32 f64 i8 i16 i32 i64 isize u8 u16 u32 u64 usize assert assert_eq assert_ne dbg debug_assert
  debug_assert_eq env eprint eprintln format matches panic print println todo unimplemented unreachable vec
  write writeln`);

/** A `use` nests its paths, so the segments are only known to stand in this order. */
const use = (segments: readonly string[]): Query => ({
  kind: "use_declaration",
  regex: `use (::)?${segments.join("\\b[^;]*\\b")}\\b`,
});

const isStandard = (module: string): boolean => /^(?:std|core|alloc)\b/.test(module);
const isOwn = (module: string): boolean => /^(?:crate|super|self)$/.test(module);

export const rustNames: Names = {
  separator: "::",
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
  importing: ({ module = "", owners, names }) =>
    use([module, ...owners, ...(names.length > 0 ? [choice(names)] : [])]),
  importKinds: ["use_declaration"],
  isBuiltIn: (name) => BUILT_INS.has(name),
  isStandard,
  holds({ module = "", path }, file) {
    const owner = path.slice(0, -1).findLast((segment) => /^[a-z]/.test(segment));
    return isOwn(module) && (owner === undefined || new RegExp(`/${owner}(?:\\.rs$|/)`).test(file));
  },
  manifests: /(?:^|\/)Cargo\.toml$/,
};
