import type { Commit } from "../../history/commit.ts";
import { roleOfPath } from "../../lang/roles.ts";
import type { Mention } from "../../rule/candidate.ts";
import { changeBetween } from "../../shape/pairs.ts";
import type { Correction } from "../remarks.ts";

/** Reviewers' corrections, each as if it were a commit. */
export interface Reviewed {
  commits: Commit[];
  mentions: ReadonlyMap<Commit, Mention>;
}

export function reviewedChanges(corrections: readonly Correction[]): Reviewed {
  const mentions = new Map<Commit, Mention>();
  for (const { path, context, before, after, url, title, author, time } of corrections.toSorted(
    (a, b) => a.time - b.time,
  )) {
    const whole = (lines: string): string =>
      [context, lines]
        .filter(Boolean)
        .map((part) => part.replace(/\n?$/, "\n"))
        .join("");
    const change =
      roleOfPath(path) === "source" ? changeBetween(path, whole(before), whole(after)) : undefined;
    // Its terms are left out, since the wrong form never reached the history.
    if (change)
      mentions.set(
        { id: url, time, author, subject: "", changes: [{ ...change, terms: "" }] },
        { url, title },
      );
  }
  return { commits: [...mentions.keys()], mentions };
}
