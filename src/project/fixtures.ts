import { Failure } from "../failure.ts";
import { emptyTree, withWrites } from "../files/tree.ts";
import { withDocuments } from "../rule/documents.ts";
import type { Fixtures, Rule } from "../rule/rule.ts";
import type { FixtureFailure } from "../scan/fixtures.ts";
import { analyze } from "./analyze.ts";

const SNIPPETS = "a project rule's fixtures are sets of files, under `projects`";

/** Each fixture is a repository of its own. As with any rule, `files` and `ignores` do not apply to it. */
export async function runProjectFixtures(
  rule: Rule,
  fixtures: readonly Fixtures[],
): Promise<FixtureFailure[]> {
  const { id } = rule;
  const failures: FixtureFailure[] = [];
  for (const own of fixtures.filter((each) => each.id === id)) {
    for (const list of ["valid", "invalid"] as const) {
      failures.push(
        ...own[list].map((code, index) => ({ id, list, number: index + 1, code, reason: SNIPPETS })),
      );
      for (const [index, files] of (own.projects?.[list] ?? []).entries()) {
        const reason = await faultOf(rule, files, list === "invalid");
        const code = Object.entries(files)
          .map(([path, text]) => `==> ${path} <==\n${text.trimEnd()}`)
          .join("\n");
        if (reason) failures.push({ id, list, number: index + 1, code, reason });
      }
    }
  }
  return failures;
}

async function faultOf(
  rule: Rule,
  files: Record<string, string>,
  mustFire: boolean,
): Promise<string | undefined> {
  const tree = withWrites(
    emptyTree,
    Object.entries(files).map(([path, content]) => ({ path, content })),
  );
  const free = withDocuments({ rule }, (document) => {
    const { analysis } = document;
    // A fixture brings its own schema, under any name.
    const own = analysis && "schema" in analysis.options && { ...analysis.options, schema: undefined };
    return {
      ...document,
      files: undefined,
      ignores: undefined,
      analysis: own ? Object.assign({}, analysis, { options: own }) : analysis,
    };
  });
  try {
    const { findings, notes } = await analyze(tree, free.rule, {
      isIgnored: () => false,
      installed: new Map(),
    });
    const skipped = notes.find(({ code }) => code === "skipped-file");
    if (skipped) return `${skipped.path}: ${skipped.message}`;
    const finding = findings.find(({ suppressed }) => !suppressed);
    if (mustFire) return finding ? undefined : "the rule does not fire";
    return finding && `the rule fires on ${finding.path}:${finding.line}`;
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}
