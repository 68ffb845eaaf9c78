import { Refusal } from "../refusal.ts";
import { pullView, userView } from "../views.ts";
import { pullRoutes } from "./pulls.ts";

const getPull = pullRoutes.find(({ operation }) => operation === "pulls/get");

/** What the upkeep asks besides. Give them to `hub.addRoutes`. */
export const upkeepRoutes = [
  {
    operation: "repos/list-pull-requests-associated-with-commit",
    needs: ["pull-requests:read"],
    handle({ hub, params }) {
      if (!hub.bare.find(`${params.commit_sha}^{commit}`)) throw new Refusal(422, "No commit found for SHA");
      const [{ message }] = hub.bare.commits("-1", params.commit_sha);
      return hub.pulls
        .filter(({ merged, number }) => merged && message.endsWith(`(#${number})`))
        .map((pull) => pullView(hub, pull));
    },
  },
  {
    ...getPull,
    handle(call) {
      const pull = call.hub.pull(call.params.pull_number);
      const merge = call.hub.events.findLast(
        (event) => event.action === "closed" && event.pull.number === pull.number,
      );
      return {
        ...getPull.handle(call),
        merged_by: pull.merged && merge ? userView(merge.actor.login) : null,
      };
    },
  },
  {
    operation: "git/delete-ref",
    needs: ["contents:write"],
    handle({ hub, params, actor }) {
      if (!hub.bare.find(`refs/${params.ref}`)) throw new Refusal(422, "Reference does not exist");
      hub.moveBranch(params.ref.replace(/^heads\//, ""), null, actor);
      return null;
    },
  },
];
