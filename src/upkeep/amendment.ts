import { posix } from "node:path";
import { examplesIn } from "../adr/examples.ts";
import { recordPath } from "../adr/folders.ts";
import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import { type Adr, isReadable, readAdr } from "../adr/read.ts";
import { supersede } from "../adr/supersede.ts";
import { formatAdr, formatRuleAdr, type RuleAdrText } from "../adr/write.ts";
import type { Amendment } from "../bot/amendment.ts";
import { adrsOf } from "../check/adrs.ts";
import type { Project } from "../check/project.ts";
import { Failure } from "../failure.ts";
import { editableText, type FileWrite, readText, type Tree, withWrites } from "../files/tree.ts";
import { attempt } from "../gate/attempt.ts";
import type { Problem } from "../gate/pull.ts";
import { judge } from "../gate/verdict.ts";
import { link, prose, shorten, text } from "../github/text.ts";
import { dialectNamed, dialectOfPath } from "../lang/languages.ts";
import type { Rejection } from "../rule/candidate.ts";
import { baselinePath, rulePath } from "../rule/paths.ts";
import { isFixturesPath, parseFixtures, readFixtures } from "../rule/read.ts";
import type { Rule } from "../rule/rule.ts";
import { editRule, withoutDocuments } from "./edit.ts";
import type { Health } from "./health.ts";
import type { Need } from "./need.ts";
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
  const [problem] = await gateProblems(project.tree, await files(trial), `ADR: \`${trial}\``);
  if (problem) {
    const isOfExamples = /^(example-|adr-unfinished)/.test(problem.code);
    const cure = "The new ADR needs a flagged and an allowed example. Give the rule fixtures that pass.";
    return { id, reason: `The gate would stay closed. ${isOfExamples ? cure : problem.message}` };
  }
  const sites = suppressionList(wording.cited, (label, { path, line }) =>
    link(label, `${url}/blob/${today?.commit}/${path.replace(/[%#?]/g, encodeURIComponent)}#L${line}`),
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
  const old = await oldAdr(project, health, adrPath);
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
  const path = rule.path ?? rulePath(rule.id);
  const source = (await readText(project.tree, path)) ?? "";
  const files: Files = [];
  if (need.kind === "retire") {
    files.push(...(await removalOf(project.tree, rule, path, source)), {
      path: adrPath,
      content: formatAdr(adr),
    });
  } else {
    const edit = need.kind === "raise" ? { raise: true } : { ignore: need.glob };
    const severity = need.kind === "raise" ? "error" : health.severity;
    const examples = await examplesOf(project.tree, rule, old?.adr);
    files.push(
      { path, content: editRule(source, path, rule.id, { ...edit, adr: adrPath }) },
      { path: adrPath, content: formatRuleAdr({ ...adr, ruleId: rule.id, severity, ...examples }) },
    );
  }
  return [...files, ...(old?.files ?? [])];
}

/** What the gate would say to a pull request with these files and this body. */
async function gateProblems(base: Tree, files: Files, body: string): Promise<Problem[]> {
  const before = new Set(await base.paths());
  const head = withWrites(base, files);
  const changes = files.map(({ path, content }) => ({
    path,
    from: before.has(path) ? path : undefined,
    isRemoved: content === null,
    isEdited: true,
    addedLines: undefined,
  }));
  const { problems } = await judge({ body, labels: [], changes, base, head, addresses: [] });
  return problems;
}

/** An ADR that other rules rest on stays in force for them. */
async function oldAdr(
  project: Project,
  { rule, adr: path }: Health,
  successor: string,
): Promise<{ adr: Adr; sentence: string; files: Files } | undefined> {
  const source = path && (await editableText(project.tree, path));
  if (!path || !source || !isReadable(source)) return undefined;
  const adr = readAdr(source, path, project.config.adr);
  const target = posix.relative(posix.dirname(successor), path).replace(/[%#?]/g, encodeURIComponent);
  const name = link(text(posix.basename(recordPath(path))), target);
  const users = [...(await adrsOf(project, project.rules))].filter(([, used]) => used === path);
  if (users.length > 1) {
    return { adr, sentence: `For ${text(rule.id)} alone, this supersedes ${name}.`, files: [] };
  }
  // One that has no status to rewrite is left as it is.
  const content = attempt(() => supersede(source, path, successor, project.config.adr));
  const files = content instanceof Failure || content === source ? [] : [{ path, content }];
  return { adr, sentence: `This supersedes ${name}.`, files };
}

async function removalOf(tree: Tree, rule: Rule, path: string, source: string): Promise<Files> {
  const ids = rule.documents.map(({ id }) => id);
  const files: Files = [{ path, content: withoutDocuments(source, ids, posix.parse(path).name) }];
  for (const other of await tree.paths()) {
    if (other === baselinePath(rule.id)) files.push({ path: other, content: null });
    const fixtures = isFixturesPath(other) ? ((await readText(tree, other)) ?? "") : "";
    if (fixtures && parseFixtures(fixtures, other).some(({ id }) => ids.includes(id))) {
      files.push({ path: other, content: withoutDocuments(fixtures, ids) });
    }
  }
  return files;
}

/** The old ADR's examples were chosen to be read. The first fixtures serve where it has none. */
async function examplesOf(
  tree: Tree,
  rule: Rule,
  old: Adr | undefined,
): Promise<Pick<RuleAdrText, "flagged" | "allowed" | "fence">> {
  const fixtures = await readFixtures(tree);
  const choices = rule.documents.flatMap(({ id, dialect }) => {
    const isOwn = (fence: string): boolean => (dialectNamed(fence) ?? dialectOfPath(`.${fence}`)) === dialect;
    const shown = examplesIn(old?.passages ?? [], isOwn).filter(({ fence }) => isOwn(fence));
    const of = (kind: string): string[] => shown.flatMap((one) => (one.expectation === kind ? one.code : []));
    const { invalid = [], valid = [] } = fixtures.find((one) => one.id === id) ?? {};
    return [
      { flagged: of("flagged"), allowed: of("allowed"), fence: dialect.name },
      { flagged: invalid.slice(0, 1), allowed: valid.slice(0, 1), fence: dialect.name },
    ];
  });
  const none = { flagged: [], allowed: [], fence: "" };
  return choices.find(({ flagged, allowed }) => flagged.length > 0 && allowed.length > 0) ?? none;
}
