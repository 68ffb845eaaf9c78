import type { Why } from "../evidence/why.ts";
import type { FileContent } from "../files/write.ts";
import type { Proof } from "../prove/proof.ts";
import type { Candidate } from "../rule/candidate.ts";
import { invalidFixtures, type KnownRule } from "../rule/known.ts";
import type { Opinion } from "./opinion/opinion.ts";
import type { Pitch } from "./pitch.ts";

/** A proved candidate with its files. */
export interface Proposal {
  id: string;
  /** The id of the rule's language. */
  language: string;
  candidate: Candidate;
  proof: Proof;
  /** The decision alone. The candidate's title also quotes the reason. */
  decision: string;
  /** Absent where the repository gives no reason. */
  why?: Why;
  pitch: Pitch;
  /** A fix of it was a security fix, and today's code still has the bug. */
  isSensitive?: boolean;
  /** Whether the bot would open it. */
  recommended: boolean;
  /** What a model made of it, where one was asked. */
  opinion?: Opinion;
  /** Each feature's part in its rank, a line each. */
  facts?: string[];
  files: {
    rule: TextFile;
    tests: TextFile;
    baseline: TextFile;
    adr: TextFile;
  };
}

export function knownOf({ id, candidate, files }: Proposal, state: KnownRule["state"]): KnownRule {
  return {
    id,
    state,
    invalid: invalidFixtures(candidate.rule, candidate.fixtures),
    rule: files.rule.content,
  };
}

export interface TextFile extends FileContent {
  content: string;
}
