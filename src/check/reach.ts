import { posix } from "node:path";
import type { Site } from "../baseline/baseline.ts";
import { hasPath, readText } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import { isInHiddenFolder, sharedAdmits } from "../rule/coverage.ts";
import { isProjectRule, type Rule, type RuleDocument } from "../rule/rule.ts";
import { withFilters } from "../rule/where.ts";
import type { Finding } from "../scan/finding.ts";
import { dialectsIn } from "../scan/pieces.ts";
import { scanWith } from "../scan/scan.ts";
import { scannerOf } from "../scan/scanner.ts";
import { compare } from "./compare.ts";
import type { Project } from "./project.ts";
import type { Standing } from "./standing.ts";

/**
 * Rule id → its findings that seem gone but only lie where it does not look → their entries. The rules that lost
 * some are run once more without their globs, on the files that they do not cover.
 */
export async function leftReach(
  project: Project,
  standings: readonly Standing[],
  mayDiffer: (path: string) => boolean = () => true,
): Promise<Map<string, Map<Finding, Site>>> {
  const { tree, scanner, isIgnored } = project;
  const whole = new Set(project.rules.filter(isProjectRule).map(({ id }) => id));
  const losers = standings.filter(({ gone }) => gone.files.size > 0 && !whole.has(gone.rule));
  const left = new Map<string, Map<Finding, Site>>();
  if (losers.length === 0) return left;
  const rules = project.rules.filter(({ id }) => losers.some(({ gone }) => gone.rule === id));
  const documents = rules.flatMap((rule) => rule.documents);
  const tests = [...new Set(documents.map(sharedAdmits()))];
  const dialects = new Set(documents.map(({ dialect }) => dialect.name));
  const paths = await tree.paths();
  const vanished = losers
    .flatMap(({ gone }) => [...gone.files.keys()])
    .filter((path) => !hasPath(paths, path));
  const byStem = new Map(vanished.map((path) => [posix.parse(path).name, path]));

  // Each is scanned under a plain name, which lies in no hidden folder and has an extension that the rules know.
  const aliases = new Map<string, string>();
  for (const path of paths.filter(mayDiffer)) {
    const isKnown = dialectsIn(path).some((name) => dialects.has(name));
    if (isKnown && !isIgnored(path) && !isInHiddenFolder(path) && tests.every((test) => test(path))) continue;
    const like = isKnown ? path : byStem.get(posix.parse(path).name);
    if (like) aliases.set(`${aliases.size}${posix.extname(like)}`, path);
  }
  const { findings } = await scanWith(scannerOf(rules.map(withoutGlobs)), {
    paths: async () => [...aliases.keys()],
    read: (alias) => tree.read(aliases.get(alias) ?? alias),
  });
  const outside = findings
    .map((finding) => ({ ...finding, path: aliases.get(finding.path) ?? finding.path }))
    .filter(({ path, rule }) => isIgnored(path) || !scanner.rulesFor(path).includes(rule));
  const byRule = groupBy(outside, ({ rule }) => rule);
  for (const { gone, earlier } of losers) {
    const [era] = await earlier.eras();
    const candidates: Finding[][] = [];
    for (const [path, own] of groupBy(byRule.get(gone.rule) ?? [], (finding) => finding.path)) {
      if (gone.files.has(path) || (await era?.textOf(path)) !== (await readText(tree, path)))
        candidates.push(own);
    }
    left.set(gone.rule, (await compare(candidates.flat(), gone, { now: tree, earlier })).entries);
  }
  return left;
}

function withoutGlobs({ documents: [first, ...rest], ...rule }: Rule): Rule {
  // Under another name a file has no imports to follow, so its types do not count either.
  const freed = (document: RuleDocument): RuleDocument => ({
    ...withFilters(document, []),
    files: undefined,
    ignores: undefined,
  });
  return { ...rule, documents: [freed(first), ...rest.map(freed)] };
}
