import type { GitHub } from "./client.ts";

/** Only an administrator's token may ask. */
export async function mayActionsOpenPulls({ api, repo }: GitHub): Promise<boolean> {
  const { data } = await api.actions.getGithubActionsDefaultWorkflowPermissionsRepository(repo);
  return data.can_approve_pull_request_reviews;
}

/** From rulesets and from classic branch protection. */
export async function requiredChecks({ api, repo }: GitHub, branch: string): Promise<string[]> {
  const { protection } = (await api.repos.getBranch({ ...repo, branch })).data;
  const rules = await api.paginate(api.repos.getBranchRules, { ...repo, branch, per_page: 100 });
  const ofRules = rules.flatMap((rule) =>
    rule.type === "required_status_checks" ? (rule.parameters?.required_status_checks ?? []) : [],
  );
  return [...(protection.required_status_checks?.contexts ?? []), ...ofRules.map(({ context }) => context)];
}

/** Path → state, such as `active` or `disabled_inactivity`. */
export async function workflowStates({ api, repo }: GitHub): Promise<Map<string, string>> {
  const workflows = await api.paginate(api.actions.listRepoWorkflows, { ...repo, per_page: 100 });
  return new Map(workflows.map(({ path, state }) => [path, state]));
}

export async function isPrivate({ api, repo }: GitHub): Promise<boolean> {
  return (await api.repos.get(repo)).data.private === true;
}

export async function labelNames({ api, repo }: GitHub): Promise<string[]> {
  const labels = await api.paginate(api.issues.listLabelsForRepo, { ...repo, per_page: 100 });
  return labels.map(({ name }) => name);
}
