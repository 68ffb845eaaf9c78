import type { Comparison } from "../baseline/compare.ts";
import { admits, isInHiddenFolder } from "../rule/coverage.ts";
import { BASELINE_FOLDER, baselinePath, rulePath } from "../rule/paths.ts";
import type { Rule } from "../rule/rule.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { dialectsIn } from "../scan/pieces.ts";
import type { Project } from "./project.ts";
import { counted } from "./report.ts";

const PRUNE = "Run `linter-miner check --prune-baseline`.";

export async function idleRuleNotes({ tree, rules, isIgnored, emptyRuleFiles }: Project): Promise<Note[]> {
  const paths = await tree.paths();
  const coversAny = ({ documents }: Rule): boolean =>
    documents.some((document) => {
      const isAdmitted = admits(document);
      return paths.some(
        (path) =>
          dialectsIn(path).includes(document.dialect.name) &&
          isAdmitted(path) &&
          !isInHiddenFolder(path) &&
          !isIgnored(path),
      );
    });
  const empty = emptyRuleFiles.map(
    (path): Note => ({
      code: "rule-covers-nothing",
      path,
      message: "This file holds no rule. Restore it or delete it.",
    }),
  );
  const idle = rules
    .filter((rule) => !coversAny(rule))
    .map(
      ({ id, path, documents: [{ files, ignores, dialect }] }): Note => ({
        code: "rule-covers-nothing",
        path: path ?? rulePath(id),
        message:
          files || ignores
            ? `${id} covers no file. Its globs must match whole paths from the root, such as 'src/**', with no './'.`
            : `${id} covers no file: none is in ${dialect.name}.`,
      }),
    );
  return [...empty, ...idle];
}

/** The baseline files whose rule is gone. */
export async function orphanedBaselines({ tree, installed }: Project): Promise<string[]> {
  const owned = new Set([...installed].map(baselinePath));
  const isBaseline = (path: string): boolean =>
    path.startsWith(`${BASELINE_FOLDER}/`) && path.endsWith(".json");
  return (await tree.paths()).filter((path) => isBaseline(path) && !owned.has(path));
}

export const orphanNote = (path: string): Note => ({
  code: "stale-baseline",
  path,
  message: `Its rule is gone. ${PRUNE}`,
});

export function staleNotes(rule: string, { gone, renames }: Omit<Comparison<Finding>, "fresh">): Note[] {
  const stale = [
    ...[...gone].map(([path, count]) => `${counted(count, "finding")} gone from ${path}`),
    ...[...renames].map(([to, from]) => `${from} renamed to ${to}`),
  ];
  if (stale.length === 0) return [];
  const more = stale.length > 3 ? ` and ${stale.length - 3} more` : "";
  const message = `The baseline is stale: ${stale.slice(0, 3).join(", ")}${more}. ${PRUNE}`;
  return [{ code: "stale-baseline", path: baselinePath(rule), message }];
}
