import type { UpkeepConfig } from "../config/upkeep.ts";
import { languageOf } from "../lang/languages.ts";
import { globTest } from "../rule/glob.ts";
import { escapedGlob } from "../rule/paths.ts";
import type { Health, Suppression } from "./health.ts";
import { type Dated, daysBetween } from "./landings.ts";

/** A change that a rule's record calls for. */
export type Need =
  | { kind: "raise"; cleanSince: Dated; days: number }
  | { kind: "narrow"; glob: string; suppressions: Suppression[] }
  /** `gone` says what is gone, a sentence each. Without any, the suppressions are the reason. */
  | { kind: "retire"; gone: string[]; suppressions: Suppression[] };

/** At most one: a rule whose subject is gone is not narrowed, and one that people fight is not raised. */
export function needOf(health: Health, gone: readonly string[], config: UpkeepConfig): Need | undefined {
  if (health.versions.length === 0) return undefined;
  const suppressions = undecidedSuppressions(health);
  const isFought =
    commitsOf(suppressions) >= config.retireAfterCommits && suppressions.length > health.fixed.length;
  const choices: (Need | undefined)[] =
    gone.length > 0
      ? [{ kind: "retire", gone: [...gone], suppressions: [] }]
      : [
          narrowing(health, suppressions, config),
          isFought ? { kind: "retire", gone: [], suppressions } : undefined,
        ];
  const called = choices.filter((choice) => choice !== undefined);
  return (called.length > 0 ? called : [raising(health, config)]).find(
    (choice) => choice && config.propose.includes(choice.kind),
  );
}

export function commitsOf(suppressions: readonly Suppression[]): number {
  return new Set(suppressions.map(({ added }) => added?.commit)).size;
}

/** Those that came after the rule last changed. Whoever changed it knew of the others. */
function undecidedSuppressions({ suppressions, versions, burnDown }: Health): Suppression[] {
  const decided = versions.at(-1);
  const ageOf = (moment?: Dated): number => burnDown.findIndex(({ commit }) => commit === moment?.commit);
  return suppressions.filter(({ added }) => added && ageOf(added) > ageOf(decided));
}

/** The smallest place that holds the most suppressions, where people would sooner suppress than fix. */
function narrowing(health: Health, all: readonly Suppression[], config: UpkeepConfig): Need | undefined {
  if (commitsOf(all) < config.narrowAfterCommits) return undefined;
  const { rule, covered, fixed } = health;
  const tests = rule.documents.flatMap(({ dialect }) => languageOf(dialect).testGlobs);
  const places = [...new Set([...all.flatMap(({ path }) => globsAround(path)), ...tests])].flatMap((glob) => {
    const holds = globTest(glob);
    const suppressions = all.filter(({ path }) => holds(path));
    if (commitsOf(suppressions) < config.narrowAfterCommits) return [];
    if (suppressions.length <= fixed.filter(({ path }) => holds(path)).length) return [];
    // To exempt most of the code is to retire the rule.
    const files = covered.filter(holds).length;
    const isPart = tests.includes(glob) ? files < covered.length : files * 2 <= covered.length;
    return isPart ? { glob, suppressions, files } : [];
  });
  const [best] = places.sort((a, b) => b.suppressions.length - a.suppressions.length || a.files - b.files);
  return best && { kind: "narrow", glob: best.glob, suppressions: best.suppressions };
}

/** The file and each folder above it, the nearest first. */
function globsAround(path: string): string[] {
  const literal = escapedGlob(path);
  const folders = [...literal.matchAll(/\//g)].map(({ index }) => `${literal.slice(0, index)}/**`);
  return [literal, ...folders.reverse()];
}

/** A rule that was once an error was lowered on purpose. */
function raising({ severity, versions, burnDown, covered }: Health, config: UpkeepConfig): Need | undefined {
  if (severity !== "warning" || covered.length === 0) return undefined;
  if (versions.some((version) => version.severity === "error")) return undefined;
  const isNewStart = (index: number): boolean => {
    const [before, point] = [burnDown[index - 1], burnDown[index]];
    if (!before || !point) return true;
    return (
      before.open > 0 || point.suppressed > before.suppressed || point.commit === versions.at(-1)?.commit
    );
  };
  const [cleanSince, today] = [burnDown.findLast((_, index) => isNewStart(index)), burnDown.at(-1)];
  if (!cleanSince || !today || today.open > 0) return undefined;
  const days = daysBetween(cleanSince, today);
  const { commit, date } = cleanSince;
  return days >= config.raiseAfterDays ? { kind: "raise", cleanSince: { commit, date }, days } : undefined;
}
