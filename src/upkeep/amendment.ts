import { posix } from "node:path";
import { recordPath } from "../adr/folders.ts";
import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import type { Adr } from "../adr/read.ts";
import { supersede } from "../adr/supersede.ts";
import { formatAdr, formatRuleAdr } from "../adr/write.ts";
import type { Amendment } from "../bot/amendment.ts";
import type { Project } from "../check/project.ts";
import { attempt, Failure } from "../failure.ts";
import type { FileWrite } from "../files/tree.ts";
import { gateProblems } from "../gate/writes.ts";
import { fileUrl, link, prose, shorten, text, urlPath } from "../github/text.ts";
import type { Rejection } from "../rule/candidate.ts";
import { withAdr, withIgnored, withSeverity } from "../rule/edit.ts";
import { rulePath } from "../rule/paths.ts";
import type { Rule } from "../rule/rule.ts";
import { examplesOf, ruleAdr } from "./decision.ts";
import type { Health } from "./health.ts";
import type { Need } from "./need.ts";
import { removalOf, sourceOf } from "./rule-files.ts";
import { suppressionList, wordingOf } from "./wording.ts";

type Files = FileWrite[];

/** The proposal that meets a need, or why the gate would stay closed to it. `url` is the repository's. */
export async function amendmentOf(
  project: Project,
  health: Health,
  need: Need,
  url: string,
): Promise<Amendment | Rejection> {
  const { id } = health.rule;
  const today = health.burnDown.at(-1);
  const wording = wordingOf(need, health);
  const files = (adrPath: string): Promise<Files> => filesOf(project, health, need, adrPath);
  const trial = await nextAdrPath(project.tree, project.config.adr, slugOf(wording.title));
  const [problem] = await gateProblems(project.tree, await files(trial), trial);
  if (problem) {
    const isOfExamples = /^(example-|adr-unfinished)/.test(problem.code);
    const cure = "The new ADR needs a flagged and an allowed example. Give the rule fixtures that pass.";
    return { id, reason: `The gate would stay closed. ${isOfExamples ? cure : problem.message}` };
  }
  const sites = suppressionList(wording.cited, (label, { path, line }) =>
    link(label, `${fileUrl(url, today?.commit ?? "HEAD", path)}#L${line}`),
  );
  const evidence = [sites, `**Proposal:** ${wording.decision}`, wording.consequences]
    .filter(Boolean)
    .join("\n\n");
  return {
    id,
    kind: need.kind,
    title: wording.title,
    problem: wording.reason,
    evidence,
    date: today?.date,
    files,
  };
}

/** The rule, a new ADR at `adrPath`, and the old ADR marked as superseded. */
async function filesOf(project: Project, health: Health, need: Need, adrPath: string): Promise<Files> {
  const { rule, burnDown } = health;
  const wording = wordingOf(need, health);
  const old = await oldAdr(project, rule, adrPath);
  const { message } = rule.documents[0];
  const context = [
    old?.sentence,
    message.trim() && `The rule says: ${prose(shorten(message, 500))}`,
    prose(wording.reason),
    suppressionList(wording.cited),
  ];
  const adr = {
    ...wording,
    title: prose(wording.title),
    date: burnDown.at(-1)?.date ?? "",
    context: context.filter(Boolean).join("\n\n"),
  };
  const superseded = old?.files ?? [];
  if (need.kind === "retire") {
    return [
      ...(await removalOf(project.tree, rule)),
      { path: adrPath, content: formatAdr(adr) },
      ...superseded,
    ];
  }
  const path = rule.path ?? rulePath(rule.id);
  const source = withAdr(await sourceOf(project.tree, path), rule, adrPath);
  const warnings = { path, documents: rule.documents.filter(({ severity }) => severity === "warning") };
  const content =
    need.kind === "raise" ? withSeverity(source, warnings, "error") : withIgnored(source, rule, need.glob);
  const severity = need.kind === "raise" ? "error" : health.severity;
  const examples = await examplesOf(project.tree, rule, old?.adr);
  const record = formatRuleAdr({ ...adr, ruleId: rule.id, severity, ...examples });
  return [{ path, content }, { path: adrPath, content: record }, ...superseded];
}

/** An ADR that other rules rest on stays in force for them. */
async function oldAdr(
  project: Project,
  rule: Rule,
  successor: string,
): Promise<{ adr: Adr; sentence: string; files: Files } | undefined> {
  const own = await ruleAdr(project, rule);
  if (!own) return undefined;
  const { adr, text: source, isShared } = own;
  const { path } = adr;
  const target = urlPath(posix.relative(posix.dirname(successor), path));
  const name = link(text(posix.basename(recordPath(path))), target);
  if (isShared) {
    return { adr, sentence: `For ${text(rule.id)} alone, this supersedes ${name}.`, files: [] };
  }
  // One that has no status to rewrite is left as it is.
  const content = attempt(() => supersede(source, path, successor, project.config.adr));
  const files = content instanceof Failure || content === source ? [] : [{ path, content }];
  return { adr, sentence: `This supersedes ${name}.`, files };
}
