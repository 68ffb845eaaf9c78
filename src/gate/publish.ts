import { attemptAsync, Failure } from "../failure.ts";
import { advanceBranch, createCommit } from "../github/branches.ts";
import type { CurrentPull } from "../github/changes.ts";
import type { GitHub } from "../github/client.ts";
import { createKept, findKept, type KeptComment, reviseKept } from "../github/kept-comment.ts";
import { BODY_LIMIT } from "../github/text.ts";
import type { Log } from "../log.ts";
import type { Draft } from "./draft.ts";
import { describeDraft } from "./report.ts";

const MARKER = "<!-- linter-miner:gate -->";
/** Kept in the comment, so that a draft which its author removed is not committed again. */
const DRAFTED = "<!-- drafted -->";

export interface Notice {
  /** What the comment says. Nothing removes it. */
  text: string | undefined;
  /** Whether that is worth a new comment, where there is none to edit. */
  isUrgent: boolean;
  draft?: Draft;
  commitsDraft?: boolean;
  /** Gets the comments that are there, which may hold the advice already. */
  advise?(earlier: readonly string[]): Promise<string | undefined>;
}

/** Tells the author. No failure here is passed on: forks and Dependabot have a token that cannot write. */
export async function publish(github: GitHub, pull: CurrentPull, notice: Notice, log: Log): Promise<void> {
  await orWarn("The comment", log, async () => {
    const comments = pull.commentCount > 0 ? await findKept(github, pull.number, MARKER) : [];
    const advice = await notice.advise?.(comments.map(({ body }) => body));
    const text = advice ? `${notice.text}\n\n${advice}` : notice.text;
    const body = await bodyOf(github, pull, { ...notice, text }, comments, log);
    if (comments.length > 0) await reviseKept(github, comments, body);
    else if (body && (notice.isUrgent || advice)) await createKept(github, pull.number, MARKER, body);
  });
}

async function bodyOf(
  github: GitHub,
  pull: CurrentPull,
  { text, draft, commitsDraft }: Notice,
  comments: readonly KeptComment[],
  log: Log,
): Promise<string | undefined> {
  if (text === undefined) return undefined;
  const wasDrafted = comments.some(({ body }) => body.startsWith(MARKER + DRAFTED));
  const isOwnBranch = pull.fork === undefined && !pull.isFromDefaultBranch;
  const mayCommit = draft && commitsDraft && !wasDrafted && isOwnBranch;
  const isCommitted =
    (mayCommit && (await orWarn("The draft", log, () => commitDraft(github, pull, draft)))) === true;
  const start = `${MARKER}${wasDrafted || isCommitted ? DRAFTED : ""}\n\n${text}`;
  const whole = draft ? `${start}\n\n${describeDraft(draft, isCommitted)}` : start;
  return whole.length <= BODY_LIMIT
    ? whole
    : `${MARKER}\n\nThe ADR gate's report is too long for a comment. Read it in the job summary.`;
}

/** Whether the branch took it. It does not if somebody has pushed in the meantime. */
async function commitDraft(github: GitHub, { branch, head }: CurrentPull, draft: Draft): Promise<boolean> {
  const commit = await createCommit(github, {
    message: "Draft an ADR for this change",
    parents: [head],
    onto: head,
    files: [draft],
  });
  return advanceBranch(github, { name: branch, head: commit });
}

/** The work's result, or a warning that `what` was not written. */
export async function orWarn<Result>(
  what: string,
  log: Log,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  const result = await attemptAsync(work);
  if (!(result instanceof Failure)) return result;
  log.warn(`${what} was not written, which does not change the verdict. ${result.message}`);
  return undefined;
}
