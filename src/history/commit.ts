import type { Anchor } from "../facts/anchor.ts";
import type { Fact } from "../facts/fact.ts";
import type { Run } from "./runs.ts";

/** One site before and after one commit. */
export interface Edit {
  anchor: Anchor;
  /** In the file before the change. */
  line: number;
  /** What was true of it before. */
  facts: Fact[];
  /** Those of them that ceased to be. */
  lost: Fact[];
  gained: Fact[];
  /** The anchor itself went, while the code that it worked on stayed. */
  isGone?: true;
  replacement?: Anchor;
  /** It changed only because another site did, within it or next to it. */
  isEcho?: true;
}

/** What one commit did to one file. */
export interface Change {
  path: string;
  oldPath?: string;
  /** Blob ids. A new file has none before, and a deleted one none after. */
  before?: string;
  after?: string;
  runs: Run[];
  /** The distinct words and signs of the changed lines and of the edited sites, with spaces between them. */
  words: string;
  /** Names whose declaration the change wrote, altered or removed. */
  declared: string[];
  /** Its touches, packed. */
  touches?: string;
  /** Only a commit that is read whole has them. */
  edits: Edit[];
  /** The calls that it put around, or after, code that otherwise stayed. */
  remedies: string[];
  generated?: true;
  /** Its edits are unknown, because the file does not parse. */
  isUnparsed?: true;
}

export interface Commit {
  id: string;
  /** When it was written, in seconds since 1970. */
  time: number;
  author: string;
  subject: string;
  /** The start of the rest of its message. */
  body: string;
  /** How many lines of source it removed and added. */
  size: number;
  hasTest?: true;
  /** It changed the list of dependencies. */
  hasManifest?: true;
  changes: Change[];
  /** How many of its files could not be read, because the clone lacks them. */
  skipped?: number;
}

/** An edit with where it was made. */
export interface PlacedEdit {
  edit: Edit;
  change: Change;
  commit: Commit;
}

export interface History {
  /** Oldest first, with every commit after its parents. */
  commits: readonly Commit[];
  /** How many commits the time budget left unread. */
  unread: number;
}

export const dateOf = (time: number): string => new Date(time * 1000).toISOString().slice(0, 10);

export const YEAR = 365 * 86_400;

/** Up to this many changed lines, a commit is about one thing, and every change of fact may be its point. */
export const SMALL_COMMIT = 80;
