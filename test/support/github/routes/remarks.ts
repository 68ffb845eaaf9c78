import { found } from "../refusal.ts";
import { userView } from "../views.ts";

/**
 * Gives the stand-in review comments, issues and discussions. The functions that it returns post one each,
 * an hour after the last.
 */
export function addRemarks(hub) {
  const site = `${hub.url}/${hub.repository}`;
  const lists = { pulls: [], comments: [], issues: [], discussions: [] };
  let hours = 0;
  const now = () => new Date(Date.UTC(2024, 0, 1, ++hours)).toISOString();
  const post = (list, item) => {
    list.unshift(item);
    return item;
  };
  const latestFirst = (list, { sort, direction }) => {
    if (sort !== "updated" || direction !== "desc") throw new Error("only the latest change first is served");
    return list;
  };
  const [listPulls] = hub.operations.filter(({ operation }) => operation === "pulls/list");
  hub.addRoutes([
    {
      operation: "pulls/list",
      needs: ["pull-requests:read"],
      handle: (call) =>
        call.params.state === "closed" ? latestFirst(lists.pulls, call.params) : listPulls.handle(call),
    },
    {
      operation: "pulls/list-review-comments-for-repo",
      needs: ["pull-requests:read"],
      handle: ({ params }) => latestFirst(lists.comments, params),
    },
    {
      operation: "issues/list-for-repo",
      needs: ["issues:read"],
      handle: ({ params }) => latestFirst(lists.issues, params),
    },
    {
      operation: "pulls/get-review-comment",
      needs: ["pull-requests:read"],
      handle: ({ params }) => found(lists.comments.find(({ id }) => id === params.comment_id)),
    },
    {
      operation: "issues/get",
      needs: ["issues:read"],
      handle: ({ params }) => found(lists.issues.find(({ number }) => number === params.issue_number)),
    },
    {
      query: "Discussion",
      needs: ["discussions:read"],
      handle: ({ params }) => ({
        repository: { discussion: found(lists.discussions.find(({ number }) => number === params.id)) },
      }),
    },
    {
      query: "Discussions",
      needs: ["discussions:read"],
      handle({ params }) {
        const start = Number(params.cursor ?? 0);
        const nodes = lists.discussions.slice(start, start + 100);
        const pageInfo = { hasNextPage: start + 100 < lists.discussions.length, endCursor: `${start + 100}` };
        return { repository: { discussions: { pageInfo, nodes } } };
      },
    },
  ]);
  return {
    delete(item) {
      for (const list of Object.values(lists)) if (list.includes(item)) list.splice(list.indexOf(item), 1);
    },
    /** A closed pull request. It was merged if it has a `merge`. */
    pull({ merge, body = null, author = "author" } = {}) {
      const [number, time] = [hub.nextNumber(), now()];
      post(lists.issues, { number, title: "A change", state: "closed", updated_at: time, pull_request: {} });
      return post(lists.pulls, {
        ...{ number, state: "closed", title: "A change", body, user: userView(author), updated_at: time },
        // GitHub keeps the id of its trial merge for a pull request that was never merged.
        ...{ merged_at: merge ? time : null, merge_commit_sha: merge ?? "f".repeat(40) },
      });
    },
    /** A comment on the last `lines` lines of `code`, which the pull request added. */
    comment(pull, { path, code, body, lines = 1, author = "reviewer", ...fields }) {
      const added = code.trimEnd().split("\n");
      const [time, id] = [now(), hours];
      return post(lists.comments, {
        ...{ id, path, body, user: userView(author), created_at: time, updated_at: time },
        diff_hunk: [`@@ -0,0 +1,${added.length} @@`, ...added.map((line) => `+${line}`)].join("\n"),
        ...{ side: "RIGHT", original_line: added.length, author_association: "MEMBER" },
        original_start_line: lines > 1 ? added.length - lines + 1 : null,
        html_url: `${site}/pull/${pull.number}#discussion_r${id}`,
        pull_request_url: `${hub.env.GITHUB_API_URL}/repos/${hub.repository}/pulls/${pull.number}`,
        ...fields,
      });
    },
    issue({ labels = ["bug"], number = hub.nextNumber(), ...fields }) {
      return post(lists.issues, {
        ...{ number, state: "closed", updated_at: now(), html_url: `${site}/issues/${number}`, ...fields },
        labels: labels.map((name) => ({ name })),
      });
    },
    discussion({ title, body = "", answer, number = hub.nextNumber() }) {
      const url = `${site}/discussions/${number}`;
      const answered = answer ? { body: answer } : null;
      return post(lists.discussions, { number, title, body, url, updatedAt: now(), answer: answered });
    },
  };
}

export const READ_REMARKS = {
  contents: "read",
  "pull-requests": "read",
  issues: "read",
  discussions: "read",
};
