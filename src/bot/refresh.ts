import type { NewCommit } from "../github/branches.ts";
import type { Proposal, TextFile } from "../mine/proposal.ts";
import { commitMessage } from "./branch.ts";
import type { Checkout } from "./checkout.ts";
import type { Pending } from "./pending.ts";

export interface Refreshed {
  /** The proposal with its files as they should be. */
  proposal: Proposal;
  /** What gets the branch there, unless it is there. */
  commit?: NewCommit;
  /** Whether the baseline differs from today's hits, but is a person's and stays. */
  keepsBaseline: boolean;
}

/**
 * Brings a pending proposal up to date with the checkout, where it was `proved` again. What was decided does not
 * change: the baseline follows the code, and the ADR may move to `adrPath`. So a ticked box can stay ticked.
 */
export function refresh(pending: Pending, proved: Proposal, adrPath: string, { tree }: Checkout): Refreshed {
  const { files: old, authorship, branch, changes } = pending;
  const { baseline } = proved.files;
  const isStale = old.baseline?.content !== baseline.content;
  const keepsBaseline = isStale && !(old.baseline && authorship?.wrote(old.baseline));
  const rule = { ...old.rule, content: old.rule.content.replaceAll(old.adr.path, () => adrPath) };
  const adr = { ...old.adr, path: adrPath };
  const proposal = { ...proved, files: { rule, tests: old.tests, baseline, adr } };

  const moves = adrPath !== old.adr.path;
  const renews = isStale && !keepsBaseline;
  const written = [...(moves ? [rule, adr] : []), ...(renews ? [baseline] : [])];
  // The bot claims only what it made: a person's ADR stays theirs when it is moved.
  const message = (subject: string, why: string): string =>
    commitMessage(
      subject,
      why,
      tree.commit,
      written.filter((file) => file === baseline || (file === adr && authorship?.named(old.adr.path))),
    );

  const own = Object.values(old).flatMap((file) => (file ? [file.path] : []));
  const collides = changes.some(({ path, isNew }) => isNew && path !== old.adr.path && tree.blobs.has(path));
  if (collides && changes.every(({ path }) => own.includes(path))) {
    const kept = renews ? baseline : old.baseline;
    const files: TextFile[] = [rule, old.tests, adr, ...(kept ? [kept] : [])];
    const why = "Both branches added a file of the same name. The proposal's is kept.";
    const parents = [branch.head, tree.commit];
    return {
      proposal,
      keepsBaseline,
      commit: { message: message("Merge the base branch", why), parents, onto: tree.commit, files },
    };
  }
  if (written.length === 0) return { proposal, keepsBaseline };
  const reasons = [
    moves && "The ADR takes its proper number.",
    renews && "The baseline follows today's code.",
  ];
  const commit = {
    message: message(`Refresh the proposal ${pending.id}`, reasons.filter(Boolean).join(" ")),
    parents: [branch.head],
    onto: branch.head,
    files: [...written, ...(moves ? [{ path: old.adr.path, content: null }] : [])],
  };
  return { proposal, keepsBaseline, commit };
}
