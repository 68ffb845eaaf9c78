import { baselineOf } from "../../baseline/baseline.ts";
import { reformatBaseline } from "../../baseline/write.ts";
import { check } from "../../check/check.ts";
import { openProject, type Project } from "../../check/project.ts";
import type { JudgedFinding, Report } from "../../check/report.ts";
import { scopeOf } from "../../check/scope.ts";
import { Failure } from "../../failure.ts";
import { type FileWrite, readText, type Tree, withWrites } from "../../files/tree.ts";
import { spellingHint } from "../../files/yaml.ts";
import { labelOf } from "../../git/address.ts";
import { groupBy } from "../../group.ts";
import { baselinePathOf, RULES_FOLDER } from "../../rule/paths.ts";
import { isInForce, type Rule } from "../../rule/rule.ts";
import { adrOf, type Found } from "./adr.ts";
import type { Offer } from "./offer.ts";
import { nameFor, readUpstreams, recordOf, recordPathOf } from "./record.ts";
import { type Step, stepOf } from "./step.ts";

export interface AddOptions {
  /** Where the ADR goes, if one is needed. */
  adrPath: string;
  /** `YYYY-MM-DD`. */
  date: string;
  /** The ids of the rules of which their version wins. */
  overwrite?: readonly string[];
}

export interface Addition {
  steps: Step[];
  files: FileWrite[];
  /** Whether a rule or a fixture changes. Only then is there an ADR among the files. */
  decides: boolean;
}

/** What brings the project in step with another repository's rules. It writes nothing. */
export async function planAdd(project: Project, offer: Offer, options: AddOptions): Promise<Addition> {
  const { tree } = project;
  const { adrPath, date, overwrite = [] } = options;
  const upstreams = await readUpstreams(tree);
  const name = nameFor(offer.url, upstreams);
  const earlier = upstreams.find((upstream) => upstream.name === name);
  if (!earlier && offer.rules.length === 0)
    throw new Failure(`${labelOf(offer)} has no rules in ${RULES_FOLDER}. Check the address and the branch.`);
  const ids = [...new Set([...offer.rules, ...(earlier?.rules ?? [])].map(({ id }) => id))].sort();
  const unknown = overwrite.find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw new Failure(`${labelOf(offer)} has no rule "${unknown}". ${spellingHint(unknown, ids)}`);

  const installed = [...project.installed.values()];
  // Letter case is no difference to the file systems of macOS and Windows.
  const namesOf = (rule: Rule): string[] => [rule, ...rule.documents].map(({ id }) => id.toLowerCase());
  const holders = new Map(installed.flatMap((rule) => namesOf(rule).map((each) => [each, rule])));
  const ownerOf = (rule: Rule): string | undefined => {
    const rival = upstreams.find(
      (other) =>
        other !== earlier &&
        holders.has(rule.id.toLowerCase()) &&
        other.rules.some(({ id }) => id === rule.id),
    );
    if (rival && !earlier?.rules.some(({ id }) => id === rule.id)) return recordPathOf(rival.name);
    return namesOf(rule)
      .map((each) => holders.get(each))
      .find((other) => other && other.id !== rule.id)?.path;
  };
  const steps: Step[] = [];
  for (const id of ids) {
    const own = <Item extends { id: string }>(items: readonly Item[] = []): Item | undefined =>
      items.find((item) => item.id === id);
    const sides = { id, base: own(earlier?.rules), ours: own(installed), theirs: own(offer.rules) };
    steps.push(await stepOf(tree, { ...sides, isForced: overwrite.includes(id) }, adrPath, ownerOf));
  }

  const files = steps.flatMap((step) => step.files);
  const decides = files.length > 0;
  const rules = steps.flatMap(({ copy }) => copy ?? []);
  const record = recordOf({ ...offer, name, rules, date: decides ? date : (earlier?.date ?? date) });
  if (earlier ? record.content !== recordOf(earlier).content : rules.length > 0) files.push(record);
  if (!decides) return { steps, files, decides };
  const { baselines, found } = await baselinesFor(project, withWrites(tree, files), steps);
  const adr = { path: adrPath, content: adrOf(offer, earlier, steps, { date, found }) };
  return { steps, files: [...files, ...baselines, adr], decides };
}

/** All that the written rules find today is older than they are, except for what fails the check already. */
async function baselinesFor(
  { repository, tree, rules: running }: Project,
  next: Tree,
  steps: readonly Step[],
): Promise<{ baselines: FileWrite[]; found: Found[] }> {
  const rules = steps.flatMap(({ written }) => written?.rule ?? []).filter(isInForce);
  const checked = async (
    files: Tree,
    chosen: readonly Rule[],
  ): Promise<Pick<Report, "findings" | "sources">> => {
    if (chosen.length === 0) return { findings: [], sources: new Map() };
    const project = await openProject(
      repository,
      files,
      chosen.map(({ id }) => id),
    );
    return check(project, await scopeOf(project, {}));
  };
  const keyOf = ({ rule, path, offset }: JudgedFinding): string => `${rule} ${offset} ${path}`;
  const { findings: before } = await checked(
    tree,
    running.filter((old) => rules.some(({ id }) => id === old.id)),
  );
  const failing = new Set(
    before.filter(({ state, severity }) => state === "new" && severity === "error").map(keyOf),
  );
  const { findings, sources } = await checked(next, rules);
  const old = findings.filter((finding) => !finding.suppressed && !failing.has(keyOf(finding)));
  const byRule = groupBy(old, ({ rule }) => rule);
  const baselines: FileWrite[] = [];
  for (const rule of rules) {
    const path = baselinePathOf(rule);
    const previous = (await readText(tree, path)) ?? "";
    const content = reformatBaseline(baselineOf(rule.id, byRule.get(rule.id) ?? []), previous);
    if (content !== previous) baselines.push({ path, content });
  }
  const found = old.map(({ document, path, offset, endOffset }) => ({
    id: document.id,
    code: sources.get(path)?.slice(offset, endOffset) ?? "",
  }));
  return { baselines, found };
}
