import { digest } from "../bot/branch.ts";
import { attempt, Failure } from "../failure.ts";
import { decode } from "../files/tree.ts";
import { readBlob } from "../git/blobs.ts";
import type { Repository } from "../git/repository.ts";
import { treeAt } from "../git/trees.ts";
import { PROJECT_FOLDER, packagesOf, RULES_FOLDER } from "../rule/paths.ts";
import { isRulePath, parseRules } from "../rule/read.ts";
import { type Rule, type Severity, severityOf } from "../rule/rule.ts";
import { type Dated, datedOf, landingsOf } from "./landings.ts";

/** A rule as a commit that added, changed or removed it left it. */
export interface Version extends Dated {
  id: string;
  severity: Severity | "removed";
}

/** The versions of all rules, oldest first. Moving a rule to another file makes none. */
export async function ruleHistory(repository: Repository, head: string): Promise<Version[]> {
  if (repository.shallow) {
    throw new Failure("The clone is shallow, so the rules' past is not known. Run `git fetch --unshallow`.");
  }
  const versions: Version[] = [];
  const files = new Map<string, Rule[]>();
  let before = new Map<string, Rule>();
  const packages = packagesOf(await (await treeAt(repository, head)).paths());
  const paths = [PROJECT_FOLDER, ...packages.map((folder) => folder + RULES_FOLDER)];
  for (const landing of (await landingsOf(repository, head, { paths })).reverse()) {
    for (const { path, after } of landing.changes.filter(({ path }) => isRulePath(path))) {
      const bytes = after && (await readBlob(repository, after));
      const rules = bytes ? attempt(() => parseRules(decode(bytes), path)) : [];
      // A file that was broken for a while did not remove its rules.
      if (!(rules instanceof Failure)) files.set(path, rules);
    }
    const now = new Map([...files.values()].flat().map((rule) => [rule.id, rule]));
    for (const id of new Set([...before.keys(), ...now.keys()])) {
      const rule = now.get(id);
      if (digest(rule?.documents ?? null) === digest(before.get(id)?.documents ?? null)) continue;
      versions.push({ id, ...datedOf(landing), severity: rule ? severityOf(rule) : "removed" });
    }
    before = now;
  }
  return versions;
}

/** The versions of one rule since it was last installed. */
export function versionsOf(history: readonly Version[], id: string): Version[] {
  const own = history.filter((version) => version.id === id);
  return own.slice(own.findLastIndex(({ severity }) => severity === "removed") + 1);
}
