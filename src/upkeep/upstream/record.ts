import { z } from "zod";
import { slugOf } from "../../adr/name.ts";
import { Failure } from "../../failure.ts";
import { readStrictly, type Tree } from "../../files/tree.ts";
import { validate } from "../../files/yaml.ts";
import { addressOf } from "../../gate/pull.ts";
import type { TextFile } from "../../mine/proposal.ts";
import { UPSTREAM_FOLDER } from "../../rule/paths.ts";

/** An id that can name a file on every system. */
export const PLAIN_ID = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,99}$/u;

const copySchema = z.object({ id: z.string().regex(PLAIN_ID), rule: z.string(), tests: z.string() });

const schema = z.object({
  version: z.literal(1, {
    error: "a newer linter-miner wrote this, or it is no record. Upgrade, or restore it.",
  }),
  url: z.string(),
  ref: z.string().optional(),
  commit: z.string().regex(/^[\da-f]{40,64}$/),
  date: z.iso.date(),
  rules: z.array(copySchema),
});

/** A rule and its fixtures as the other repository wrote them. Local edits are told apart by it. */
export type Copy = z.output<typeof copySchema>;

/** What was taken from one other repository. `name` is that of its file. */
export type Upstream = Omit<z.output<typeof schema>, "version"> & { name: string };

export const recordPathOf = (name: string): string => `${UPSTREAM_FOLDER}/${name}.json`;

export async function readUpstreams(tree: Tree): Promise<Upstream[]> {
  const upstreams: Upstream[] = [];
  for (const path of await tree.paths()) {
    const name = path.slice(UPSTREAM_FOLDER.length + 1, -".json".length);
    if (path === recordPathOf(name))
      upstreams.push(parseUpstream((await readStrictly(tree, path)) ?? "", name));
  }
  return upstreams;
}

export function parseUpstream(text: string, name: string): Upstream {
  const path = recordPathOf(name);
  try {
    return { ...validate(schema, JSON.parse(text), path), name };
  } catch (error) {
    throw error instanceof SyntaxError
      ? new Failure(`${path} is not valid JSON. Restore it from git.`)
      : error;
  }
}

export function recordOf({ name, url, ref, commit, date, rules }: Upstream): TextFile {
  const content = `${JSON.stringify({ version: 1, url, ref, commit, date, rules }, null, 2)}\n`;
  return { path: recordPathOf(name), content };
}

/** The name of the record for this URL. Its spellings for HTTPS and for SSH have the same. */
export function nameFor(url: string, upstreams: readonly Upstream[]): string {
  const known = upstreams.find((upstream) => addressOf(upstream.url) === addressOf(url));
  if (known) return known.name;
  const stem = slugOf(shortNameOf(url));
  let name = stem;
  for (let copy = 2; upstreams.some((upstream) => upstream.name === name); copy++) name = `${stem}-${copy}`;
  return name;
}

/** What people call the repository, such as `acme/rules`. */
export const shortNameOf = (url: string): string => addressOf(url).split("/").slice(-2).join("/");
