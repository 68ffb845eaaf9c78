import { z } from "zod";
import type { Feed } from "./follow.ts";
import { fixesNamedIn, settledBy } from "./references.ts";
import { shorten } from "./text.ts";

const BODY_LENGTH = 3000;
const HUNK_LINES = 40;
/** GitHub refuses to number the pages of a list beyond this. */
const LAST_PAGE = 99;

const entry = { id: z.number(), updated: z.number() };
const post = { ...entry, url: z.string(), body: z.string() };

const secondsOf = (time: string): number => Math.floor(Date.parse(time) / 1000) || 0;
const bodyOf = (text: string | null | undefined): string =>
  shorten((text ?? "").replace(/\r\n?/g, "\n").trim(), BODY_LENGTH);

const pageAt = (cursor = "1") =>
  ({ sort: "updated", direction: "desc", per_page: 100, page: Number(cursor) }) as const;

function nextOf({ link }: { link?: string }, cursor = "1"): string | undefined {
  return link?.includes('rel="next"') && Number(cursor) < LAST_PAGE ? String(Number(cursor) + 1) : undefined;
}

const closedPull = z.object({
  ...entry,
  author: z.string(),
  /** The commit that merged it, if it was merged. */
  merge: z.string().optional(),
  settles: z.array(z.number()),
});
export type ClosedPull = z.output<typeof closedPull>;

export const closedPulls: Feed<ClosedPull> = {
  title: "pull requests",
  permission: "pull-requests",
  item: closedPull,
  keeps: () => true,
  async read({ api, repo }, cursor) {
    const { data, headers } = await api.pulls.list({ ...repo, state: "closed", ...pageAt(cursor) });
    if (data.some((pull) => pull.merged_at && !pull.merge_commit_sha)) {
      api.log.warn("GitHub names no commit for some merged pull requests, so their fixes are not found.");
    }
    const items = data.map((pull) => ({
      id: pull.number,
      updated: secondsOf(pull.updated_at),
      author: pull.user?.login ?? "",
      merge: (pull.merged_at && pull.merge_commit_sha) || undefined,
      // A bot's body quotes the release notes of other projects.
      settles: pull.user?.type === "Bot" ? [] : settledBy(`${pull.title}\n${pull.body ?? ""}`, repo),
    }));
    return { items, next: nextOf(headers, cursor) };
  },
};

const reviewComment = z.object({
  ...post,
  pull: z.number(),
  path: z.string(),
  /** The end of the diff that the reviewer saw. Its last line is the last one commented on. */
  hunk: z.array(z.string()),
  /** How many lines of the new code the comment is on: none where it is on removed lines or a whole file. */
  lines: z.number(),
  author: z.string(),
  isBot: z.boolean(),
  /** Whether GitHub knows of no tie between the author and the repository. */
  isStranger: z.boolean(),
  isReply: z.boolean(),
  time: z.number(),
});
export type ReviewComment = z.output<typeof reviewComment>;

export const reviewComments: Feed<ReviewComment> = {
  title: "review comments",
  permission: "pull-requests",
  item: reviewComment,
  keeps: ({ isReply, body }) => !isReply || body.includes("suggestion"),
  get: ({ api, repo }, id) => api.pulls.getReviewComment({ ...repo, comment_id: id }),
  async read({ api, repo }, cursor) {
    const { data, headers } = await api.pulls.listReviewCommentsForRepo({ ...repo, ...pageAt(cursor) });
    const items = data.map((comment) => {
      const last = comment.original_line ?? 0;
      const isOnNewCode = comment.subject_type !== "file" && comment.side !== "LEFT";
      return {
        id: Number(comment.id),
        updated: secondsOf(comment.updated_at),
        url: comment.html_url,
        body: bodyOf(comment.body),
        pull: Number(comment.pull_request_url.split("/").at(-1)) || 0,
        path: comment.path,
        hunk: comment.diff_hunk
          .split(/\r?\n/)
          .slice(-HUNK_LINES)
          .map((line) => shorten(line, 500)),
        lines:
          isOnNewCode && comment.start_side !== "LEFT" ? last - (comment.original_start_line ?? last) + 1 : 0,
        author: comment.user?.login ?? "",
        isBot: comment.user?.type === "Bot",
        isStranger: !/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(comment.author_association),
        isReply: Boolean(comment.in_reply_to_id),
        time: secondsOf(comment.created_at),
      };
    });
    return { items, next: nextOf(headers, cursor) };
  },
};

const issue = z.object({
  ...post,
  title: z.string(),
  /** Its type and its labels. */
  labels: z.array(z.string()),
  state: z.enum(["open", "completed", "dismissed", "pull"]),
});
export type Issue = z.output<typeof issue>;

export const issues: Feed<Issue> = {
  title: "issues",
  permission: "issues",
  item: issue,
  keeps: ({ state }) => state === "open" || state === "completed",
  get: ({ api, repo }, id) => api.issues.get({ ...repo, issue_number: id }),
  async read({ api, repo }, cursor) {
    const { data, headers } = await api.issues.listForRepo({ ...repo, state: "all", ...pageAt(cursor) });
    const items = data.map((one): Issue => {
      const closed = (one.state_reason ?? "completed") === "completed" ? "completed" : "dismissed";
      return {
        id: one.number,
        updated: secondsOf(one.updated_at),
        url: one.html_url,
        title: one.title,
        body: bodyOf(one.body),
        labels: [one.type, ...one.labels].flatMap((label) =>
          typeof label === "string" ? label : (label?.name ?? []),
        ),
        state: one.pull_request ? "pull" : one.state === "open" ? "open" : closed,
      };
    });
    return { items, next: nextOf(headers, cursor) };
  },
};

const discussion = z.object({
  ...post,
  title: z.string(),
  answer: z.string(),
  /** What the answer says fixed it. */
  fixes: z.object({ pulls: z.array(z.number()), commits: z.array(z.string()) }),
});
export type Discussion = z.output<typeof discussion>;

const DISCUSSIONS = `query Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`;

const DISCUSSION = `query Discussion($owner: String!, $repo: String!, $id: Int!) {
  repository(owner: $owner, name: $repo) { discussion(number: $id) { number } }
}`;

const discussionNode = z.object({
  number: z.number(),
  updatedAt: z.string(),
  url: z.string(),
  title: z.string(),
  body: z.string(),
  answer: z.object({ body: z.string() }).nullable(),
});

const discussionsReply = z.object({
  repository: z.object({
    discussions: z.object({
      pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
      nodes: z.array(discussionNode.nullable()),
    }),
  }),
});

export const discussions: Feed<Discussion> = {
  title: "discussions",
  permission: "discussions",
  item: discussion,
  keeps: () => true,
  get: ({ api, repo }, id) => api.graphql(DISCUSSION, { ...repo, id }),
  async read({ api, repo }, cursor) {
    const reply = discussionsReply.parse(await api.graphql(DISCUSSIONS, { ...repo, cursor: cursor ?? null }));
    const { nodes, pageInfo } = reply.repository.discussions;
    const items = nodes
      .filter((node) => node !== null)
      .map(({ number, updatedAt, url, title, body, answer }) => ({
        ...{ id: number, updated: secondsOf(updatedAt), url, title },
        body: bodyOf(body),
        answer: bodyOf(answer?.body),
        fixes: fixesNamedIn(answer?.body ?? "", repo),
      }));
    return { items, next: (pageInfo.hasNextPage && pageInfo.endCursor) || undefined };
  },
};
