import { attemptAsync, Failure } from "../failure.ts";
import type { Miner } from "../mine/miner.ts";
import type { Proposal } from "../mine/proposal.ts";
import { formatBody, noticeFor, titleOf, updateBody, updateFor } from "./body.ts";
import { branchOf } from "./branch.ts";
import { hasLaterMarker, parseMarker } from "./marker.ts";
import { isInstalled, readPending, revisedFiles } from "./pending.ts";
import type { Site } from "./pitch.ts";
import { adrPathNow } from "./renumber.ts";
import type { Run, Wanted } from "./wanted.ts";

export const nameOf = (id: string): string => `the proposal \`${id}\``;

export function siteOf({ github, checkout }: Run, branch: string): Site {
  return { url: github.url, head: checkout.tree.commit, branch };
}

/** The pull request for a proposal that was just mined. `notes` are those of the mining. */
export function wantedProposal(run: Run, proposal: Proposal, notes: Site["notes"]): Wanted {
  const branch = branchOf(proposal);
  const { title: subject, problem: why } = proposal.candidate;
  return {
    name: nameOf(proposal.id),
    branch,
    opening: openingOf(run, proposal, { ...siteOf(run, branch), notes }),
    content: { subject, why, files: Object.values(proposal.files), over: "checkout" },
  };
}

/**
 * The pull request for a proposal that has a branch, proved again as the branch has it. What was decided does not
 * change: the baseline follows the code, and the ADR may move. So a ticked box can stay ticked.
 */
export async function wantedPending(
  run: Run,
  id: string,
  branch: string,
  reprove: Miner["reprove"],
): Promise<Wanted> {
  const wanted = { name: nameOf(id), branch };
  const { body = "" } = (await run.survey.latest(branch)) ?? {};
  if (hasLaterMarker(body)) return { ...wanted, remark: "A later version of linter-miner looks after it." };
  const pending = await readPending(run, id, branch);
  if (!pending) {
    return { ...wanted, remark: "Its rule, fixtures or ADR were moved or deleted, so it is left as it is." };
  }
  const { files: old, authorship } = pending;
  // A rule that a person broke on its branch must not stop every run.
  const proved = isInstalled(run, id)
    ? { reason: "A rule with this id is already installed." }
    : await attemptAsync(() =>
        reprove({ rule: old.rule.content, tests: old.tests.content, adrPath: old.adr.path }),
      );
  if (proved instanceof Failure || "reason" in proved) {
    const reason = proved instanceof Failure ? proved.message : proved.reason;
    const notice = noticeFor(parseMarker(body) ?? { id }, reason);
    return { ...wanted, edit: (text) => updateBody(text, notice), remark: `It no longer holds. ${reason}` };
  }

  const path = await adrPathNow(run, branch, old.adr.path, authorship?.named(old.adr.path) ?? false);
  const rule = { ...old.rule, content: old.rule.content.replaceAll(old.adr.path, () => path) };
  const proposal: Proposal = {
    ...proved,
    // A rule's file does not hold the words that mining found for it. Its first commit does.
    candidate: {
      ...proved.candidate,
      ...(authorship && { title: authorship.title, problem: authorship.problem }),
    },
    files: { ...proved.files, rule, tests: old.tests, adr: { ...old.adr, path } },
  };
  const site = siteOf(run, branch);
  const update = { ...updateFor(proposal, site), formerAdrs: [old.adr.path] };
  const { files, remark } = revisedFiles(pending, proposal.files);
  const why =
    path === old.adr.path ? "The baseline follows today's code." : "The ADR takes its proper number.";
  return {
    ...wanted,
    // A branch that is not the bot's gets no pull request.
    opening: authorship && openingOf(run, proposal, site),
    edit: (text) => updateBody(text, update),
    content: { subject: `Refresh the proposal ${id}`, why, files, over: "branch" },
    remark,
  };
}

function openingOf({ checkout }: Run, proposal: Proposal, site: Site): Wanted["opening"] {
  const { draft } = checkout.config.bot;
  return { title: titleOf(proposal.candidate), body: formatBody(proposal, site), draft };
}
