import { basename } from "node:path";
import { found } from "../refusal.ts";
import { commitView } from "../views.ts";

export const settingRoutes = [
  {
    operation: "actions/get-github-actions-default-workflow-permissions-repository",
    needs: ["administration:read"],
    handle: ({ hub }) => ({ can_approve_pull_request_reviews: hub.settings.actionsMayOpenPulls }),
  },
  {
    operation: "actions/list-repo-workflows",
    needs: ["actions:read"],
    handle({ hub }) {
      const workflows = hub.bare
        .entries(hub.defaultBranch, "--", ".github/workflows/")
        .map(({ path }) => ({ path, state: hub.settings.workflowStates[basename(path)] ?? "active" }));
      return { total_count: workflows.length, workflows };
    },
  },
  {
    operation: "issues/list-labels-for-repo",
    needs: ["issues:read", "pull-requests:read"],
    handle: ({ hub }) => hub.settings.labels.map((name) => ({ name })),
  },
  {
    operation: "repos/get-branch",
    needs: ["contents:read"],
    handle: ({ hub, params }) => ({
      name: params.branch,
      commit: commitView(hub.bare.commits("-1", found(hub.bare.tip(params.branch)))[0]),
      protection: { required_status_checks: { contexts: hub.settings.protectedChecks, checks: [] } },
    }),
  },
  {
    operation: "repos/get-branch-rules",
    needs: [],
    handle: ({ hub }) => [
      {
        type: "required_status_checks",
        parameters: { required_status_checks: hub.settings.requiredChecks.map((context) => ({ context })) },
      },
    ],
  },
];
