import type { FileContent } from "../files/write.ts";
import type { Candidate } from "../prove/candidate.ts";
import type { Proof } from "../prove/proof.ts";

/** A proved candidate with its files. */
export interface Proposal {
  id: string;
  /** The id of the rule's language. */
  language: string;
  candidate: Candidate;
  proof: Proof;
  /** What its rank was made of, a line each. */
  facts?: string[];
  files: {
    rule: TextFile;
    tests: TextFile;
    baseline: TextFile;
    adr: TextFile;
  };
}

export interface TextFile extends FileContent {
  content: string;
}

export interface Rejection {
  id: string;
  reason: string;
  /** The figures behind the reason, a line each. */
  facts?: string[];
}

/** A rule that must not be proposed again, under any id. */
export interface KnownRule {
  id: string;
  state: "installed" | "pending" | "refused" | "removed";
  /** Its invalid fixtures, by the name of the dialect. */
  invalid: Record<string, string[]>;
  /** Its YAML, where that can still be had. Without it, firing on the fixtures alone makes a rule the same. */
  rule?: string;
}
