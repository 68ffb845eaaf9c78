import { Failure } from "../failure.ts";
import { logChanges } from "../git/diff.ts";
import { dialectNamed, languageOf } from "../lang/languages.ts";
import type { Candidate } from "../rule/candidate.ts";
import { readDismissed } from "../rule/dismissed.ts";
import type { KnownRule } from "../rule/known.ts";
import { invalidFixtures } from "../rule/known.ts";
import { FIXTURES_FOLDER, RULES_FOLDER } from "../rule/paths.ts";
import { isRulePath, parseFixtures, parseRules, readFixtures, readRules } from "../rule/read.ts";
import type { Fixtures, Rule } from "../rule/rule.ts";
import { formatRule } from "../rule/write.ts";
import { assertCompiles, documentProblem } from "../scan/compile.ts";
import { firesOn } from "../scan/fires.ts";
import type { Snapshot } from "./snapshot.ts";

export const knownOf = (rule: Rule, fixtures: readonly Fixtures[], state: KnownRule["state"]): KnownRule => ({
  id: rule.id,
  state,
  invalid: invalidFixtures(rule, fixtures),
  rule: formatRule(rule),
});

/** The rules that the repository has, and those that it had and removed. Fails on one that it has and cannot run. */
export async function repositoryRules(snapshot: Snapshot): Promise<KnownRule[]> {
  const [rules, fixtures] = [await readRules(snapshot.current), await readFixtures(snapshot.current)];
  for (const rule of rules) assertCompiles(rule);
  const removed = await snapshot.memo.recall(["removed rules", snapshot.tree.commit], () =>
    removedRules(snapshot),
  );
  return [
    ...rules.map((rule) => knownOf(rule, fixtures, "installed")),
    ...(await readDismissed(snapshot.current)),
    ...removed.filter(({ id }) => !rules.some((rule) => rule.id === id)),
  ];
}

async function removedRules({ repository, tree, textOf }: Snapshot): Promise<KnownRule[]> {
  const [rules, fixtures]: [Rule[], Fixtures[]] = [[], []];
  const logged = await logChanges(repository, tree.commit, { paths: [RULES_FOLDER, FIXTURES_FOLDER] });
  for (const { path, before: blob, after } of logged.flatMap(({ changes }) => changes)) {
    if (!blob || after || !/\.ya?ml$/.test(path)) continue;
    const text = (await textOf(blob)) ?? "";
    if (isRulePath(path)) rules.push(...readable(() => parseRules(text, path)));
    else fixtures.push(...readable(() => parseFixtures(text, path)));
  }
  return rules.map((rule) => knownOf(rule, fixtures, "removed"));
}

/** What somebody left broken in the past must not stop today's run. */
function readable<Value>(read: () => Value[]): Value[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

const parsed = new WeakMap<KnownRule, Rule | undefined>();

function ruleOf(known: KnownRule): Rule | undefined {
  if (!parsed.has(known)) {
    const [rule] = readable(() => parseRules(known.rule ?? "", `${known.id}.yml`));
    parsed.set(known, rule?.documents.some(documentProblem) ? undefined : rule);
  }
  return parsed.get(known);
}

/** The known rule that the candidate is the same as, if there is one. */
export function sameRule({ rule, fixtures }: Candidate, known: readonly KnownRule[]): KnownRule | undefined {
  const language = languageOf(rule.documents[0].dialect);
  const invalid = invalidFixtures(rule, fixtures);
  const firstOf = (list: "valid" | "invalid"): KnownRule["invalid"] =>
    Object.fromEntries(
      rule.documents.map(({ id, dialect }) => [
        dialect.name,
        fixtures.find((one) => one.id === id)?.[list].slice(0, list === "valid" ? 1 : 3) ?? [],
      ]),
    );
  return known.find((other) => {
    const dialects = Object.keys(other.invalid).flatMap((name) => dialectNamed(name) ?? []);
    if (dialects.length > 0 && !dialects.some((dialect) => languageOf(dialect) === language)) return false;
    const theirs = ruleOf(other);
    if (firesOn(rule, other.invalid)) return !theirs || firesOn(theirs, invalid);
    // A person's fixtures may be fragments without imports, or missing. Their rule may still tell the fix from the mistake.
    if (!theirs || firesOn(theirs, firstOf("valid"))) return false;
    return Object.entries(firstOf("invalid")).some(
      ([name, codes]) =>
        codes.filter((code) => firesOn(theirs, { [name]: [code] })).length * 2 > codes.length,
    );
  });
}

export function sameReason({ id, state }: KnownRule, { rule }: Candidate): string {
  const what = {
    installed: "is installed",
    pending: "is pending",
    refused: "was refused",
    removed: "was removed",
  }[state];
  return id === rule.id ? `This rule ${what}.` : `It is the same as \`${id}\`, which ${what}.`;
}
