import { Failure } from "../failure.ts";
import { type Branch, branchesFrom, defaultBranch, leadOver, textAt } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { type Pull, pullsFrom } from "../github/pulls.ts";
import type { KnownRule } from "../rule/known.ts";
import { invalidFixtures } from "../rule/known.ts";
import { fixturesPath, rulePath } from "../rule/paths.ts";
import { parseFixtures, parseRule } from "../rule/read.ts";
import { topicOfBranch } from "./amendment.ts";
import { BRANCH_PREFIX, idOfBranch, UPKEEP_PREFIX } from "./branch.ts";
import { parseMarker } from "./marker.ts";

/** What GitHub remembers of the bot's work. */
export interface Survey {
  /** The default branch. */
  base: string;
  /** Whether it has moved on since the checkout. */
  isBehind: boolean;
  pending: { id: string; pull: Pull }[];
  /** Branches of proposals that have no pull request, because a run was stopped or refused. */
  stranded: { id: string; branch: Branch }[];
  known: KnownRule[];
  /** The pull requests, in any state, that would change an installed rule. */
  amendments: Pull[];
  branches: Branch[];
}

const STATES = { open: "pending", closed: "refused", merged: "installed" } as const;

export async function survey(github: GitHub, head: string, dryRun = false): Promise<Survey> {
  const base = await defaultBranch(github);
  const lead = await leadOver(github, base, head);
  if (!dryRun && (!lead || lead.messages.length > 0)) {
    throw new Failure(
      `The commit ${head.slice(0, 7)} is not on the branch "${base}" at GitHub, so a proposal would carry ` +
        `other changes. Run this on "${base}" as it is pushed, or make it a dry run.`,
    );
  }
  const branches = (await branchesFrom(github, BRANCH_PREFIX)).filter(
    ({ name }) => !name.startsWith(UPKEEP_PREFIX),
  );
  const pulls = await pullsFrom(github, BRANCH_PREFIX);
  const amendments = pulls.filter(({ branch }) => topicOfBranch(branch));
  const isBehind = (lead?.behind ?? 0) > 0;
  const found: Survey = { base, isBehind, pending: [], stranded: [], known: [], amendments, branches };
  for (const pull of pulls) {
    const marker = parseMarker(pull.body);
    const id = idOfProposal(pull);
    if (!id) continue;
    const { invalid, rule } = marker?.invalid
      ? { ...marker, invalid: marker.invalid }
      : await filesAt(github, pull.head, id);
    // A merged one counts too: the checkout may be older than the merge.
    found.known.push({ id, state: STATES[pull.state], invalid, rule });
    if (pull.state === "open") found.pending.push({ id, pull });
  }
  for (const branch of branches) {
    const id = idOfBranch(branch.name);
    if (id && !pulls.some((pull) => pull.branch === branch.name)) found.stranded.push({ id, branch });
  }
  return found;
}

/** The rule's id, if the pull request, which must be from one of the bot's branches, proposes a new rule. */
export function idOfProposal({ branch, body }: Pull): string | undefined {
  if (branch.startsWith(UPKEEP_PREFIX) || topicOfBranch(branch)) return undefined;
  return parseMarker(body)?.id ?? idOfBranch(branch);
}

/** The paths that these pull requests hold for their ADRs. */
export function adrPathsOf(pulls: readonly Pull[]): string[] {
  return pulls.flatMap(({ body }) => parseMarker(body)?.adr ?? []);
}

/** GitHub keeps a pull request's last commit even when its branch is deleted. */
async function filesAt(
  github: GitHub,
  head: string,
  id: string,
): Promise<Pick<KnownRule, "invalid" | "rule">> {
  const rule = (await textAt(github, head, rulePath(id))) ?? "";
  const tests = (await textAt(github, head, fixturesPath(id))) ?? "";
  try {
    return {
      rule,
      invalid: invalidFixtures(parseRule(rule, rulePath(id)), parseFixtures(tests, fixturesPath(id))),
    };
  } catch (error) {
    // What a person left broken is still known by its id.
    if (error instanceof Failure) return { invalid: {} };
    throw error;
  }
}
