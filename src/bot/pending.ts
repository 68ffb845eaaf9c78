import { findAdrFolders } from "../adr/folders.ts";
import { type Branch, type Lead, leadOver, textAt } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import type { Proposal, TextFile } from "../mine/proposal.ts";
import { baselinePath, fixturesPath, rulePath } from "../rule/paths.ts";
import { type Authorship, authorshipOf } from "./branch.ts";
import type { Checkout } from "./checkout.ts";

/** A proposal as its branch has it now, with whatever people have changed. It is data, and is never run. */
export interface Pending {
  id: string;
  branch: Branch;
  files: Omit<Proposal["files"], "baseline"> & { baseline?: TextFile };
  changes: Lead["files"];
  authorship?: Authorship;
}

/** Nothing where the branch no longer has the rule, its fixtures and an ADR. */
export async function readPending(
  github: GitHub,
  { tree, config }: Checkout,
  base: string,
  id: string,
  branch: Branch,
): Promise<Pending | undefined> {
  const read = async (path: string): Promise<TextFile | undefined> => {
    const content = await textAt(github, branch.head, path);
    return content === undefined ? undefined : { path, content };
  };
  const lead = await leadOver(github, base, branch.head);
  const rule = await read(rulePath(id));
  const tests = await read(fixturesPath(id));
  if (!lead || !rule || !tests) return undefined;
  const { holds } = await findAdrFolders(tree, config.adr);
  const added = lead.files.filter(({ isNew }) => isNew).map(({ path }) => path);
  const adrPath = added.find((path) => holds(path) && rule.content.includes(path)) ?? added.find(holds);
  const adr = adrPath && (await read(adrPath));
  if (!adr) return undefined;
  const files = { rule, tests, adr, baseline: await read(baselinePath(id)) };
  return { id, branch, files, changes: lead.files, authorship: authorshipOf(lead.messages) };
}
