import { findAdrFolders, isIndex } from "../adr/folders.ts";
import { isDocument } from "../adr/markup/names.ts";
import { readText } from "../files/tree.ts";
import type { Rule } from "../rule/rule.ts";
import type { Project } from "./project.ts";

/** Rule id → its ADR: the one in `metadata.adr`, or else the latest that has the id in backticks. */
export async function adrsOf(
  { tree, config }: Pick<Project, "tree" | "config">,
  rules: readonly Rule[],
): Promise<Map<string, string>> {
  const adrs = new Map<string, string>();
  const unlinked = new Set<string>();
  for (const { id, documents } of rules) {
    const adr = documents.map(({ metadata }) => metadata?.adr).find(Boolean);
    if (adr) adrs.set(id, adr);
    else unlinked.add(id);
  }
  if (unlinked.size === 0) return adrs;
  const pages = (await tree.paths()).filter(isDocument);
  const { holds } = await findAdrFolders({ ...tree, paths: async () => pages }, config.adr);
  for (const path of pages.filter((each) => holds(each) && !isIndex(each))) {
    const spans = ((await readText(tree, path)) ?? "").split("`").slice(1, -1);
    for (const id of spans) if (unlinked.has(id)) adrs.set(id, path);
  }
  return adrs;
}
