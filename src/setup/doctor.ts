import { assertRulesReadable } from "../check/gaps.ts";
import { unreadRuleNotes } from "../check/notes.ts";
import { readConfig } from "../config/config.ts";
import type { GateConfig } from "../config/gate.ts";
import { attemptAsync, Failure } from "../failure.ts";
import type { Tree } from "../files/tree.ts";
import type { Repository } from "../git/repository.ts";
import { currentTree } from "../git/trees.ts";
import { connect } from "../github/client.ts";
import { localConnection } from "../github/remote.ts";
import type { Log } from "../log.ts";
import { fixturesPathOf } from "../rule/paths.ts";
import { readFixtures, readRules } from "../rule/read.ts";
import { assertCompiles } from "../scan/compile.ts";
import { coverageOf, describeCoverage } from "./coverage.ts";
import { diagnoseSettings } from "./diagnose-settings.ts";
import { diagnoseWorkflows } from "./diagnose-workflows.ts";
import { type Diagnosis, note, ok, problem } from "./diagnosis.ts";
import { readInstallation } from "./installation.ts";

/** Looks at all of an installation, and goes on past whatever is broken. */
export async function diagnose(repository: Repository, log: Log): Promise<Diagnosis[]> {
  const tree = await currentTree(repository);
  const installation = await readInstallation(tree);
  const github = await attemptAsync(async () => connect(await localConnection(process.env, repository), log));
  const config = await attemptAsync(() => readConfig(tree));
  const labels = config instanceof Failure ? [] : config.bot.labels;
  const parts = [
    diagnoseWorkflows(installation),
    config instanceof Failure
      ? config
      : [ok("The config is valid."), await diagnoseCoverage(tree, config.gate)],
    await attemptAsync(() => diagnoseRules(tree)),
    github instanceof Failure
      ? [note(`The settings on GitHub were not checked. ${github.message}`)]
      : await attemptAsync(() => diagnoseSettings(github, installation.jobs, labels)),
  ];
  return parts.flatMap((part) => (part instanceof Failure ? [problem(part.message)] : part));
}

async function diagnoseCoverage(tree: Tree, config: GateConfig): Promise<Diagnosis> {
  const coverage = await coverageOf(tree, config);
  return (coverage.missing.length > 0 ? note : ok)(describeCoverage(coverage, config));
}

async function diagnoseRules(tree: Tree): Promise<Diagnosis[]> {
  await assertRulesReadable(tree);
  const rules = await readRules(tree);
  const tested = new Set((await readFixtures(tree)).map(({ id }) => id));
  for (const rule of rules) assertCompiles(rule);
  const untested = rules.filter(({ documents }) => !documents.some(({ id }) => tested.has(id)));
  return [
    ok(rules.length > 0 ? `The rules compile (${rules.length}).` : "No rule is installed yet."),
    ...(await unreadRuleNotes(tree)).map(({ path, message }) => note(`${path}: ${message}`)),
    ...untested.map((rule) => note(`The rule ${rule.id} has no fixtures. Add ${fixturesPathOf(rule)}.`)),
  ];
}
