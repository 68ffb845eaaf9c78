import { applyBaselines, planBaselines } from "../../src/check/baselines.ts";
import { check } from "../../src/check/check.ts";
import { fixText } from "../../src/check/fix-text.ts";
import { openProject } from "../../src/check/project.ts";
import { scopeOf } from "../../src/check/scope.ts";
import { openRepository } from "../../src/git/repository.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { ruleOf } from "./rules.ts";
import { treeOf } from "./tree.ts";

async function open({ root }, options) {
  const project = await openProject(await openRepository(root));
  return [project, await scopeOf(project, options)] as const;
}

export const checkIn = async (repository, options = {}) => check(...(await open(repository, options)));

export async function recordBaselines(repository, mode = "update", options = {}) {
  const plan = await planBaselines(...(await open(repository, options)), mode);
  applyBaselines(repository.root, plan);
  return plan;
}

export const newIn = ({ findings }) =>
  findings.filter(({ state }) => state === "new").map(({ path, line }) => `${path}:${line}`);

/** Fixes the first of the files with rules that have these keys. */
export function fixFile(files, ...rules) {
  const [[path, source]] = Object.entries(files);
  return fixText(scannerOf(rules.map(ruleOf)), treeOf(files), path, source);
}
