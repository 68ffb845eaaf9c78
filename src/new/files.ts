import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import { formatBaseline } from "../baseline/write.ts";
import { analysisOf } from "../check/analyses.ts";
import { type Project, scanToday } from "../check/project.ts";
import { failuresOf } from "../check/test.ts";
import { Failure } from "../failure.ts";
import type { FileContent } from "../files/write.ts";
import type { Draft } from "../rule/draft.ts";
import { baselinePath, fixturesPath, projectRulePath, rulePath } from "../rule/paths.ts";
import { parseRule, readRules } from "../rule/read.ts";
import { isProjectRule, type Rule, type RuleDocument } from "../rule/rule.ts";
import { formatFixtures, formatRule } from "../rule/write.ts";
import { assertCompiles } from "../scan/compile.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { scannerOf } from "../scan/scanner.ts";
import { adrOf } from "./adr.ts";

export interface ScaffoldOptions
  extends Partial<Pick<RuleDocument, "severity" | "message" | "files" | "ignores">> {
  /** `YYYY-MM-DD`. */
  date: string;
  /** Whether today's findings are recorded, so that only new ones fail. */
  baseline: boolean;
}

export interface Scaffold {
  files: FileContent[];
  rule: Rule;
  adrPath: string;
  hits: Finding[];
  notes: Note[];
}

const ID = /^[a-z0-9]+(?:[-_][a-z0-9]+)*$/i;
const MAX_ID_LENGTH = 80;

export function assertUsableId(id: string): void {
  if (ID.test(id) && id.length <= MAX_ID_LENGTH) return;
  throw new Failure(
    `"${id}" cannot be a rule's id. Use up to ${MAX_ID_LENGTH} letters, digits and hyphens, as in no-raw-sql.`,
  );
}

/** The files of a new rule. Nothing is written, and nothing that exists would be replaced. */
export async function planScaffold(
  project: Project,
  draft: Draft,
  options: ScaffoldOptions,
): Promise<Scaffold> {
  const { tree, config, isIgnored } = project;
  const { id } = draft.rule;
  await assertFree(project, draft.rule);
  const adrPath = await nextAdrPath(tree, config.adr, slugOf(id), { date: options.date });
  const adjust = (document: RuleDocument): RuleDocument => ({
    ...document,
    severity: options.severity ?? document.severity,
    message: options.message ?? document.message,
    // Where the globs name folders, they are among the options.
    files:
      document.analysis && "folders" in document.analysis.options
        ? undefined
        : (options.files ?? document.files),
    ignores: options.ignores ? [...(document.ignores ?? []), ...options.ignores] : document.ignores,
    metadata: { ...document.metadata, adr: adrPath },
  });
  const [first, ...others] = draft.rule.documents;
  const text = formatRule({ id, documents: [adjust(first), ...others.map(adjust)] });
  // Read back, so that a bad glob is refused as it would be in the file.
  const path = isProjectRule(draft.rule) ? projectRulePath(id) : rulePath(id);
  const rule = parseRule(text, path);
  assertCompiles(rule);
  const [failure] = await failuresOf(rule, draft.fixtures);
  if (failure) {
    throw new Failure(
      `The rule would fail its own ${failure.list} fixture (${failure.reason}), so check the flags' values:\n${failure.code}`,
    );
  }
  const { findings, notes } = isProjectRule(rule)
    ? await analysisOf(project, rule)
    : await scanToday(
        { ...project, scanner: scannerOf([rule]) },
        (await tree.paths()).filter((path) => !isIgnored(path)),
      );
  const hits = findings.filter(({ suppressed }) => !suppressed);
  const files = [
    { path, content: text },
    { path: fixturesPath(id), content: formatFixtures(draft.fixtures) },
    ...(options.baseline && hits.length > 0
      ? [{ path: baselinePath(id), content: formatBaseline(id, hits) }]
      : []),
    { path: adrPath, content: adrOf({ ...draft, rule }, hits, options.date) },
  ];
  return { files, rule, adrPath, hits, notes };
}

/** Letter case is no difference: it is none to the file systems of macOS and Windows. */
async function assertFree({ tree }: Project, { id, documents }: Rule): Promise<void> {
  const wanted = [id, ...documents.map((document) => document.id)].map((each) => each.toLowerCase());
  const owner = (await readRules(tree)).find((rule) =>
    [rule, ...rule.documents].some((each) => wanted.includes(each.id.toLowerCase())),
  );
  if (owner)
    throw new Failure(`The id "${id}" is taken by ${owner.path}. Choose another, or edit that rule.`);
  for (const path of [rulePath(id), projectRulePath(id), fixturesPath(id), baselinePath(id)]) {
    if (await tree.read(path)) throw new Failure(`${path} already exists. Choose another id, or remove it.`);
  }
}
