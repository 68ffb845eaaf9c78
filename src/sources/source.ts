import type { Reach } from "../evidence/relevant.ts";
import type { Snapshot } from "../evidence/snapshot.ts";
import type { GitHub } from "../github/client.ts";
import type { Hypothesis } from "../learn/hypothesis.ts";
import type { Theme } from "../learn/themes.ts";
import { type Outlook, standingOf } from "../rank/rank.ts";
import type { Dossier } from "../rank/summary.ts";
import type { Candidate, Rejection, SourceName } from "../rule/candidate.ts";
import type { Lead } from "./lead.ts";
import type { Remarks } from "./remarks.ts";

export interface SourceInput {
  snapshot: Snapshot;
  /** Absent in a run without the API. */
  github?: GitHub;
  remarks: Remarks;
  /** What the sources before this one left. */
  leads: readonly Lead[];
  themes?: readonly Theme[];
  prospects?: readonly Prospect[];
  /** Only mistakes under this path are wanted. */
  focus?: string;
  /** Only what this commit fixed is wanted. */
  fromCommit?: string;
  /** The id of a candidate that a person wants explained, so no rejection may be left out. */
  explain?: string;
  model?: { name: string; baseUrl?: string };
  /** A mistake that a person described in plain words. */
  ask?: string;
  /** A folder of rules that anything wrote. They count as the agent's. */
  candidates?: string;
  /** When the time budget ends, as `Date.now()` counts. */
  deadline: number;
}

/** A candidate that is dear to write, and is written only when its turn comes. */
export interface Prospect {
  id: string;
  /** Its edits. One that shares most of them with a proposal stands for the same mistake. */
  places(): string[];
  /** The most that is expected of it, by the learner's estimates. */
  promise: Outlook;
  estimates(): Dossier;
  hypothesis: Hypothesis;
  write(reach: Reach): Promise<Candidate | Rejection>;
}

/** The one that promises more comes first. */
export const byPromise = (a: Prospect, b: Prospect): number => standingOf(b.promise) - standingOf(a.promise);

export interface Suggested {
  candidates: Candidate[];
  prospects?: Prospect[];
  rejected?: Rejection[];
  leads?: Lead[];
  themes?: Theme[];
  /** Sentences for the job summary, such as what a model spent. */
  notes?: string[];
}

/** Something that yields candidates. `mine` proves and ranks them. */
export interface Source {
  name: SourceName;
  suggest(input: SourceInput): Promise<Suggested>;
}
