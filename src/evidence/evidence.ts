import type { Commit } from "../history/commit.ts";
import type { StockRule } from "../linters/stock.ts";
import type { CitedFix, Place } from "../rule/candidate.ts";
import type { Mended } from "./outcome.ts";
import type { Hit } from "./searcher.ts";

/** A commit that fixed the mistake: the rule fires at this line before it, and is silent after it. */
export interface Fix extends Place {
  commit: string;
  /** As `YYYY-MM-DD`, in UTC. */
  date: string;
  subject: string;
  /** The statements that changed, without their common indentation. */
  before: string;
  after: string;
}

export interface Backtest {
  /** Sites that stayed, and were rewritten so that they conform. */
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
  subject: string;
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

/** What the history says of a rule. */
export interface Replay {
  /** One for each fixing commit, the most telling first. */
  fixes: Fix[];
  /** Edits that were cited as fixes, but that the rule does not catch. */
  misses: CitedFix[];
  backtest: Backtest;
  forecast: Forecast;
  /** Oldest first. */
  timeline: Moment[];
  /** How many people made the fixes. */
  authors: number;
  /** How many file changes could concern the rule, and how many of them were replayed. */
  replay: { replayed: number; relevant: number };
  /** Every site that was fixed, with the file as it was. */
  mended: (Mended & { commit: Commit; path: string; blob: string })[];
  /** The fingerprints of the findings that a fix wrote over other code. */
  writtenByFixes: string[];
}

/** What was measured of a candidate, as plain values. Nothing here is a verdict. */
export interface Evidence extends Replay {
  /** Today's findings, the suppressed ones too. */
  hits: Hit[];
  /** Sites in today's code that have the form that the rule asks for. */
  conforming: number;
  /** A sentence for each name that the rule needs and that is gone, or whose declaration changed after the fixes. */
  missing: string[];
  /** The rule of one of the repository's linters that reports the same. */
  stock?: StockRule;
}
