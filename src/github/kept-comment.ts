import type { GitHub } from "./client.ts";
import { GitHubFailure, isRefusal, unlessMissing } from "./failure.ts";

export interface KeptComment {
  id: number;
  body: string;
}

/** Our own comments that start with `marker`, oldest first. A person who copies the marker keeps theirs. */
export async function findKept(
  { api, repo }: GitHub,
  number: number,
  marker: string,
): Promise<KeptComment[]> {
  const all = await api.paginate(api.issues.listComments, { ...repo, issue_number: number, per_page: 100 });
  const marked = all.filter(({ body }) => body?.startsWith(marker));
  // Only a personal token has a login of its own; the others are refused.
  const me = marked.some(({ user }) => user?.type !== "Bot")
    ? await api.users.getAuthenticated().catch((error: unknown) => {
        if (!isRefusal(error, 403)) throw error;
      })
    : undefined;
  return marked
    .filter(({ user }) => user?.type === "Bot" || (me && user?.login === me.data.login))
    .map(({ id, body = "" }) => ({ id, body }));
}

/** Makes the oldest comment say `body` and deletes the others. With no `body`, deletes them all. */
export async function reviseKept(
  { api, repo }: GitHub,
  comments: readonly KeptComment[],
  body?: string,
): Promise<void> {
  for (const [index, { id, body: old }] of comments.entries()) {
    const comment = { ...repo, comment_id: id };
    if (body === undefined || index > 0) await unlessMissing(api.issues.deleteComment(comment));
    else if (old !== body) await unlessMissing(api.issues.updateComment({ ...comment, body }));
  }
}

/** Opening and labelling a pull request start two runs at once, so it looks for a twin afterwards. */
export async function createKept(
  github: GitHub,
  number: number,
  marker: string,
  body: string,
): Promise<void> {
  const create = (): Promise<unknown> =>
    github.api.issues.createComment({ ...github.repo, issue_number: number, body });
  let isInDoubt = false;
  try {
    await create();
  } catch (error) {
    isInDoubt = error instanceof GitHubFailure && error.status >= 500;
    if (!isInDoubt) throw error;
  }
  const comments = await findKept(github, number, marker);
  if (isInDoubt && comments.length === 0) await create();
  else await reviseKept(github, comments, body);
}
