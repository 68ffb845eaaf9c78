import { Failure } from "../failure.ts";
import type { Branch } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { labelsNeverGiven, type Pull } from "../github/pulls.ts";
import type { Miner } from "../mine/miner.ts";
import type { Proposal } from "../mine/proposal.ts";
import type { Rejection } from "../rule/candidate.ts";
import { needsUpdate, noticeFor, updateFor } from "./body.ts";
import type { Checkout } from "./checkout.ts";
import { hasLaterMarker, parseMarker } from "./marker.ts";
import { type Pending, readPending } from "./pending.ts";
import { type Refreshed, refresh } from "./refresh.ts";
import { adrPathOf } from "./renumber.ts";
import { type Note, type Opening, openingOf, type Refreshing } from "./step.ts";
import type { Survey } from "./survey.ts";

export interface Setting {
  github: GitHub;
  checkout: Checkout;
  survey: Pick<Survey, "base" | "isBehind">;
  reprove: Miner["reprove"];
}

export interface Planned<Step> {
  step?: Step;
  note?: Note;
  /** The ADR's path once the step is applied. */
  adr?: string;
}

/** What an open proposal needs, if anything. `taken` are the ADR paths of older ones. */
export async function planRefresh(
  setting: Setting,
  id: string,
  pull: Pull,
  taken: readonly string[],
): Promise<Planned<Refreshing>> {
  const { github, checkout, survey } = setting;
  const marker = parseMarker(pull.body);
  const labels = await labelsNeverGiven(github, pull, checkout.config.bot.labels);
  const planned = (state: string, { commit, body }: Partial<Refreshing> = {}): Planned<Refreshing> => {
    const step: Refreshing = { kind: "refresh", id, pull, labels, commit };
    if (body && needsUpdate(pull.body, body)) step.body = body;
    return {
      step: commit || step.body || labels.length > 0 ? step : undefined,
      note: { text: `The proposal \`${id}\` is pending. ${state}`.trim(), url: pull.url },
      adr: body?.marker.adr ?? marker?.adr,
    };
  };
  if (hasLaterMarker(pull.body)) return planned("A later version of linter-miner looks after it.");
  const branch = { name: pull.branch, head: pull.head };
  const pending = await readPending(github, checkout, survey.base, id, branch);
  if (!pending) return planned("Its rule, fixtures or ADR were moved or deleted, so it is left as it is.");
  if (await isNewerThanCheckout(setting, pending))
    return planned("It was proved at a later commit than this one.");

  const result = await proveAgain(setting, pending, taken, pull.number);
  if ("reason" in result) {
    return planned(`It no longer holds. ${result.reason}`, {
      body: noticeFor(marker ?? { id }, result.reason),
    });
  }
  const site = { url: github.url, head: checkout.tree.commit, branch: branch.name };
  return planned(
    result.keepsBaseline ? "A person changed its baseline, which is therefore not refreshed." : "",
    {
      commit: result.commit,
      body: { ...updateFor(result.proposal, site), formerAdrs: [pending.files.adr.path] },
    },
  );
}

/** The pull request that a stranded branch still lacks. A branch that is not the bot's is left alone. */
export async function planResume(
  setting: Setting,
  id: string,
  branch: Branch,
  taken: readonly string[],
): Promise<Planned<Opening>> {
  const { github, checkout, survey } = setting;
  const pending = await readPending(github, checkout, survey.base, id, branch);
  if (!pending?.authorship) return {};
  const result = await proveAgain(setting, pending, taken, undefined);
  if ("reason" in result) {
    const text = `The branch of \`${id}\` gets no pull request, and can be deleted. ${result.reason}`;
    return { note: { text, url: `${github.url}/tree/${branch.name}` } };
  }
  const { title, problem } = pending.authorship;
  const proposal = { ...result.proposal, candidate: { ...result.proposal.candidate, title, problem } };
  const opening = openingOf(proposal, checkout, survey.base, { url: github.url, branch: branch.name });
  return { step: { ...opening, isResumed: true, commit: result.commit }, adr: proposal.files.adr.path };
}

/** A re-run of an old job checks out an old commit, and must not take the baseline back to it. */
async function isNewerThanCheckout({ survey, checkout }: Setting, { authorship }: Pending): Promise<boolean> {
  return survey.isBehind && authorship !== undefined && !(await checkout.follows(authorship.provedAt));
}

async function proveAgain(
  { checkout, reprove }: Setting,
  pending: Pending,
  taken: readonly string[],
  pullRequest: number | undefined,
): Promise<Refreshed | Rejection> {
  const { id, files } = pending;
  if (checkout.tree.blobs.has(files.rule.path))
    return { id, reason: "A rule with this id is already installed." };
  let proved: Proposal | Rejection;
  try {
    proved = await reprove({ rule: files.rule.content, tests: files.tests.content, adrPath: files.adr.path });
  } catch (error) {
    // A rule that a person broke on its branch must not stop every run.
    if (!(error instanceof Failure)) throw error;
    proved = { id, reason: error.message };
  }
  if ("reason" in proved) return proved;
  return refresh(pending, proved, await adrPathOf(pending, checkout, taken, pullRequest), checkout);
}
