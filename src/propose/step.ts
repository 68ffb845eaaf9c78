import type { NewCommit } from "../github/branches.ts";
import type { NewPull, Pull } from "../github/pulls.ts";
import { type BodyUpdate, formatBody, titleOf } from "./body.ts";
import { branchOf, commitMessage } from "./branch.ts";
import type { Checkout } from "./checkout.ts";
import type { Proposal } from "./proposal.ts";

/** A pull request to open. */
export interface Opening {
  kind: "open";
  proposal: Proposal;
  pull: NewPull;
  labels: string[];
  /** The branch exists where an earlier run stopped before it opened the pull request. */
  isResumed: boolean;
  commit?: NewCommit;
}

/** What an open pull request needs. */
export interface Refreshing {
  kind: "refresh";
  id: string;
  pull: Pull;
  labels: string[];
  commit?: NewCommit;
  body?: BodyUpdate;
}

export type Step = Opening | Refreshing;

/** A sentence for the log and the job summary. Code stands in backticks. */
export interface Note {
  text: string;
  url?: string;
}

export function openingOf(
  proposal: Proposal,
  { tree, config }: Checkout,
  url: string,
  base: string,
  branch: string = branchOf(proposal),
): Opening {
  const head = tree.commit;
  const files = Object.values(proposal.files);
  const { title, problem } = proposal.candidate;
  const body = formatBody(proposal, { url, head, branch });
  return {
    kind: "open",
    proposal,
    pull: { branch, base, title: titleOf(proposal), body, draft: config.bot.draft },
    labels: config.bot.labels,
    isResumed: false,
    commit: { message: commitMessage(title, problem, head, files), parents: [head], onto: head, files },
  };
}

export function noteLine({ text, url }: Note): string {
  return url ? `${text} ${url}` : text;
}
