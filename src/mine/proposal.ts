import type { FileContent } from "../files/write.ts";
import type { Proof } from "../prove/proof.ts";
import type { Candidate } from "../rule/candidate.ts";

/** A proved candidate with its files. */
export interface Proposal {
  id: string;
  /** The id of the rule's language. */
  language: string;
  candidate: Candidate;
  proof: Proof;
  /** Whether the bot would open it. */
  recommended: boolean;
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
