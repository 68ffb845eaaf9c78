import picomatch from "picomatch";
import type { Language } from "./language.ts";
import { dialectOfPath, languageOf } from "./languages.ts";

/** What a file of code is for, as far as its path tells. */
export type Role = "source" | "test" | "vendored" | "generated";

const folders = (...names: string[]): string[] => names.map((name) => `**/${name}/**`);

const TEST_FOLDERS = folders("test", "tests", "__tests__", "testdata", "e2e", "fixtures", "__fixtures__");
const VENDORED_FOLDERS = folders("vendor", "_vendor", "vendored", "third_party", "node_modules", "Godeps");
const GENERATED_FOLDERS = folders("generated", "__generated__");

/** The globs of the files that are not the team's own production code, by role. */
export function roleGlobs(language: Language): [Role, string[]][] {
  return [
    ["vendored", VENDORED_FOLDERS],
    ["test", [...language.testGlobs, ...TEST_FOLDERS]],
    ["generated", [...language.generatedGlobs, ...GENERATED_FOLDERS]],
  ];
}

const matchers = new Map<Language, [Role, (path: string) => boolean][]>();

/** The role of a file, or nothing if it is in no language that we read. */
export function roleOfPath(path: string): Role | undefined {
  const dialect = dialectOfPath(path);
  if (!dialect) return undefined;
  const language = languageOf(dialect);
  const roles =
    matchers.get(language) ??
    roleGlobs(language).map(([role, globs]) => [role, picomatch(globs, { dot: true })]);
  matchers.set(language, roles);
  return roles.find(([, matches]) => matches(path))?.[0] ?? "source";
}

/** Whether the first lines of a file say that a tool wrote it. */
export function saysGenerated(text: string): boolean {
  return /^[^\w\n]*(?:.*@generated\b|.*\bgenerated\b.*\bdo not (?:edit|modify)\b|this (?:file|code|module) (?:is|was|has been) (?:auto-?|automatically )generated\b|auto-?generated (?:by|from|file|code)\b)/im.test(
    text.slice(0, 1500),
  );
}
