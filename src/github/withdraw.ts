import type { Branch } from "./branches.ts";
import type { GitHub } from "./client.ts";
import { isRefusal, unlessMissing } from "./failure.ts";

/** The body changes in the same request, so that it can say why. */
export async function closePull({ api, repo }: GitHub, number: number, body: string): Promise<void> {
  await api.pulls.update({ ...repo, pull_number: number, state: "closed", body });
}

/** Whether the branch is gone. It stays where somebody has pushed to it. */
export async function deleteBranch({ api, repo }: GitHub, { name, head }: Branch): Promise<boolean> {
  const ref = `heads/${name}`;
  const found = await unlessMissing(api.git.getRef({ ...repo, ref }));
  if (found && found.data.object.sha !== head) return false;
  try {
    if (found) await api.git.deleteRef({ ...repo, ref });
  } catch (error) {
    if (!isRefusal(error, 422, /does not exist/i)) throw error;
  }
  return true;
}
