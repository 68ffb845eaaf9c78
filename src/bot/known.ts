import { attempt, Failure } from "../failure.ts";
import { openMemo } from "../files/memo.ts";
import { textAt } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { invalidFixtures, type KnownRule } from "../rule/known.ts";
import { fixturesPath, rulePath } from "../rule/paths.ts";
import { parseFixtures, parseRule } from "../rule/read.ts";
import { parseMarker } from "./marker.ts";
import { idOfProposal } from "./survey.ts";
import type { Run } from "./wanted.ts";

/** A merged one counts too: the checkout may be older than the merge. */
const STATES = { open: "pending", closed: "refused", merged: "installed" } as const;

/** The rules that have had a pull request. */
export async function proposedRules({ github, survey, cache }: Run): Promise<KnownRule[]> {
  const memo = openMemo(cache);
  const known: KnownRule[] = [];
  for (const pull of survey.pulls) {
    const id = idOfProposal(pull);
    if (!id) continue;
    const { invalid, rule } = parseMarker(pull.body) ?? {};
    const files = invalid
      ? { invalid, rule }
      : await memo.recall(["proposed", pull.head, id], () => filesAt(github, pull.head, id));
    known.push({ id, state: STATES[pull.state], ...files });
  }
  memo.save();
  return known;
}

/** GitHub keeps a pull request's last commit even when its branch is deleted. */
async function filesAt(
  github: GitHub,
  head: string,
  id: string,
): Promise<Pick<KnownRule, "invalid" | "rule">> {
  const rule = (await textAt(github, head, rulePath(id))) ?? "";
  const tests = (await textAt(github, head, fixturesPath(id))) ?? "";
  const invalid = attempt(() =>
    invalidFixtures(parseRule(rule, rulePath(id)), parseFixtures(tests, fixturesPath(id))),
  );
  // What a person left broken is still known by its id.
  return invalid instanceof Failure ? { invalid: {} } : { invalid, rule };
}
