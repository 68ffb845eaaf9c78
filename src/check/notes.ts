import { type Gap, hasPath, type Tree } from "../files/tree.ts";
import { workTree } from "../git/trees.ts";
import { groupBy } from "../group.ts";
import { onceEach } from "../once.ts";
import { isInHiddenFolder, sharedAdmits } from "../rule/coverage.ts";
import { atTop, CONFIG_PATHS, HOME, inHomes, packageOf, RULES_FOLDER, rulePath } from "../rule/paths.ts";
import { isRulePath } from "../rule/read.ts";
import { isProjectRule, type RuleDocument } from "../rule/rule.ts";
import { type Note, skippedNote } from "../scan/finding.ts";
import { dialectsIn } from "../scan/pieces.ts";
import { plural, someOf } from "../words.ts";
import { GAPS } from "./gaps.ts";
import type { Project } from "./project.ts";
import { type Scope, selfAndFolders } from "./scope.ts";

/** On what the scope holds or names, and no rule gets to see. */
export async function unreadSourceNotes(
  { tree, rules, scanner, isIgnored }: Project,
  scope: Scope,
  scanned: readonly string[],
): Promise<Note[]> {
  if (rules.length === 0) return [];
  const admits = sharedAdmits();
  const byDialect = groupBy(
    rules.flatMap(({ documents }) => documents),
    ({ dialect }) => dialect.name,
  );
  const testsFor = onceEach((name: string) => [...new Set(byDialect.get(name)?.map(admits))]);
  const isSource = (path: string): boolean =>
    dialectsIn(path).some((name) => testsFor(name).some((test) => test(path)));

  const mayHoldCode = ([path, gap]: [string, Gap]): boolean =>
    gap === "submodule" || gap === "forbidden" || isSource(path);
  const gaps = [...((await tree.gaps?.()) ?? [])].filter(
    (entry) => scope.includes(entry[0]) && !isIgnored(entry[0]) && mayHoldCode(entry),
  );
  // A sparse checkout may lack most of a repository, so one note speaks for a folder.
  const unread = [
    ...groupBy(gaps, ([path, gap]) => (gap === "not-fetched" ? path.split("/")[0] : path)).values(),
  ].flatMap(([first, ...rest]) => {
    const more = rest.length > 0 ? `. The same holds for ${someOf(rest.map(([path]) => path))}` : "";
    return first ? skippedNote(first[0], `it ${GAPS[first[1]].cause}${more}`) : [];
  });
  const inHidden = scope.files.filter(
    (path) => isInHiddenFolder(path) && !atTop(path).startsWith(`${HOME}/`) && isSource(path),
  );
  const hidden = [...groupBy(inHidden, (path) => /^(?:.*?\/)??\.[^/]*(?=\/)/s.exec(path)?.[0] ?? path)].map(
    ([folder, own]) =>
      skippedNote(
        folder,
        `rules do not enter a hidden folder, and it holds ${plural(own.length, "source file")} (${someOf(own)})`,
      ),
  );
  const told =
    scope.named.length > 0
      ? [...scope.files.filter(scanner.covers), ...scanned, ...inHidden, ...gaps.map(([path]) => path)]
      : [];
  const reached = new Set(told.flatMap(selfAndFolders));
  const paths = await tree.paths();
  const named = scope.named
    .filter((path) => !reached.has(path) && (!hasPath(paths, path) || scope.includes(path)))
    .map((path) =>
      skippedNote(
        path || ".",
        hasPath(paths, path) && !isIgnored(path)
          ? "no rule covers it"
          : "it is ignored, or holds no file that a rule covers",
      ),
    );
  return [...named, ...unread, ...hidden];
}

/** On files that look like rules and lie where none is read. */
export async function unreadRuleNotes(tree: Tree): Promise<Note[]> {
  const note = (path: string, message: string): Note => ({ code: "rule-not-read", path, message });
  const homes = new Set<string>();
  const strays: Note[] = [];
  for (const path of inHomes(await tree.paths()).filter((each) => !isRulePath(each))) {
    const nested = path.indexOf(`/${RULES_FOLDER}/`);
    const own = atTop(path);
    if (nested >= 0 && own === path) homes.add(`${path.slice(0, nested)}/${HOME}`);
    else if (own !== path && (isRulePath(own) || CONFIG_PATHS.includes(own)))
      strays.push(
        note(
          path,
          "This file is not read. The config and the project rules lie at the top of the repository.",
        ),
      );
    else if (own.startsWith(`${RULES_FOLDER}/`) ? /\.(ya?ml|json)\b/i.test(own) : STRAY.test(own))
      strays.push(
        note(path, `This file is not read. A rule lies in ${RULES_FOLDER}, and its name ends in .yml.`),
      );
  }
  const cause = "It lies in a hidden folder, or in one for fixtures or other people's code.";
  return [...strays, ...[...homes].map((home) => note(home, `This folder is not read. ${cause}`))];
}

/** For a project that was read from the index. */
export async function unstagedRuleNotes({ repository, tree }: Project): Promise<Note[]> {
  const staged = await tree.paths();
  return (await workTree(repository).paths())
    .filter((path) => isRulePath(path) && !hasPath(staged, path))
    .map((path) => ({ code: "rule-not-read", path, message: "This rule is not staged, so it was not run." }));
}

/** YAML beside the config, or in a folder whose name is a slip for `rules`. */
const STRAY = /^\.linter-miner\/(?:(?!config\.)|rules?\/|projects\/)[^/]*\.ya?ml$/i;

export async function idleRuleNotes({ tree, rules, isIgnored, emptyRuleFiles }: Project): Promise<Note[]> {
  // Hidden folders sort first, and may hold hundreds of rules.
  const paths = (await tree.paths()).toReversed();
  const admits = sharedAdmits();
  const coversAny = onceEach((dialect: string) =>
    onceEach((isAdmitted: (path: string) => boolean) =>
      paths.some(
        (path) =>
          isAdmitted(path) &&
          dialectsIn(path).includes(dialect) &&
          !isInHiddenFolder(path) &&
          !isIgnored(path),
      ),
    ),
  );
  const isIn = onceEach((folder: string) => (path: string) => path.startsWith(folder));
  const isBusy = (document: RuleDocument): boolean => coversAny(document.dialect.name)(admits(document));
  const note = (path: string, message: string): Note => ({ code: "rule-covers-nothing", path, message });
  const idle = rules
    .filter((rule) => !isProjectRule(rule) && !rule.documents.some(isBusy))
    .map(({ id, path, documents }) => {
      const home = packageOf(path);
      const hasCode = documents.some(({ dialect }) => coversAny(dialect.name)(isIn(home)));
      return note(
        path ?? rulePath(id),
        hasCode
          ? `${id} covers no file. Its globs must match whole paths from ${home || "the root"}, such as 'src/**', with no './'.`
          : `${id} covers no file: none${home && ` in ${home}`} is in ${documents[0].dialect.name}.`,
      );
    });
  return [
    ...emptyRuleFiles.map((path) => note(path, "This file holds no rule. Restore it or delete it.")),
    ...idle,
  ];
}
