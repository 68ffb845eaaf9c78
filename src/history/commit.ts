import type { Import } from "../lang/names.ts";

/** One small change in one commit. What `form`, `into` and `traits` hold is the business of its shape. */
export interface Edit {
  shape: string;
  /** What was wrong: the name, sign or call that the mistake is filed under. */
  form: string;
  /** What was written instead, or added. */
  into: string;
  /** What else was true of the site. */
  traits: string[];
  /** In the file before the change; for an undoing, in the file after it. */
  line: number;
  /** The core of the code, before and after. */
  before: string;
  after: string;
  /** The commit made this edit backwards. */
  undo?: true;
}

/** The lines that a change replaced, and those that took their place. Lines start at 1. */
export type Run = [line: number, count: number, newLine: number, newCount: number];

/** What one commit did to one file. */
export interface Change {
  path: string;
  oldPath?: string;
  /** Blob ids. A new file has none before, and a deleted one none after. */
  before?: string;
  after?: string;
  runs: Run[];
  /** The names that the changed lines use, with how many more there are afterwards: see `terms.ts`. */
  terms: string;
  /** Names whose declaration the change wrote, altered or removed. */
  declared: string[];
  /** The imports that it added. */
  imported: Import[];
  edits: Edit[];
  generated?: true;
}

export interface Commit {
  id: string;
  /** When it was written, in seconds since 1970. */
  time: number;
  author: string;
  subject: string;
  changes: Change[];
  /** How many of its files could not be read, because the clone lacks them. */
  skipped?: number;
}

export interface History {
  /** Oldest first, with every commit after its parents. */
  commits: readonly Commit[];
  /** How many commits the time budget left unread. */
  unread: number;
}

export const dateOf = (time: number): string => new Date(time * 1000).toISOString().slice(0, 10);
