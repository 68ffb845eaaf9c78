import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { isRulePath, parseRules } from "../rule/read.ts";
import type { Rule } from "../rule/rule.ts";
import { attempt } from "./attempt.ts";
import type { Problem, PullRequest } from "./pull.ts";

export interface RuleChange {
  id: string;
  verb: "adds" | "changes" | "removes";
  /** The rule at the head, unless it is removed or cannot be read. */
  rule: Rule | undefined;
}

/** The rules that a pull request touches, and those of its rule files that cannot be read. */
export async function ruleChanges(pull: PullRequest): Promise<{ rules: RuleChange[]; problems: Problem[] }> {
  const before = new Map<string, Rule | undefined>();
  const after = new Map<string, Rule | undefined>();
  const untouched = new Set<string>();
  const problems: Problem[] = [];
  for (const { path, from, isRemoved } of pull.changes) {
    const old = await rulesAt(pull.start, from);
    const now = await rulesAt(pull.head, isRemoved ? undefined : path);
    if (now.problem) problems.push(now.problem);
    for (const [id, rule] of old.rules) before.set(id, rule);
    for (const [id, rule] of now.rules) after.set(id, rule);
    // In a file of several rules, an edit to one is no decision about the others.
    const ids = [...new Set([...old.rules.keys(), ...now.rules.keys()])];
    const same = ids.filter(
      (id) => now.rules.get(id) && isDeepStrictEqual(old.rules.get(id), now.rules.get(id)),
    );
    if (same.length < ids.length) for (const id of same) untouched.add(id);
  }
  const rules = [...new Set([...before.keys(), ...after.keys()])]
    .filter((id) => !untouched.has(id))
    .sort()
    .map((id): RuleChange => {
      const verb = !after.has(id) ? "removes" : before.has(id) ? "changes" : "adds";
      return { id, verb, rule: after.get(id) };
    });
  return { rules, problems };
}

async function rulesAt(
  tree: Tree,
  path: string | undefined,
): Promise<{ rules: Map<string, Rule | undefined>; problem?: Problem }> {
  const text = path !== undefined && isRulePath(path) ? await readText(tree, path) : undefined;
  if (path === undefined || text === undefined) return { rules: new Map() };
  const rules = attempt(() => parseRules(text, path));
  if (!(rules instanceof Failure)) return { rules: new Map(rules.map((rule) => [rule.id, rule])) };
  const problem = { code: "invalid-rule", message: rules.message };
  return { rules: new Map([[posix.parse(path).name, undefined]]), problem };
}
