import type { Theme } from "../learn/themes.ts";
import type { Rejection } from "../rule/candidate.ts";
import type { KnownRule } from "../rule/known.ts";
import type { Proposal } from "./proposal.ts";

export interface Mined {
  partial: boolean;
  proposals: Proposal[];
  /** The ids that would have been proposed, had no other been picked. */
  others?: string[];
  rejected: Rejection[];
  /** The best first. */
  themes?: (Theme & { rule: string | null })[];
  /** Something was left out, because the result is shown in public. */
  isWithheld?: boolean;
  /** One sentence, which says why when there is no proposal. */
  summary: string;
  /** Further sentences: what was skipped, and what a model spent. */
  notes?: string[];
}

/** What the bot needs from `mine/`, which lies above it. Both work on the checkout's `HEAD`. */
export interface Miner {
  mine(request: { max: number; known: KnownRule[]; takenAdrPaths: string[] }): Promise<Mined>;
  /** Whether the time budget let it read the whole history, which proving a proposal again needs. */
  hasReadAll?(): Promise<boolean>;
  reprove(files: { rule: string; tests: string; adrPath: string }): Promise<Proposal | Rejection>;
}
