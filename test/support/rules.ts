import { stringify } from "yaml";
import { parseRule } from "../../src/rule/read.ts";
import { scan } from "../../src/scan/scan.ts";
import { astGrep, SGCONFIG } from "./cli.ts";
import { makeRepository } from "./repository.ts";
import { treeOf } from "./tree.ts";

/** A rule's YAML. It bans `old(…)` in TypeScript unless the keys say otherwise. */
export const ruleText = (keys = {}) =>
  stringify({
    id: "no-old",
    language: "typescript",
    severity: "error",
    message: "Use fresh.",
    rule: { pattern: "old($A)" },
    ...keys,
  });

export const ruleOf = (keys = {}) => parseRule(ruleText(keys), "rule.yml");

/** A repository with that rule installed, for us and for stock ast-grep. */
export const repositoryWithRule = (files, keys = {}) =>
  makeRepository({ "sgconfig.yml": SGCONFIG, ".linter-miner/rules/no-old.yml": ruleText(keys), ...files });

export const scanFiles = (files, keys = {}) => scan(treeOf(files), [ruleOf(keys)]);

export const placeOf = ({ path, line, column }) => `${path}:${line}:${column}`;

/** What stock ast-grep finds, in our terms. */
export async function stockFindings(root) {
  const { stdout, stderr } = await astGrep(root, "scan", "--json=compact");
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout)
    .filter(({ ruleId }) => ruleId !== "unused-suppression")
    .map(({ ruleId, file, range, message }) => ({
      rule: ruleId,
      path: file,
      line: range.start.line + 1,
      column: range.start.column + 1,
      message,
    }));
}
