import type { Cache } from "../files/cache.ts";
import type { FileWrite } from "../files/tree.ts";
import type { GitHub } from "../github/client.ts";
import type { Log } from "../log.ts";
import type { Checkout } from "./checkout.ts";
import { type Survey, undecided } from "./survey.ts";

/** A pull request as it should be. What it leaves out stays as it is. */
export interface Wanted {
  /** What a note calls it, as in "the proposal `no-print`". */
  name: string;
  branch: string;
  /** How to open it, where it is not open. */
  opening?: { title: string; body: string; draft: boolean };
  /** What to make of its body, where it is open. People write there too. */
  edit?(body: string): string;
  content?: Content;
  isClosed?: boolean;
  /** The id of the comment that asked for this. */
  answers?: number;
  /** A sentence for the note. */
  remark?: string;
}

/** The files that a pull request should change. */
export interface Content {
  subject: string;
  why: string;
  /** The bot does not claim a file that `isTheirs`, even where it edits or moves it. */
  files: (FileWrite & { isTheirs?: boolean })[];
  /**
   * `checkout`: these are all of its changes. It is written anew, and so is left alone once a person has edited it.
   * `branch`: they are written on top of what the branch has.
   */
  over: "checkout" | "branch";
  /** Whether writing them changes what a tick agreed to. */
  decides?: boolean;
}

/** What one run of the bot works with. */
export interface Run {
  github: GitHub;
  checkout: Checkout;
  survey: Survey;
  cache: Cache;
  log: Log;
  dryRun: boolean;
}

/** How many more proposals may be opened. */
export function roomIn({ checkout, survey }: Run): number {
  return Math.max(0, checkout.config.bot.maxPending - undecided(survey).length);
}

/** A sentence for the log and the job summary. Code stands in backticks. */
export interface Note {
  text: string;
  url?: string;
  /** The body that a dry run would have written. */
  body?: string;
}

export function noteLine({ text, url }: Note): string {
  return url ? `${text} ${url}` : text;
}
