import type { GitHub } from "./client.ts";
import { GitHubFailure, unlessMissing } from "./failure.ts";
import { findKept } from "./kept-comment.ts";

export interface Comment {
  id: number;
  body: string;
  author: string;
}

/** What people, and no bots, wrote under a pull request, oldest first. */
export async function commentsByPeople({ api, repo }: GitHub, number: number): Promise<Comment[]> {
  const all = await api.paginate(api.issues.listComments, { ...repo, issue_number: number, per_page: 100 });
  return all.flatMap(({ id, body = "", user }) =>
    user?.type === "User" ? [{ id, body, author: user.login }] : [],
  );
}

/** A comment's `author_association` calls a reader a collaborator, and hides a private member. */
export async function mayWrite({ api, repo }: GitHub, username: string): Promise<boolean> {
  const reply = await unlessMissing(api.repos.getCollaboratorPermissionLevel({ ...repo, username }));
  return reply?.data.permission === "admin" || reply?.data.permission === "write";
}

/** Posts a comment that starts with `marker`. A create that timed out may have succeeded, so it looks first. */
export async function postOnce(github: GitHub, number: number, marker: string, text: string): Promise<void> {
  const post = (): Promise<unknown> =>
    github.api.issues.createComment({ ...github.repo, issue_number: number, body: `${marker}\n\n${text}` });
  try {
    await post();
  } catch (error) {
    if (!(error instanceof GitHubFailure) || error.status < 500) throw error;
    await github.pause(2);
    if ((await findKept(github, number, marker)).length === 0) await post();
  }
}
