import { checkBody, found } from "../refusal.ts";
import { userView } from "../views.ts";

/** Every issue here is a pull request, for which `issues: write` is not enough. */
const READ = ["pull-requests:read", "issues:read"];
const WRITE = ["pull-requests:write"];

const commentView = ({ id, body, author }) => ({ id, body, user: userView(author) });
const commentOf = (hub, params) => found(hub.comments.find(({ id }) => id === params.comment_id));

export const issueRoutes = [
  {
    operation: "issues/add-labels",
    needs: WRITE,
    handle({ hub, params, body, actor }) {
      const pull = hub.pull(params.issue_number);
      for (const name of body.labels) hub.setLabel(pull, name, true, actor);
      return pull.labels.map((name) => ({ name }));
    },
  },
  {
    operation: "issues/list-events",
    needs: READ,
    handle: ({ hub, params }) => hub.pull(params.issue_number).timeline,
  },
  {
    operation: "issues/list-comments",
    needs: READ,
    handle({ hub, params }) {
      const pull = hub.pull(params.issue_number);
      return hub.comments.filter(({ number }) => number === pull.number).map(commentView);
    },
  },
  {
    operation: "issues/create-comment",
    needs: WRITE,
    handle: ({ hub, params, body, actor }) =>
      commentView(hub.addComment(hub.pull(params.issue_number), body.body, actor)),
  },
  {
    operation: "issues/update-comment",
    needs: WRITE,
    handle({ hub, params, body }) {
      checkBody(body.body);
      return commentView(Object.assign(commentOf(hub, params), body));
    },
  },
  {
    operation: "issues/delete-comment",
    needs: WRITE,
    handle({ hub, params }) {
      hub.comments.splice(hub.comments.indexOf(commentOf(hub, params)), 1);
      return null;
    },
  },
];
