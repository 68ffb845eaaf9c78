import type { Snapshot } from "../evidence/snapshot.ts";
import { syntaxes } from "../lang/syntaxes.ts";
import type { Rejection } from "../rule/candidate.ts";
import { plural } from "../words.ts";
import type { Proposal } from "./proposal.ts";

export function summaryOf(
  { history: { commits, unread }, sourcePaths }: Snapshot,
  proposals: readonly Proposal[],
  rejected: readonly Rejection[],
  partial: boolean,
): string {
  const read =
    unread > 0 ? `${commits.length} of ${commits.length + unread} commits` : plural(commits.length, "commit");
  const recommended = proposals.filter((proposal) => proposal.recommended).length;
  const advice =
    recommended === 0
      ? " None is recommended, so the bot would open no pull request."
      : ` ${recommended} ${recommended === 1 ? "is" : "are"} recommended.`;
  if (proposals.length > 0)
    return `${plural(proposals.length, "proposal")} from ${read}.${recommended < proposals.length ? advice : ""}`;
  if (partial) return `The time ran out after ${read}, before a proposal was found.`;
  if (sourcePaths.length === 0)
    return `Nothing to propose: the repository has no source in ${syntaxes.map(({ language }) => language.title).join(", ")}.`;
  return `Nothing to propose: no mistake recurs in ${read} that today's code avoids and a new rule could catch (${plural(rejected.length, "candidate")} rejected).`;
}

export function skippedNote({ history: { commits } }: Snapshot): string[] {
  const skipping = commits.filter(({ skipped }) => skipped);
  const files = skipping.reduce((sum, { skipped = 0 }) => sum + skipped, 0);
  const cure = 'If it is a partial clone, "git fetch --refetch --no-filter" gets them.';
  return files > 0
    ? [
        `This clone lacks the content of ${plural(files, "file change")} in ${plural(skipping.length, "commit")}, which were skipped. ${cure}`,
      ]
    : [];
}

export function unparsedNote({ history: { commits } }: Snapshot): string[] {
  const unparsed = commits.flatMap(({ changes }) => changes.filter(({ isUnparsed }) => isUnparsed));
  const latest = unparsed.at(-1);
  return latest
    ? [
        `Skipped ${plural(unparsed.length, "past change")} whose lines did not parse, the latest in ${latest.path}.`,
      ]
    : [];
}
