import { isComponent } from "../lang/components.ts";
import { dialectOfSource, languageOf } from "../lang/languages.ts";
import { globTest } from "./glob.ts";
import type { RuleDocument } from "./rule.ts";

/** Whether the document applies to a path: the file is in its dialect, and its globs let it in. */
export function covers(
  document: Pick<RuleDocument, "dialect" | "files" | "ignores">,
): (path: string) => boolean {
  const isAdmitted = admits(document);
  // A component's name does not tell the dialect of its scripts.
  const kin = languageOf(document.dialect).dialects[0];
  return (path) => dialectOfSource(path) === (isComponent(path) ? kin : document.dialect) && isAdmitted(path);
}

/** Whether `files` and `ignores` let a path in, whatever its language. An empty `files` lets none in. */
export function admits({
  files,
  ignores,
}: Pick<RuleDocument, "files" | "ignores">): (path: string) => boolean {
  const wanted = files?.map(globTest);
  const unwanted = ignores?.map(globTest) ?? [];
  return (path) => (wanted?.some((test) => test(path)) ?? true) && !unwanted.some((test) => test(path));
}

/** `admits`, with one test for all documents that have the same globs, so that a path is tried once for them all. */
export function sharedAdmits(): typeof admits {
  const tests = new Map<string, ReturnType<typeof admits>>();
  return (document) => {
    const key = JSON.stringify([document.files, document.ignores]);
    const test = tests.get(key) ?? admits(document);
    tests.set(key, test);
    return test;
  };
}

/** ast-grep does not enter a folder whose name starts with a dot. */
export function isInHiddenFolder(path: string): boolean {
  return /(?:^|\/)\.[^/]*\//.test(path);
}
