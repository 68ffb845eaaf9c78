import { readText, type Tree } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import { escaped } from "../lang/clauses.ts";
import { languageOf } from "../lang/languages.ts";
import { type Log, silentLog } from "../log.ts";
import { onceEach } from "../once.ts";
import type { Candidate } from "../rule/candidate.ts";
import { covering } from "./covers.ts";
import { declarationsIn } from "./declarations.ts";
import type { Ban } from "./linter.ts";
import { openProject, type Project } from "./project.ts";
import { languageOfPath, type Run, runsIn } from "./setups.ts";
import { type Check, checksOf, ruleNamesSchema } from "./table.ts";
import { configWords } from "./words.ts";

/** A rule of a linter or compiler that the repository runs. */
export interface StockRule {
  linter: string;
  rule: string;
  isOn: boolean;
  /** Where it is off: a sentence with the file and the line that would switch it on. */
  advice?: string;
}

export interface Linters {
  /** The stock rule that reports what the candidate does in most of `paths`, or of all source files if there are none. */
  stockRuleFor(
    candidate: Pick<Candidate, "rule" | "fixtures" | "apis">,
    paths: readonly string[],
  ): Promise<StockRule | undefined>;
  /** Whether this name stands in some linter's config. */
  names(word: string): boolean;
}

/** A stock rule that would report the mistake in one file. */
interface Answer {
  run: Run;
  rule: string;
  isOn: boolean;
}

/** The settings are looked up for this many files, spread evenly. */
const MAX_PATHS = 31;

/** `sources` spares reading the source files again, which the search for deprecated declarations needs. */
export async function openLinters(
  tree: Tree,
  sourcePaths: readonly string[],
  log: Log = silentLog,
  sources?: ReadonlyMap<string, string>,
): Promise<Linters> {
  const project = await openProject(tree, log);
  const pathsByLanguage = groupBy(sourcePaths, languageOfPath);
  const open = onceEach(async (language: string) => {
    const texts = (pathsByLanguage.get(language) ?? []).map(
      async (path) => [path, sources?.get(path) ?? (await readText(tree, path)) ?? ""] as const,
    );
    return {
      runsOn: runsIn(project, language),
      isDeclared: declarationsIn(new Map(await Promise.all(texts))),
    };
  });
  return {
    names: await configWords(project, pathsByLanguage),
    async stockRuleFor(candidate, paths) {
      const [{ dialect, metadata }] = candidate.rule.documents;
      const language = languageOf(dialect).id;
      const { runsOn, isDeclared } = await open(language);
      const own = paths.filter((path) => languageOfPath(path) === language);
      const files = await Promise.all(
        spread(own.length > 0 ? own : (pathsByLanguage.get(language) ?? [])).map(runsOn),
      );

      // An entry of the catalogue states its equivalents.
      const stated = ruleNamesSchema.safeParse(metadata?.equivalents).data;
      const found = stated
        ? [{ reporter: { in: stated }, code: "" }]
        : covering(candidate, reportersOf(language, files.flat()), isDeclared);
      const answers = files.map((runs) =>
        runs.flatMap((run) => found.flatMap(({ reporter, code }) => answersOf(run, reporter, code))),
      );
      return verdictOf(answers, own.length > 0, project);
    },
  };
}

/** The repository's own bans, and the checks of the linters that it runs. */
function reportersOf(language: string, runs: readonly Run[]): (Ban | Check)[] {
  const keys = new Set(runs.map(({ linter }) => linter.key));
  return [
    ...new Set(runs.flatMap(({ setup }) => setup.bans ?? [])),
    ...checksOf(language).filter((check) => Object.keys(check.in).some((key) => keys.has(key))),
  ];
}

function answersOf(run: Run, reporter: Ban | Check, code: string): Answer[] {
  const { linter, setup } = run;
  const rules = "in" in reporter ? reporter.in[linter.key] : setup.bans?.includes(reporter) && [reporter.of];
  return (rules || []).flatMap((rule) => {
    const isOn = setup.isOn(rule, code);
    return isOn === undefined ? [] : [{ run, rule, isOn }];
  });
}

function spread(paths: readonly string[]): string[] {
  const step = Math.max(1, paths.length / MAX_PATHS);
  return paths.filter((_, index) => Math.floor(index / step) !== Math.floor((index - 1) / step));
}

/**
 * A rule is on where most files have one that is on, and off where most could have one. A linter that skips most files
 * of the mistake, but checks some, has the rule all the same.
 */
async function verdictOf(
  files: Answer[][],
  areOfMistake: boolean,
  project: Project,
): Promise<StockRule | undefined> {
  const isMost = ({ length }: readonly Answer[]): boolean => length * 2 > files.length;
  const best = files.flatMap((answers) => answers.find(({ isOn }) => isOn) ?? answers[0] ?? []);
  const on = best.filter(({ isOn }) => isOn);
  const off = best.find(({ isOn }) => !isOn);
  const answer = isMost(on) ? on[0] : isMost(best) ? off : areOfMistake ? (on[0] ?? off) : undefined;
  if (!answer) return undefined;
  const found = { linter: answer.run.linter.title, rule: answer.rule, isOn: isMost(on) };
  if (found.isOn) return found;
  const advice = answer.isOn
    ? `To switch it on everywhere, let ${found.linter} check the files that it skips.`
    : await adviceFor(answer, project);
  return { ...found, advice };
}

/** A config that names a rule which is off does so to switch it off, or to limit it. */
async function adviceFor({ run: { linter, config }, rule }: Answer, project: Project): Promise<string> {
  // A check such as `gosec/G401` is named by its code alone. A name that heads a section sets nothing.
  const name = escaped(rule.replace(/^\w+\/(?=\w*[A-Z])/, ""));
  const mention = new RegExp(`^[^#]*(?<!\\w-?)${name}(?![\\w-]|:$)`);
  const lines = ((await project.text(config.path)) ?? "").split("\n");
  const index = lines.findLastIndex((line) => mention.test(line));
  return index < 0
    ? `To switch it on, add ${linter.lineFor(rule, config)}${config.path && ` in ${config.path}`}.`
    : `To switch it on, change line ${index + 1} of ${config.path}, which turns it off or limits it.`;
}
