import { Failure } from "../failure.ts";
import type { Tree } from "../files/tree.ts";
import { isProjectRule, type Rule } from "../rule/rule.ts";
import { byPlace, type Finding } from "../scan/finding.ts";
import type { Scan } from "../scan/scan.ts";
import type { Project } from "./project.ts";

const known = new WeakMap<Rule, WeakMap<Tree, Promise<Scan>>>();

/** A project rule always reads the whole tree, since one file can give another a finding. Each tree is read once. */
export function analysisOf(project: Project, rule: Rule, tree: Tree = project.tree): Promise<Scan> {
  const own = known.get(rule) ?? new WeakMap<Tree, Promise<Scan>>();
  const scan =
    own.get(tree) ?? import("../project/analyze.ts").then(({ analyze }) => analyze(tree, rule, project));
  known.set(rule, own.set(tree, scan));
  return scan;
}

/** Those of all its project rules. */
async function analysesOf(project: Project, tree: Tree = project.tree): Promise<Scan[]> {
  const scans: Scan[] = [];
  for (const rule of project.rules.filter(isProjectRule)) scans.push(await analysisOf(project, rule, tree));
  return scans;
}

export async function projectFindings(project: Project, tree: Tree = project.tree): Promise<Finding[]> {
  return (await analysesOf(project, tree)).flatMap(({ findings }) => findings);
}

/** Nothing where the rule could not have run at the time, as before its schema was written. */
export async function earlierFindings(
  project: Project,
  id: string,
  tree: Tree,
): Promise<Finding[] | undefined> {
  const rule = project.rules.find((each) => each.id === id);
  try {
    return rule && (await analysisOf(project, rule, tree)).findings;
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

/** The scan, with what the project rules say of the paths that are `included`, and with the findings `besides`. */
export async function withAnalyses(
  project: Project,
  scan: Scan,
  includes: (path: string) => boolean,
  besides: (finding: Finding) => boolean,
): Promise<Scan> {
  const analyses = await analysesOf(project);
  if (analyses.length === 0) return scan;
  const findings = analyses
    .flatMap((each) => each.findings)
    .filter((one) => includes(one.path) || besides(one));
  const notes = [
    ...scan.notes,
    ...analyses.flatMap((each) => each.notes).filter(({ path }) => includes(path)),
  ];
  return {
    ...scan,
    findings: [...scan.findings, ...findings].sort(byPlace),
    notes: [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()],
    scanned: [...new Set([...scan.scanned, ...analyses.flatMap(({ scanned }) => scanned).filter(includes)])],
    sources: new Map([scan, ...analyses].flatMap(({ sources }) => [...sources])),
  };
}
