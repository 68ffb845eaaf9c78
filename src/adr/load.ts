import { posix } from "node:path";
import type { AdrConfig } from "../config/adr.ts";
import { Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { isDocument } from "./markup/names.ts";
import { type Adr, isReadable, readAdr, unreadable } from "./read.ts";
import { hasTemplateName } from "./template.ts";

const templates = new WeakMap<Tree, string[]>();

/**
 * Reads a record against the nearest template, whose prompts may look like any other prose.
 * A fault of the file is returned; a tree that cannot be read throws.
 */
export async function loadAdr(tree: Tree, path: string, config: AdrConfig): Promise<Adr | Failure> {
  const text = await readText(tree, path);
  if (text === undefined) return new Failure(`${path} is not a file of this repository. Check the path.`);
  if (!isReadable(text)) return unreadable(path);
  const all =
    templates.get(tree) ??
    (await tree.paths()).filter((other) => isDocument(other) && hasTemplateName(other));
  templates.set(tree, all);
  const [nearest] = all
    .filter((other) => other !== path && isAbove(other, path))
    .sort((a, b) => b.split("/").length - a.split("/").length || a.length - b.length);
  if (nearest === undefined) return readAdr(text, path, config);
  const template = (await readText(tree, nearest)) ?? "";
  return readAdr(text, path, config, isReadable(template) ? readAdr(template, nearest, config) : undefined);
}

/** `adr-tools` keeps its template in a folder of its own, beside the records. */
function isAbove(template: string, record: string): boolean {
  return record.startsWith(`${posix.dirname(template).replace(/\/templates?$/, "")}/`);
}
