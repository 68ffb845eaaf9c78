import type { Place } from "../rule/candidate.ts";

/** A commit that fixed the mistake: the rule fires at this line before it, and is silent after it. */
export interface Fix extends Place {
  commit: string;
  /** As `YYYY-MM-DD`, in UTC. */
  date: string;
  subject: string;
  /** The few lines that changed, without their common indentation. `before` is empty for an insertion. */
  before: string;
  after: string;
}

export interface Backtest {
  /** Sites that were rewritten so that the rule no longer fires. */
  fixed: number;
  /** Commits that made the mistake anew after its first fix. */
  cameBack: number;
  /** Commits that turned the fixed form back into the mistake. */
  reversed: number;
}

/** What one commit did to the sites of the mistake. */
export interface Moment {
  commit: string;
  date: string;
  kind: "made" | "fixed" | "came-back" | "reversed" | "deleted";
  sites: number;
}

/** How often the rule would have spoken lately. */
export interface Forecast {
  /** How many of the latest merged changes were looked at. */
  changes: number;
  /** Those of them that brought a new finding, the newest first. */
  stopped: { commit: string; date: string; subject: string }[];
}

/** What `prove` measured, with its verdict. */
export interface Proof {
  accepted: boolean;
  /** Why the rule is refused, a sentence each. */
  reasons: string[];
  /** One for each fixing commit, the most telling first. */
  fixes: Fix[];
  /** Edits that were cited as fixes, but that the rule does not catch. */
  misses: (Place & { commit: string })[];
  hits: (Place & { fingerprint: string })[];
  /** Sites in today's code that have the form that the rule asks for. */
  conforming: number;
  backtest: Backtest;
  forecast: Forecast;
  /** Oldest first. */
  timeline: Moment[];
  /** How many people made the fixes. */
  authors: number;
  /** What `prove` changed in the candidate or could not check, a sentence each. */
  remarks: string[];
  /** How many file changes could concern the rule, and how many of them were replayed. */
  replay: { replayed: number; relevant: number };
}
