import { context } from "@actions/github";

/** What started the workflow run. A re-run replays the old payload, so read what can change from the API. */
export interface WorkflowEvent {
  name: string;
  /** Parse it with zod. */
  payload: unknown;
  /** The commit and the ref that the run is for. */
  sha: string;
  ref: string;
}

export function currentEvent(): WorkflowEvent {
  return { name: context.eventName, payload: context.payload, sha: context.sha, ref: context.ref };
}
