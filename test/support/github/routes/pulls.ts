import { invalid, Refusal } from "../refusal.ts";
import { commitView, pullView } from "../views.ts";

const listed = new WeakMap();

/** Kept for each head, since a large pull request is listed a page at a time. */
function filesOf(hub, pull) {
  if (listed.get(pull)?.head !== pull.head) {
    listed.set(pull, { head: pull.head, files: hub.bare.changes(pull.baseSha, pull.head) });
  }
  return listed.get(pull).files;
}

function fullView(hub, pull) {
  const files = filesOf(hub, pull);
  const sum = (key) => files.reduce((total, file) => total + file[key], 0);
  return {
    ...pullView(hub, pull),
    ...{ changed_files: files.length, additions: sum("additions"), deletions: sum("deletions") },
    comments: hub.comments.filter(({ number }) => number === pull.number).length,
    merged: pull.merged,
    // GitHub works this out after it is first asked.
    mergeable:
      pull.state === "open" && pull.asked ? Boolean(hub.bare.mergedTree(pull.base, pull.head)) : null,
  };
}

export const pullRoutes = [
  {
    operation: "search/issues-and-pull-requests",
    needs: ["pull-requests:read"],
    handle({ hub, params }) {
      const form = `^repo:${hub.repository} is:pr head:(\\S+) -head:(\\S+)(?: created:>=(\\S+))?$`;
      const [, prefix, except, since = ""] = new RegExp(form).exec(params.q);
      if (params.page * params.per_page > 1000)
        throw new Refusal(422, "Only the first 1000 search results are available");
      const timeOf = (minutes) => new Date(Date.UTC(2024, 0, 1, 0, minutes)).toISOString();
      const items = hub.pulls
        .filter(({ branch }) => branch.startsWith(prefix) && !branch.startsWith(except))
        .map(({ number, state, changes = 0 }) => ({
          ...{ number, state },
          ...{ created_at: timeOf(number), updated_at: timeOf(number + changes) },
        }))
        .filter(({ created_at }) => created_at >= since);
      return { total_count: items.length, incomplete_results: hub.settings.searchTimesOut, items };
    },
  },
  {
    operation: "pulls/list",
    needs: ["pull-requests:read"],
    handle({ hub, params: { state = "open", head, direction = "desc" } }) {
      const pulls = hub.pulls.filter(
        (pull) =>
          (state === "all" || pull.state === state) &&
          // GitHub ignores a `head` without its owner.
          (!head?.includes(":") || head === `${pull.fork ? "visitor" : "acme"}:${pull.branch}`),
      );
      return (direction === "desc" ? pulls.toReversed() : pulls).map((pull) => pullView(hub, pull));
    },
  },
  {
    operation: "pulls/get",
    needs: ["pull-requests:read", "contents:read"],
    handle({ hub, params }) {
      const pull = hub.pull(params.pull_number);
      const view = fullView(hub, pull);
      pull.asked = true;
      return view;
    },
  },
  {
    operation: "pulls/create",
    needs: ["pull-requests:write"],
    handle({ hub, body: { head, base, title, body, draft = false }, actor }) {
      if (actor.kind === "actions" && !hub.settings.actionsMayOpenPulls) {
        throw new Refusal(403, "GitHub Actions is not permitted to create or approve pull requests.");
      }
      if (draft && !hub.settings.drafts)
        throw invalid("Draft pull requests are not supported in this repository.");
      if (title.length > 256) throw invalid("title is too long (maximum is 256 characters)");
      return fullView(hub, hub.openPull({ branch: head, base, title, body, draft }, actor));
    },
  },
  {
    operation: "pulls/update",
    needs: ["pull-requests:write"],
    handle({ hub, params, body, actor }) {
      const pull = hub.pull(params.pull_number);
      hub.editPull(pull, body, actor);
      return fullView(hub, pull);
    },
  },
  {
    operation: "pulls/list-files",
    needs: ["pull-requests:read"],
    handle: ({ hub, params }) => filesOf(hub, hub.pull(params.pull_number)).slice(0, 3000),
  },
  {
    operation: "pulls/list-commits",
    needs: ["pull-requests:read"],
    handle({ hub, params }) {
      const { baseSha, head } = hub.pull(params.pull_number);
      return hub.bare.commits(`${baseSha}..${head}`).slice(0, 250).map(commitView);
    },
  },
];
