import type { Lead } from "./lead.ts";

/** Lines that a reviewer had changed. */
export interface Correction {
  path: string;
  /** The unchanged lines above, as far as they are known. */
  context: string;
  before: string;
  after: string;
  url: string;
  /** The comment's first words. */
  title: string;
  author: string;
  /** Seconds since 1970. */
  time: number;
}

/** A bug report or a discussion, and the commits that closed it. */
export interface Incident {
  kind: "issue" | "discussion";
  url: string;
  title: string;
  /** Full ids. */
  commits: string[];
}

/** What people said on GitHub. It joins the history's edits as evidence. */
export interface Remarks {
  corrections: Correction[];
  incidents: Incident[];
  leads: Lead[];
  /** Sentences for the job summary, such as a source that the token cannot read. */
  notes: string[];
  /** Whether GitHub still shows the post at this address. The cache may hold one that was deleted for a secret. */
  confirm?(url: string): Promise<boolean>;
}

export const noRemarks: Remarks = { corrections: [], incidents: [], leads: [], notes: [] };
