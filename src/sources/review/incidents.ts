import type { Discussion, Issue } from "../../github/feeds.ts";
import type { Lead } from "../lead.ts";
import type { Incident } from "../remarks.ts";
import type { Closers } from "./closers.ts";

/** For the many repositories that label nothing. */
const BUG_TITLE =
  /\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i;
/** A post that names no code gives a rule nothing to match. */
const CODE = /`|\w\.\w+\(/;

const wordsOf = (label: string): string =>
  ` ${
    label
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim() || label
  } `;

export function isBugReport(
  { labels, title }: Pick<Issue, "labels" | "title">,
  bugLabels: readonly string[],
): boolean {
  if (labels.length === 0) return BUG_TITLE.test(title);
  const wanted = bugLabels.map(wordsOf);
  const all = labels.map(wordsOf);
  if (all.some((label) => / not? (a )?bug /.test(label))) return false;
  return all.some((label) => wanted.some((words) => label.includes(words)));
}

/** Sorts bug reports and discussions into incidents, where commits settled them, and leads. */
export function readIncidents(
  bugs: readonly Issue[],
  discussions: readonly Discussion[],
  closersOf: Closers,
): { incidents: Incident[]; leads: Lead[] } {
  const posts = [
    // A report that is open again was not fixed by the commits that claimed to.
    ...bugs.map((bug) => ({
      ...bug,
      kind: "issue" as const,
      commits: bug.state === "open" ? [] : closersOf(bug),
    })),
    ...discussions.map((one) => ({
      ...one,
      kind: "discussion" as const,
      body: one.answer ? `${one.body}\n\nIts answer:\n${one.answer}` : one.body,
      commits: closersOf(one),
    })),
  ];
  return {
    incidents: posts
      .filter(({ commits }) => commits.length > 0)
      .map(({ kind, url, title, commits }) => ({ kind, url, title, commits })),
    leads: posts
      .filter(({ commits, title, body }) => commits.length === 0 && CODE.test(title + body))
      .map(({ kind, id, url, title, body }) => ({
        key: `${kind}:${id}`,
        source: kind,
        text: `${kind === "issue" ? "A bug report" : "A discussion"}: ${title}\n\n${body}`,
        mention: { title, url },
      })),
  };
}
