import { posix } from "node:path";
import { parse } from "smol-toml";
import { z } from "zod";
import { nearestFile } from "../../files/folders.ts";
import type { Tree } from "../../files/tree.ts";
import { escaped } from "../clauses.ts";
import type { Query } from "../query.ts";
import { type Crossing, kinds, readManifest, SAME_NAME, type Sampled, wayDown } from "../templates-forms.ts";

const USE_LIST: Query = { kind: "use_list" };

/** A path or the start of one, as against a variable, or a later part of a path. */
const PATH: Query = {
  any: [
    { kind: "scoped_identifier" },
    { kind: "scoped_type_identifier" },
    {
      ...kinds("identifier", "crate", "super"),
      all: [
        {
          any: [
            {
              inside: {
                ...kinds("scoped_identifier", "scoped_type_identifier", "scoped_use_list", "use_as_clause"),
                field: "path",
              },
            },
            { inside: kinds("use_declaration", "use_list", "use_wildcard") },
            { inside: { kind: "extern_crate_declaration", field: "name" } },
          ],
        },
      ],
    },
  ],
};

const utilOf = (segments: readonly string[]): string => `is-${segments.join("-")}`;

/** Stands for any number of `super`s. */
const SUPER = "super";

/** `use a::{b::{c}}` may split a path anywhere, so each start of the path is a util that the next ones use. */
function utilsOf(segments: readonly string[]): [string, Query][] {
  const regexOf = (part: readonly string[]): string =>
    part.map((name) => (name === SUPER ? "(super::)*super" : escaped(name))).join("::");
  return segments.map((_, last) => {
    const start = segments.slice(0, last + 1);
    const splits = start.map((_, split): Query => {
      const regex = `^(::)?${regexOf(start.slice(split))}$`;
      if (split === 0)
        return { regex, not: { inside: { kind: "scoped_use_list", field: "list", stopBy: "end" } } };
      const head = { field: "path", matches: utilOf(start.slice(0, split)) };
      return { regex, inside: { ...USE_LIST, stopBy: USE_LIST, inside: { has: head } } };
    });
    return [utilOf(start), { matches: "path", any: splits }];
  });
}

export function rustImports(modules: readonly string[]): Sampled {
  const paths = [...new Set(modules)].map((module) => module.replaceAll("-", "_").split("::"));
  const first = paths[0]?.join("::") ?? "";
  const any = paths.map((segments) => ({ matches: utilOf(segments) }));
  return {
    rule: any.length > 1 ? { any } : { ...any[0] },
    utils: { path: PATH, ...Object.fromEntries(paths.flatMap(utilsOf)) },
    invalid: [
      ...paths.map((segments) => `use ${segments.join("::")};`),
      `use ${`${first}::member`.replace("::", "::{other, ")}};`,
      `fn f() {\n    ${first}::member();\n}`,
    ],
    valid: [`use ${first}x;`, `use other::{${first.split("::").at(-1)}};`],
    blindSpots: [
      "It does not see paths inside macros, nor those that start at a name which `use` brought in.",
    ],
  };
}

const named = z.object({ package: z.object({ name: z.string() }) });

async function pathsOf(crossing: Crossing, tree: Tree): Promise<string[]> {
  const { from, to } = crossing;
  const crateOf = async (folder: string): Promise<string> =>
    (await nearestFile(tree, `${folder}/`, "Cargo.toml"))?.folder ?? ".";
  const home = await crateOf(to);
  const inner = posix
    .relative(home, to)
    .replace(/^src(\/|$)/, "")
    .split("/")
    .filter(Boolean);
  if (home === (await crateOf(from)))
    return [["crate", ...inner].join("::"), [SUPER, ...wayDown(crossing)].join("::")];
  const manifest = await readManifest(tree, posix.join(home, "Cargo.toml"), parse);
  const name = named.safeParse(manifest).data?.package.name ?? posix.basename(home);
  return [[name, ...inner].join("::")];
}

export async function rustCrossings(all: readonly Crossing[], tree: Tree): Promise<Sampled> {
  const sampled = rustImports((await Promise.all(all.map((crossing) => pathsOf(crossing, tree)))).flat());
  return { ...sampled, blindSpots: [SAME_NAME, ...(sampled.blindSpots ?? [])] };
}
