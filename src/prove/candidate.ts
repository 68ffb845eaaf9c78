import type { Matcher } from "../lang/query.ts";
import type { Fixtures, Rule } from "../rule/rule.ts";

export type SourceName =
  "history" | "catalogue" | "review" | "issue" | "discussion" | "docs" | "agent" | "person";

/** A bug breaks something. A convention is the team's choice between forms that both work. */
export type Nature = "bug" | "convention";

/** A line of today's code. */
export interface Place {
  path: string;
  line: number;
}

/** A rule and the evidence for it, not yet judged. */
export interface Candidate {
  source: SourceName;
  nature: Nature;
  rule: Rule;
  fixtures: Fixtures[];
  /** The decision in a few words, such as "Use `b` instead of `a`". Code stands in backticks. */
  title: string;
  /** One sentence on what goes wrong. Code stands in backticks. */
  problem: string;
  /** What the rule cannot see, a sentence each. */
  blindSpots: string[];
  /** Matches the form that the rule asks for, by the name of the dialect. */
  conforming?: Record<string, Matcher>;
}
