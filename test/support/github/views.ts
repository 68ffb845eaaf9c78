/** The state as the API and the events show it. */

export const userView = (login) => ({ login, type: login.endsWith("[bot]") ? "Bot" : "User" });

export function repositoryView(hub, fullName = hub.repository) {
  const [owner, name] = fullName.split("/");
  const fork = fullName !== hub.repository;
  return {
    id: fork ? 2 : 1,
    name,
    full_name: fullName,
    owner: userView(owner),
    fork,
    private: hub.isPrivate ?? false,
    default_branch: hub.defaultBranch,
  };
}

export function pullView(hub, pull) {
  const { number, state, title, body, draft } = pull;
  return {
    ...{ number, state, title, body, draft },
    html_url: `${hub.url}/${hub.repository}/pull/${number}`,
    user: userView(pull.author),
    labels: pull.labels.map((name) => ({ name })),
    merged_at: pull.merged ? "2024-06-01T00:00:00Z" : null,
    head: {
      ref: pull.branch,
      sha: pull.head,
      repo: repositoryView(hub, pull.fork ? "visitor/shop" : undefined),
    },
    // As on GitHub, this is the base as of the last push to the pull request, not its tip.
    base: { ref: pull.base, sha: pull.baseSha, repo: repositoryView(hub) },
  };
}

export const commitView = ({ sha, tree, parents, message, author }) => ({
  sha,
  commit: { message, tree: { sha: tree } },
  author: userView(author),
  parents: parents.map((parent) => ({ sha: parent })),
});

/** The event that GitHub would send for a pull request as it is now. */
export const pullEvent = (hub, pull, action = "opened") => ({
  name: "pull_request",
  ref: `refs/pull/${pull.number}/merge`,
  sha: pull.head,
  payload: {
    action,
    number: pull.number,
    pull_request: pullView(hub, pull),
    repository: repositoryView(hub),
  },
});

/** The event of a merge queue that holds this pull request. */
export function mergeGroupEvent(hub, pull) {
  const base = hub.bare.tip(pull.base);
  const sha = hub.bare.writeCommit(hub.bare.mergedTree(base, pull.head), [base, pull.head], "Merge", "queue");
  const ref = `refs/heads/gh-readonly-queue/${pull.base}/pr-${pull.number}-${base}`;
  hub.bare.git("update-ref", ref, sha);
  const group = { head_sha: sha, head_ref: ref, base_sha: base, base_ref: `refs/heads/${pull.base}` };
  return {
    ...{ name: "merge_group", ref, sha },
    payload: { action: "checks_requested", merge_group: group, repository: repositoryView(hub) },
  };
}

/** An event on the default branch, such as `schedule`. */
export const branchEvent = (hub, name, payload = {}) => ({
  name,
  ref: `refs/heads/${hub.defaultBranch}`,
  sha: hub.bare.tip(hub.defaultBranch),
  payload,
});

export const commentEvent = (hub, pull, { id, body, author }) =>
  branchEvent(hub, "issue_comment", {
    action: "created",
    issue: { number: pull.number, pull_request: { html_url: pullView(hub, pull).html_url } },
    comment: { id, body, user: userView(author) },
  });
