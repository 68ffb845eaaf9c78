import type { Snapshot } from "../../evidence/snapshot.ts";
import { openBudget, spendOf } from "../../model/budget.ts";
import type { ModelChoice } from "../../model/choice.ts";
import { quoted } from "../../model/converse.ts";
import type { Rejection } from "../../rule/candidate.ts";
import { parseFixtures, parseRule } from "../../rule/read.ts";
import { formatFixtures, formatRule } from "../../rule/write.ts";
import { attempt } from "./attempt.ts";

const WISH_LENGTH = 4000;

/** A proposal's rule and fixtures, changed as a maintainer wishes and accepted by the proof, or why there are none. */
export async function reviseProposal(
  model: ModelChoice,
  snapshot: Snapshot,
  files: { rule: string; tests: string; wish: string },
): Promise<{ rule: string; tests: string } | Rejection> {
  const rule = parseRule(files.rule, "The proposal's rule");
  const fixtures = parseFixtures(files.tests, "The proposal's fixtures");
  const wish = files.wish.slice(0, WISH_LENGTH);
  const prompt = [
    `A maintainer wants this proposed rule revised:\n\n${wish}`,
    "Change no more than that takes, keep the id, and call prove_rule with the whole rule. The fixtures below stay, and what you give as invalid and valid joins them. If one of them must go, give the whole test file as tests.",
    quoted("rule", files.rule),
    quoted("fixtures", files.tests),
  ].join("\n\n");
  const budget = openBudget(snapshot.config.agent);
  const revision = { rule, fixtures, said: [files.rule, files.tests, wish].join("\n") };
  const { ending, accepted, refused } = await attempt(model, snapshot, budget, { prompt, revision });
  snapshot.log.info(`${model.name} worked on the revision: ${spendOf(budget)}.`);

  const rejection = (reason: string): Rejection => ({ id: rule.id, reason });
  if (!accepted) {
    const why = refused
      ? `The model's last revision was refused. ${refused.reason}`
      : "The model wrote no revision.";
    return rejection(ending.kind === "done" || refused ? why : `${why} ${ending.reason}`);
  }
  const revised = { rule: formatRule(accepted.proved.rule), tests: formatFixtures(accepted.proved.fixtures) };
  const { candidate } = accepted;
  const isSame =
    formatRule(candidate.rule) === formatRule(rule) &&
    formatFixtures(candidate.fixtures) === formatFixtures(fixtures);
  return isSame ? rejection("The model left the rule and its fixtures as they were.") : revised;
}
