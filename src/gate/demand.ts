import type { RuleChange } from "./rules.ts";

/** One reason why a pull request needs an ADR. */
export interface Demand {
  /** Completes "This pull request …". */
  reason: string;
  /**
   * What answers it, each asking more than the last: a `reason` in a waiver, where the config allows those; a `link`
   * to any ADR in force; an `edit` to that ADR; or `words` that this pull request wrote in it.
   */
  needs: "reason" | "link" | "edit" | "words";
  /** An older ADR must name one of these, or its new words are about something else. The first is the one to suggest. */
  subjects?: readonly [string, ...string[]];
  change?: RuleChange;
}
