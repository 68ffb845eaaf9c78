import { sizeOf } from "../baseline/baseline.ts";
import { readBaseline } from "../baseline/read.ts";
import { adrsOf } from "../check/adrs.ts";
import { openProject } from "../check/project.ts";
import { pathInRepository } from "../check/scope.ts";
import { readConfig } from "../config/config.ts";
import { Failure } from "../failure.ts";
import { openCache } from "../files/cache.ts";
import { openRepository } from "../git/repository.ts";
import { currentTree, workTree } from "../git/trees.ts";
import type { Log } from "../log.ts";
import { minerFor } from "../mine/mine.ts";
import { baselinePathOf } from "../rule/paths.ts";
import { readRules, ruleNamed } from "../rule/read.ts";
import { severityOf } from "../rule/rule.ts";
import { planAllow } from "../upkeep/allow.ts";
import { planRetire } from "../upkeep/decision.ts";
import { plural } from "../words.ts";
import { type CommonFlags, print, printJson, setVerdict } from "./command.ts";
import { carryOut, today } from "./decided.ts";
import { printable } from "./terminal.ts";

const SHOWN_FINDINGS = 10;

export async function listRules(flags: CommonFlags & { json?: boolean }): Promise<void> {
  const tree = await currentTree(await openRepository(flags.repo));
  const installed = await readRules(tree);
  const adrs = await adrsOf({ tree, config: await readConfig(tree) }, installed);
  const rules = await Promise.all(
    installed.map(async (rule) => ({
      id: rule.id,
      severity: severityOf(rule),
      adr: adrs.get(rule.id) ?? null,
      baselined: sizeOf(await readBaseline(tree, rule.id, baselinePathOf(rule))),
    })),
  );
  if (flags.json) return printJson({ rules });
  const width = Math.max(...rules.map(({ id }) => id.length));
  const lines = rules.map(
    ({ id, severity, adr, baselined }) =>
      `${id.padEnd(width)}  ${severity.padEnd(7)} ${String(baselined).padStart(5)} baselined  ${adr ?? "no ADR"}`,
  );
  print(printable(lines.join("\n") || 'No rules are installed. "linter-miner mine" proposes some.'));
}

export async function allow(id: string, given: string, flags: CommonFlags, log: Log): Promise<void> {
  const [, file, line] = /^(.+?):(\d+)(?::\d+)?:?$/.exec(given) ?? [];
  if (!file)
    throw new Failure(`"${given}" names no line. Give the finding as PATH:LINE, as check prints it.`);
  const repository = await openRepository(flags.repo);
  const project = await openProject(repository, workTree(repository), [id]);
  const place = {
    path: pathInRepository(repository.root, file, [flags.repo, ".", repository.root]),
    line: Number(line),
  };
  const { reprove } = minerFor(repository, { log, cache: openCache(repository.gitDir, flags, log) });
  const result = await planAllow(project, ruleNamed(project.rules, id), place, { reprove, date: today() });
  log.progress("");
  if ("reason" in result) {
    print(printable(`Nothing was changed. ${result.reason}`));
    return setVerdict(false);
  }
  const { sentence, silenced, isProved } = result;
  if (!isProved)
    log.warn(
      "The rule does not pass `prove`, so the exception was tried on its fixtures and not on history.",
    );
  const others = silenced.slice(0, SHOWN_FINDINGS).map(({ path, line }) => `  ${path}:${line}`);
  const heading = `That also covers ${plural(silenced.length, "other finding")}${others.length < silenced.length ? ", such as" : ""}:`;
  carryOut(repository.root, result, [sentence, ...(others.length > 0 ? [heading, ...others] : [])]);
}

export async function retire(id: string, flags: CommonFlags & { reason: string }): Promise<void> {
  const reason = flags.reason.trim();
  if (!reason)
    throw new Failure("--reason is empty. Say why the rule is no longer wanted: its ADR keeps that.");
  const repository = await openRepository(flags.repo);
  const tree = workTree(repository);
  const rule = ruleNamed(await readRules(tree), id);
  const decided = await planRetire({ tree, config: await readConfig(tree) }, rule, reason, today());
  carryOut(repository.root, decided, [`${rule.id} is retired.`]);
}
