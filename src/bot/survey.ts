import type { Cache } from "../files/cache.ts";
import { branchesFrom, defaultBranch, leadOver } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { pullsFrom } from "../github/own-pulls.ts";
import { findPull, type Pull } from "../github/pulls.ts";
import { BRANCH_PREFIX, idOfBranch, topicOfBranch, UPKEEP_PREFIX } from "./branch.ts";
import type { Checkout } from "./checkout.ts";
import { parseMarker } from "./marker.ts";
import { readWork, type Work } from "./work.ts";

/** What GitHub remembers of the bot's work. It is read once a run, and follows what the run writes. */
export interface Survey {
  /** The default branch. */
  base: string;
  /** Whether the checkout is a commit of it. */
  isPushed: boolean;
  /** In any state, oldest first. Ask `latest` for those of the upkeep, of which there may be thousands. */
  pulls: readonly Pull[];
  /** Name → head. */
  branches: ReadonlyMap<string, string>;
  latest(branch: string): Promise<Pull | undefined>;
  /** Nothing where there is no such branch. */
  workOn(branch: string): Promise<Work | undefined>;
  /** Takes in a later state of a pull request. */
  record(pull: Pull): void;
}

export async function takeSurvey(github: GitHub, checkout: Checkout, cache: Cache): Promise<Survey> {
  const base = await defaultBranch(github);
  const lead = await leadOver(github, base, checkout.tree.commit);
  const isBehind = (lead?.behind ?? 0) > 0;
  const branches = new Map((await branchesFrom(github, BRANCH_PREFIX)).map(({ name, head }) => [name, head]));
  const pulls = await pullsFrom(github, cache, { prefix: BRANCH_PREFIX, except: UPKEEP_PREFIX });
  const works = new Map<string, Work>();
  const record = (pull: Pull): void => {
    const index = pulls.findIndex(({ number, branch }) => number === pull.number && branch === pull.branch);
    pulls[index < 0 ? pulls.length : index] = pull;
    if (pull.state === "open") branches.set(pull.branch, pull.head);
  };
  return {
    base,
    isPushed: lead?.messages.length === 0,
    pulls,
    branches,
    record,
    async latest(branch) {
      const own = pulls.filter((pull) => pull.branch === branch);
      const listed = own.find(({ state }) => state === "open") ?? own.at(-1);
      const found = listed || !branch.startsWith(UPKEEP_PREFIX) ? listed : await findPull(github, branch);
      if (found && !listed) record(found);
      return found;
    },
    async workOn(name) {
      const head = branches.get(name);
      if (head === undefined) return undefined;
      if (works.get(name)?.head !== head) {
        works.set(name, await readWork(github, checkout, { base, isBehind }, { name, head }));
      }
      return works.get(name);
    },
  };
}

/** The rule's id, if the pull request, which must be from one of the bot's branches, proposes a new rule. */
export function idOfProposal({ branch, body }: Pull): string | undefined {
  if (branch.startsWith(UPKEEP_PREFIX) || topicOfBranch(branch)) return undefined;
  return parseMarker(body)?.id ?? idOfBranch(branch);
}

/** Whether it asks for a decision: on a new rule, or on a change to an installed one. */
export function asksToDecide(pull: Pull): boolean {
  return (idOfProposal(pull) ?? topicOfBranch(pull.branch)) !== undefined;
}

export function undecided({ pulls }: Survey): Pull[] {
  return pulls.filter((pull) => pull.state === "open" && asksToDecide(pull));
}

/** The paths that these pull requests hold for their ADRs. */
export function adrPathsOf(pulls: readonly Pull[]): string[] {
  return pulls.flatMap(({ body }) => parseMarker(body)?.adr ?? []);
}
