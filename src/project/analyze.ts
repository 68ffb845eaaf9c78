import { Failure } from "../failure.ts";
import { columnAt } from "../files/lines.ts";
import { readText, type Tree } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import type { Analysis, AnalyzerName, Options } from "../rule/analysis.ts";
import { admits, isInHiddenFolder } from "../rule/coverage.ts";
import { withFolders } from "../rule/glob.ts";
import type { Glob, Rule, RuleDocument } from "../rule/rule.ts";
import { byPlace, type Finding } from "../scan/finding.ts";
import { hashOf } from "../scan/fingerprint.ts";
import { piecesOf } from "../scan/pieces.ts";
import type { Scan } from "../scan/scan.ts";
import { applySuppressions, maySuppress, type Suppression, suppressionsIn } from "../scan/suppressions.ts";
import { firstWhere } from "../sorted.ts";
import type { Analyzer, Hit, Result, View } from "./analyzer.ts";
import { viewOf } from "./view.ts";

/** Each is loaded when a rule needs it. */
const ANALYZERS: { [Name in AnalyzerName]: () => Promise<Analyzer<Options<Name>>> } = {
  "readme-required": async () => (await import("./readme-required.ts")).readmeRequired,
  "max-exports": async () => (await import("./max-exports.ts")).maxExports,
  "near-duplicates": async () => (await import("./near-duplicates.ts")).nearDuplicates,
  "graphql-required-field": async () => (await import("./graphql/required-field.ts")).requiredField,
  "graphql-deprecated": async () => (await import("./graphql/deprecated.ts")).deprecated,
};

async function run<Name extends AnalyzerName>(analysis: Analysis<Name>, view: View): Promise<Result> {
  return (await ANALYZERS[analysis.analyzer]())(analysis.options, view);
}

const orFolders = (globs: Glob[] | undefined): Glob[] | undefined =>
  globs?.flatMap((glob): Glob[] => (typeof glob === "string" ? withFolders([glob]) : [glob]));

export interface Setting {
  isIgnored(path: string): boolean;
  /** All installed rules, by the ids that a comment may name. */
  installed: ReadonlyMap<string, Rule>;
}

/** All that a project rule finds in a tree. Any other rule finds nothing. */
export async function analyze(tree: Tree, rule: Rule, { isIgnored, installed }: Setting): Promise<Scan> {
  const [document] = rule.documents;
  const { id, path: rulePath = id } = rule;
  const scan: Scan = { findings: [], notes: [], scanned: [], skipped: [], sources: new Map() };
  if (!document.analysis) return scan;
  const isAdmitted = admits({ files: orFolders(document.files), ignores: orFolders(document.ignores) });
  const view = viewOf(
    tree,
    (path) => isAdmitted(path) && !isInHiddenFolder(path) && !isIgnored(path),
    scan.notes,
  );
  const result = await run(document.analysis, view).catch((error: unknown) => {
    throw error instanceof Failure ? new Failure(`${rulePath}: ${error.message}`) : error;
  });
  const { hits, covered } = result;
  const skipped = scan.notes.filter(({ line }) => line === undefined).map(({ path }) => path);
  if (covered.length + skipped.length === 0) {
    const message = `${id} covers nothing. Its globs must match whole paths from the root.`;
    scan.notes.push({ code: "rule-covers-nothing", path: rulePath, message });
  }
  const ids = {
    running: new Set([id]),
    idle: new Set([...installed.keys()].filter((other) => other !== id)),
  };
  const byPath = groupBy(hits, ({ path }) => path);
  const judged: { finding: Finding; group: number | undefined }[] = [];
  for (const path of covered) {
    const own = byPath.get(path) ?? [];
    const source = (await readText(tree, path)) ?? "";
    if (own.length === 0 && !source.includes(id)) continue;
    scan.sources.set(path, source);
    const comments = maySuppress(source) ? await commentsIn(path, source, result) : [];
    const { findings, notes } = applySuppressions(path, findingsOf(own, source, document), comments, ids);
    scan.notes.push(...notes);
    for (const [index, finding] of findings.entries()) judged.push({ finding, group: own[index]?.group });
  }
  const groups = groupBy(judged, ({ group }) => group);
  groups.delete(undefined);
  const causeless = new Set(
    [...groups.values()].flatMap((members) => {
      const open = members.filter(({ finding }) => !finding.suppressed);
      return open.length === 1 && members.length > 1 ? open : [];
    }),
  );
  const findings = judged.filter((each) => !causeless.has(each)).map(({ finding }) => finding);
  return { ...scan, findings: findings.sort(byPlace), scanned: covered, skipped };
}

async function commentsIn(path: string, source: string, result: Result): Promise<Suppression[]> {
  const inCode = (await piecesOf(path, source)).flatMap(({ root }) => suppressionsIn(root, source));
  return [...inCode, ...((await result.suppressionsIn?.(path, source)) ?? [])];
}

function findingsOf(hits: readonly Hit[], source: string, document: RuleDocument): Finding[] {
  const breaks = [...source.matchAll(/\n/g)].map(({ index }) => index);
  const lineAt = (offset: number): number => firstWhere(breaks, (index) => index >= offset) + 1;
  return hits.map(({ path, start, end, detail, name, lineage, dialect }) => ({
    rule: document.id,
    document: dialect ? { ...document, dialect } : document,
    severity: document.severity,
    message: `${detail} ${document.message}`.trim(),
    path,
    line: lineAt(start),
    column: columnAt(source, start),
    offset: start,
    endOffset: end,
    endLine: lineAt(end),
    endColumn: columnAt(source, end),
    fingerprint: hashOf(name),
    suppressed: false,
    lineage,
  }));
}
