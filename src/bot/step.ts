import type { NewCommit } from "../github/branches.ts";
import type { NewPull, Pull } from "../github/pulls.ts";
import type { Proposal } from "../mine/proposal.ts";
import { type BodyUpdate, formatBody, titleOf } from "./body.ts";
import { branchOf, commitMessage } from "./branch.ts";
import type { Checkout } from "./checkout.ts";
import type { Site } from "./pitch.ts";

/** A pull request to open. */
export interface Opening {
  kind: "open";
  id: string;
  /** Absent for an amendment. */
  proposal?: Proposal;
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
  /** Whether the commit changes what a tick agreed to. */
  unticks?: boolean;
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
  base: string,
  { url, branch = branchOf(proposal), notes }: Omit<Site, "head">,
): Opening {
  const head = tree.commit;
  const files = Object.values(proposal.files);
  const { title, problem } = proposal.candidate;
  const body = formatBody(proposal, { url, head, branch, notes });
  return {
    kind: "open",
    id: proposal.id,
    proposal,
    pull: { branch, base, title: titleOf(proposal.candidate), body, draft: config.bot.draft },
    labels: config.bot.labels,
    isResumed: false,
    commit: { message: commitMessage(title, problem, head, files), parents: [head], onto: head, files },
  };
}

/** What a dry run says instead of applying the step. */
export function intentOf(step: Step): Note {
  const files = step.commit?.files.map(({ path }) => `\`${path}\``).join(", ");
  const commit = files ? `, with a commit of ${files}` : "";
  if (step.kind === "refresh") return { text: `Would refresh \`${step.id}\`${commit}.`, url: step.pull.url };
  return { text: `Would open \`${step.id}\` from the branch \`${step.pull.branch}\`${commit}.` };
}

export function noteLine({ text, url }: Note): string {
  return url ? `${text} ${url}` : text;
}
