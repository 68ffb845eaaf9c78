import { Failure } from "../failure.ts";
import type { Repository } from "../git/repository.ts";
import { resolveCommit } from "../git/repository.ts";
import type { Language } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import type { Log } from "../log.ts";
import { harden, withCases } from "../prove/harden.ts";
import type { Rejection } from "../rule/candidate.ts";
import { type Draft, renamed } from "../rule/draft.ts";
import type { Rule } from "../rule/rule.ts";
import { firesOn } from "../scan/fires.ts";
import { replaceIn } from "../scan/replacement.ts";
import { candidatesOfCommit } from "../shape/commit.ts";
import { candidateFromExamples } from "../shape/example.ts";
import { type Example, framed, rewriteIn, withNames } from "./example.ts";
import { draftOfRewrites } from "./rewrites.ts";

/** The miner's rule knows imports, aliases and shadowed names, so it is preferred wherever it fits. */
export async function draftOfExamples(
  id: string,
  language: Language,
  examples: readonly Example[],
): Promise<Draft | Rejection> {
  const isMarked = examples.some(({ before }) => withNames(before) !== before);
  const found = isMarked ? undefined : await candidateFromExamples(language, examples);
  const files = examples.flatMap((example) => framed(language, example) ?? []);
  if (
    !found ||
    "reason" in found ||
    files.some((example) => overlooksPartOf(found.rule, language, example))
  ) {
    const draft = draftOfRewrites(id, language, examples);
    return "reason" in draft ? draft : hardened(draft);
  }
  const flagged = withCases(
    found.rule,
    found.fixtures,
    "invalid",
    files.map(({ before }) => before),
  );
  const fixtures = withCases(
    found.rule,
    flagged,
    "valid",
    files.map(({ after }) => after),
  );
  return hardened(renamed({ ...found, fixtures }, id));
}

/** Whether the rule fires without a word that the example removes, as a ban on `a` does for `a(b(x))` → `c(x)`. */
function overlooksPartOf(rule: Rule, language: Language, example: Example): boolean {
  const { old, fresh } = rewriteIn(language, example) ?? {};
  if (!old) return false;
  const kept = new Set(fresh?.text().match(/\w+/g));
  return [...old.text().matchAll(/\w{2,}|\d/g)].some(({ 0: word, index }) => {
    const start = old.range().start.index + index;
    const changed = replaceIn(example.before, [{ start, end: start + word.length, text: "other" }]);
    return !kept.has(word) && firesOn(rule, { [language.dialects[0].name]: [changed] });
  });
}

export async function draftOfCommit(
  id: string,
  repository: Repository,
  { revision, language, pick = 1 }: { revision: string; language?: Language; pick?: number },
  log: Log,
): Promise<Draft | Rejection> {
  const commit = await resolveCommit(repository, revision);
  const results = await candidatesOfCommit(repository, commit);
  const candidates = results
    .filter((result) => "rule" in result)
    .filter(({ rule }) => !language || languageOf(rule.documents[0].dialect) === language);
  if (candidates.length === 0) {
    const reason = `${revision} has no small edit of ${language ? `${language.title} ` : ""}source in a known shape of mistake. Try --bad and --good.`;
    return results.find((result) => "reason" in result) ?? { id, reason };
  }
  const list = candidates.map(({ title }, index) => `  ${index + 1}. ${title}`).join("\n");
  const chosen = candidates[pick - 1];
  if (!chosen) throw new Failure(`There is no rule ${pick} to pick. ${revision} gives:\n${list}`);
  if (candidates.length > 1)
    log.info(`Taking rule ${pick} of those that ${revision} gives. Choose with --pick.\n${list}`);
  return hardened(renamed({ ...chosen, commit }, id));
}

function hardened(draft: Draft): Draft {
  const syntax = syntaxOf(languageOf(draft.rule.documents[0].dialect));
  return { ...draft, fixtures: harden(draft.rule, draft.fixtures, syntax).fixtures };
}
