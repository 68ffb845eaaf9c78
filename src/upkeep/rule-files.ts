import { Failure } from "../failure.ts";
import { editableText, type FileWrite, readText, type Tree } from "../files/tree.ts";
import { withoutDocuments } from "../rule/edit.ts";
import { baselinePathOf, rulePath } from "../rule/paths.ts";
import { isFixturesPath, parseFixtures } from "../rule/read.ts";
import type { Rule } from "../rule/rule.ts";

/** The text of a file that is to be edited. It is empty where there is no such file. */
export async function sourceOf(tree: Tree, path: string): Promise<string> {
  const text = await editableText(tree, path);
  if (text !== undefined || !(await tree.read(path))) return text ?? "";
  throw new Failure(`${path} is not UTF-8, so rewriting it would change other text. Convert it first.`);
}

export async function fixtureFiles(tree: Tree, { documents }: Rule): Promise<string[]> {
  const paths: string[] = [];
  for (const path of (await tree.paths()).filter(isFixturesPath)) {
    const fixtures = parseFixtures((await readText(tree, path)) ?? "", path);
    if (fixtures.some((one) => documents.some(({ id }) => id === one.id))) paths.push(path);
  }
  return paths;
}

/** What removes a rule with its fixtures and its baseline. Other rules in the same files stay. */
export async function removalOf(tree: Tree, rule: Rule): Promise<FileWrite[]> {
  const files: FileWrite[] = [];
  for (const path of [rule.path ?? rulePath(rule.id), ...(await fixtureFiles(tree, rule))]) {
    const isWhole = withoutDocuments((await readText(tree, path)) ?? "", rule) === null;
    files.push({ path, content: isWhole ? null : withoutDocuments(await sourceOf(tree, path), rule) });
  }
  const baseline = baselinePathOf(rule);
  return (await tree.read(baseline)) ? [...files, { path: baseline, content: null }] : files;
}
