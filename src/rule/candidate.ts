import type { Matcher } from "../lang/query.ts";
import type { Fixtures, Rule } from "./rule.ts";

export type SourceName =
  "history" | "catalogue" | "review" | "issue" | "discussion" | "docs" | "agent" | "person";

/** A bug breaks something. A convention is the team's choice between forms that both work. */
export type Nature = "bug" | "convention";

/** A line of today's code. */
export interface Place {
  path: string;
  line: number;
}

/** A line as it stood before the commit that is said to have fixed it. */
export interface CitedFix extends Place {
  commit: string;
}

/** Somebody's words on the mistake: a review comment, an issue, a discussion, or a line of a document. */
export type Mention = { title: string } & ({ url: string } | Place);

/** The repository's own words on what goes wrong, which a source has found word for word where it says. */
export interface Quotation {
  text: string;
  from: { commit: string } | Place;
}

/** A name that must exist for the rule to make sense. */
export interface Api {
  /** With its owners inside the module, as `path.join`. `.close` is a method, and `*` any member. */
  name: string;
  /** As the language's imports spell it. Absent for a method, a built-in or a name of the same package. */
  module?: string;
  /** A `word` is in every match, but is no API: a keyword, a sign or an operand. */
  role: "banned" | "advised" | "word";
}

/** What the learner knows of a rule that it wrote, and the ranking asks. */
export interface Traits {
  /** The anchor itself is the mistake; a site lacks something; or it has something that it should not. */
  form: "ban" | "omission" | "fault";
  /** From 0 to 1: how surely this change of fact is what the fixes meant. */
  clarity: number;
  /** From 0 up: how much the rule leans on conditions that may be accidents of the fixed sites. */
  chance: number;
  /** The anchor has a name of one meaning, as a library's function has and `.get` or `return` have not. */
  isSpecific: boolean;
  /** How many of today's sites have the very form that the fixes wrote. */
  conforming: number;
  /** How many sites the anchor has today. */
  uses: number;
  /** The fixes are a known cure of a known pitfall, and the candidate's `problem` says which. */
  isPitfall: boolean;
  /** It bans the anchor for a named replacement. */
  isSwap: boolean;
  /** It names several members of one owner. */
  isFamily: boolean;
  /** Where it is the likeliest reading of one of the latest fixes: how many later ones also have siblings. */
  laterIncidents?: number;
  /** The share of the fixes that wrote what the rule advises. */
  unanimity: number;
  /** How many months' bug fixes added the remedy, at any anchor. */
  themeMonths: number;
  /** The names that a commit's message would use for it. */
  names: string[];
  /** A regex for the plain words that it would use. */
  cue: string;
  /** The fixes make a change that almost any site may get, or only take something away. */
  isCommonplace: boolean;
  /** The repository declares the anchor. */
  isOwn: boolean;
  /** What the replacement is to the anchor: it wraps it, or has the same owner. */
  swap?: "wrapper" | "sibling";
  /** How many of today's files have a site that it applies to, or call the replacement. Unknown for a bare ban. */
  files?: number;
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
  traits?: Traits;
  /** Its only harm is a garbled or poorer message or log line. */
  isMinor?: boolean;
  /** The mistake was fixed in functions with the advised name, so those are not exempt. */
  isFixedInWrapper?: boolean;
  /** Code that may serve as valid fixtures, where the rule needs more to pin its clauses. */
  nearMisses?: string[];
  citedFixes?: CitedFix[];
  /** Places in today's code where the source says that the rule fires. `prove` refuses a false claim. */
  citedHits?: Place[];
  mentions?: Mention[];
  quotation?: Quotation;
  /** Without them, `prove` takes the names from the rule's patterns and fix. */
  apis?: Api[];
  /** Commits that are known to hold fixes, by the start of their ids. The replay begins with them. */
  fixedIn?: string[];
  /** It is a file that a person keeps, so `prove` judges it as it is and changes nothing. */
  isWritten?: boolean;
  /** A person named its one fix, so it need not recur. */
  isAskedFor?: boolean;
  /** The full id of a commit that a person says fixed it. */
  fixCommit?: string;
}

/** A candidate that is not proposed. */
export interface Rejection {
  id: string;
  reason: string;
  /** The figures behind the reason, a line each. */
  facts?: string[];
}
