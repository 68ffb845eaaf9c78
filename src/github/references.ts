import type { GitHub } from "./client.ts";

const ADDRESS = String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`;
const NUMBERED = String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${ADDRESS}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`;
const CLOSES = new RegExp(
  String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${NUMBERED}`,
  "gi",
);
const DISCUSSION = new RegExp(String.raw`${ADDRESS}/discussions/(?<id>\d{1,9})\b`, "gi");
const FIXED_IN = String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`;
const FIXING_PULL = new RegExp(FIXED_IN + NUMBERED, "gi");
const FIXING_COMMIT = new RegExp(String.raw`${FIXED_IN}(?:${ADDRESS}/commit/)?(?<id>[0-9a-f]{7,64})\b`, "gi");

type Repo = GitHub["repo"];

/** The issues and discussions that a commit's message or a pull request's body says it settles. */
export function settledBy(text: string, repo: Repo): number[] {
  // Templates show "Fixes #123" in a comment. GitHub has no keyword for a discussion, so a link to one counts.
  const seen = text.replace(/<!--.*?(?:-->|$)/gs, "");
  return [...new Set([...idsIn(seen, CLOSES, repo), ...idsIn(seen, DISCUSSION, repo)].map(Number))];
}

/** The pull requests and commits, perhaps abbreviated, that an answer such as "Fixed in #12" names. */
export function fixesNamedIn(text: string, repo: Repo): { pulls: number[]; commits: string[] } {
  return { pulls: idsIn(text, FIXING_PULL, repo).map(Number), commits: idsIn(text, FIXING_COMMIT, repo) };
}

function idsIn(text: string, pattern: RegExp, { owner, repo }: Repo): string[] {
  const own = `${owner}/${repo}`.toLowerCase();
  return [...text.toLowerCase().matchAll(pattern)].flatMap(({ groups: { inUrl, inName, id } = {} }) =>
    id && (inUrl ?? inName ?? own) === own ? [id] : [],
  );
}
