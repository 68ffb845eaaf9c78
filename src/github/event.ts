import { existsSync, readFileSync } from "node:fs";
import { z } from "zod";

/** What started the workflow run. A re-run replays the old payload, so read what can change from the API. */
export interface WorkflowEvent {
  name: string;
  /** Parse it with zod. */
  payload: unknown;
}

export function currentEvent(): WorkflowEvent {
  const { GITHUB_EVENT_NAME: name = "", GITHUB_EVENT_PATH: path = "" } = process.env;
  return { name, payload: existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {} };
}

const side = z.object({ repo: z.object({ id: z.number() }).nullable() });
const pullPayload = z.object({ pull_request: z.object({ head: side, base: side }) });

export function isFromFork({ payload }: WorkflowEvent): boolean {
  const pull = pullPayload.safeParse(payload).data?.pull_request;
  return pull?.head.repo?.id !== pull?.base.repo?.id;
}
