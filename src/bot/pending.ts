import { posix } from "node:path";
import { findAdrFolders } from "../adr/folders.ts";
import type { Proposal, TextFile } from "../mine/proposal.ts";
import { baselinePath, fixturesPath, rulePath } from "../rule/paths.ts";
import { isRulePath } from "../rule/read.ts";
import type { Authorship } from "./branch.ts";
import type { Content, Run } from "./wanted.ts";

/** A proposal as its branch has it now. */
export interface Pending {
  id: string;
  files: Omit<Proposal["files"], "baseline"> & { baseline?: TextFile };
  authorship?: Authorship;
}

/** Nothing where the branch no longer has the rule, its fixtures and an ADR. */
export async function readPending(
  { survey, checkout: { tree, config } }: Run,
  id: string,
  branch: string,
): Promise<Pending | undefined> {
  const work = await survey.workOn(branch);
  const read = async (path: string): Promise<TextFile | undefined> => {
    const content = await work?.read(path);
    return content === undefined ? undefined : { path, content };
  };
  const rule = await read(rulePath(id));
  const tests = await read(fixturesPath(id));
  if (!work || !rule || !tests) return undefined;
  const { holds } = await findAdrFolders(tree, config.adr);
  const added = work.changes.filter(({ isNew }) => isNew).map(({ path }) => path);
  const adrPath = added.find((path) => holds(path) && rule.content.includes(path)) ?? added.find(holds);
  const adr = adrPath && (await read(adrPath));
  if (!adr) return undefined;
  return {
    id,
    files: { rule, tests, adr, baseline: await read(baselinePath(id)) },
    authorship: work.authorship,
  };
}

/** What gives a pending proposal these files. A baseline that a person changed stays, and `remark` then says so. */
export function revisedFiles(
  { files: old, authorship }: Pending,
  files: Proposal["files"],
): { files: Content["files"]; remark?: string } {
  const isTheirs = (file?: TextFile): boolean => !file || !authorship?.wrote(file);
  const keepsBaseline = isTheirs(old.baseline) && old.baseline?.content !== files.baseline.content;
  const next = { ...files, baseline: keepsBaseline ? old.baseline : files.baseline };
  const written = (["rule", "tests", "baseline", "adr"] as const).flatMap((key) =>
    next[key] ? { ...next[key], isTheirs: isTheirs(old[key]) } : [],
  );
  const removed = old.adr.path === files.adr.path ? [] : [{ path: old.adr.path, content: null }];
  return {
    files: [...written, ...removed],
    remark: keepsBaseline
      ? "A person changed its baseline, so that stays. Run `linter-miner check --update-baseline` on the branch."
      : undefined,
  };
}

/** A package's rule or a project rule holds an id too, and `check` refuses two rules with one id. */
export const isInstalled = ({ checkout }: Run, id: string): boolean =>
  [...checkout.tree.blobs.keys()].some((path) => isRulePath(path) && posix.parse(path).name === id);
