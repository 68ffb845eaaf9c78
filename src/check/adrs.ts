import { findAdrFolders, isIndex } from "../adr/folders.ts";
import { readText } from "../files/tree.ts";
import type { Rule } from "../rule/rule.ts";
import type { Project } from "./project.ts";

/** Rule id → its ADR: the one in `metadata.adr`, or else the latest that has the id in backticks. */
export async function adrsOf(
  { tree, config }: Project,
  rules: readonly Rule[],
): Promise<Map<string, string>> {
  const adrs = new Map<string, string>();
  const unlinked: string[] = [];
  for (const { id, documents } of rules) {
    const adr = documents.map(({ metadata }) => metadata?.adr).find(Boolean);
    if (adr) adrs.set(id, adr);
    else unlinked.push(id);
  }
  if (unlinked.length === 0) return adrs;
  const { holds } = await findAdrFolders(tree, config.adr);
  for (const path of (await tree.paths()).filter((each) => holds(each) && !isIndex(each))) {
    const text = (await readText(tree, path)) ?? "";
    for (const id of unlinked) if (text.includes(`\`${id}\``)) adrs.set(id, path);
  }
  return adrs;
}
