import { createHash } from "node:crypto";
import { check } from "../check/check.ts";
import { openMemos } from "../check/memos.ts";
import { openProject } from "../check/project.ts";
import { scopeOf } from "../check/scope.ts";
import { openCache } from "../files/cache.ts";
import { openRepository } from "../git/repository.ts";
import { workTree } from "../git/trees.ts";
import { silentLog } from "../log.ts";
import { inHomes } from "../rule/paths.ts";
import { isProjectRule } from "../rule/rule.ts";
import { isTyped } from "../rule/where.ts";

/**
 * A digest of what a file's problems depend on besides its text: the rules, the baselines, the config, and other files.
 * Those count only by the findings that they cause, or every edit would cost ESLint its whole cache.
 */
export async function stateOf(folder: string): Promise<string> {
  const repository = await openRepository(folder);
  const tree = workTree(repository);
  const hash = createHash("sha256");
  for (const path of inHomes(await tree.paths()))
    hash.update(`\0${path}\0`).update((await tree.read(path)) ?? "");
  const memos = openMemos(openCache(repository.gitDir, {}, silentLog), await tree.paths());
  const { rules } = await openProject(repository, tree, [], memos);
  const ids = rules.filter((rule) => isProjectRule(rule) || rule.documents.some(isTyped)).map(({ id }) => id);
  if (ids.length > 0) {
    const project = await openProject(repository, tree, ids, memos);
    const { findings } = await check(project, await scopeOf(project, {}), { findingsOnly: true });
    for (const { state, rule, path, offset, message } of findings)
      if (state === "new") hash.update(JSON.stringify([rule, path, offset, message]));
  }
  memos.save();
  return hash.digest("hex");
}
