import { type Commit, dateOf } from "./commit.ts";

/** One commit for each occasion: a day's work of one person counts once, and so does a cherry-pick. */
export function independent(commits: Iterable<Commit>): Commit[] {
  const seen = new Set<string>();
  return [...commits].filter(({ author, time, subject }) => {
    const day = `${author} ${dateOf(time)}`;
    // A short subject, such as "fix", says nothing of where a commit comes from.
    const keys = [day, ...(subject.length > 30 ? [`${author} ${subject.replace(/\s*\(#\d+\)/g, "")}`] : [])];
    const isNew = !keys.some((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    return isNew;
  });
}

const BROKE =
  /\b(?:fix(?:e[sd]|ing)?|bug(?:fix)?|crash\w*|panic\w*|leak\w*|races?|racy|deadlock\w*|regression|overflow|hangs?|broken|security|cve|vulnerab\w+|npe|segfault)\b/i;
const TIDIED =
  /\b(?:lint\w*|style|typos?|format\w*|clippy|warnings?|vet|staticcheck|ruff|flake8|nits?|cleanup|deprecat\w+|refactor\w*|chore|types?|typing|docs?)\b/i;

/** Whether the subject says that something was broken. */
export const saysBug = ({ subject }: Pick<Commit, "subject">): boolean =>
  BROKE.test(subject) && !TIDIED.test(subject);
