import { editableText } from "../files/tree.ts";
import type { NewCommit } from "../github/branches.ts";
import { commitMessage } from "./branch.ts";
import type { Checkout } from "./checkout.ts";
import type { Content } from "./wanted.ts";
import type { Work } from "./work.ts";

type Files = Content["files"];

/** The commit that gives a branch its content, unless it has it. The old head is a parent, so nothing is forced. */
export async function commitFor(
  content: Content,
  work: Work | undefined,
  checkout: Checkout,
  answers: number | undefined,
): Promise<NewCommit | undefined> {
  const { tree } = checkout;
  const commitOf = (files: Files, onto: string, { subject, why } = content): NewCommit => ({
    message: commitMessage(
      subject,
      why,
      tree.commit,
      files.filter(({ isTheirs }) => !isTheirs),
      answers,
    ),
    parents: work ? [work.head, ...([work.head, work.start].includes(onto) ? [] : [onto])] : [onto],
    onto,
    files: files.map(({ path, content }) => ({ path, content, isExecutable: tree.executables.has(path) })),
  });
  const changes: Files = [];
  for (const file of content.files) {
    const old = tree.blobs.has(file.path) ? await editableText(tree, file.path) : null;
    if (file.content !== old) changes.push(file);
  }

  if (!work || content.over === "checkout") {
    const isCurrent = work && (await hasChanges(work, changes, content, checkout));
    return isCurrent ? undefined : commitOf(changes, tree.commit);
  }
  if (collides(work, content.files, checkout)) {
    const why = "Both branches added a file of the same name. The proposal's is kept.";
    const kept = changes.filter((file) => file.content !== null);
    return commitOf(kept, tree.commit, { ...content, subject: "Merge the base branch", why });
  }
  const lacking = await lackedBy(work, content.files);
  return lacking.length > 0 ? commitOf(lacking, work.head) : undefined;
}

/** Whether the branch makes just these changes, and still merges. */
async function hasChanges(
  work: Work,
  files: Files,
  { decides }: Content,
  checkout: Checkout,
): Promise<boolean> {
  const [own, theirs] = [work.changes.map(({ path }) => path), await checkout.changedSince(work.start)];
  if (own.length !== files.length) return false;
  if (files.some(({ path }) => !own.includes(path) || theirs.includes(path))) return false;
  // An ADR keeps the figures of its date. Fresh ones would untick the box every day.
  return decides || (await lackedBy(work, files)).length === 0;
}

/** Whether the checkout has gained one of the files, and the branch holds nothing else that a merge could lose. */
function collides({ changes, isLater }: Work, files: Files, { tree }: Checkout): boolean {
  const contentOf = (path: string): string | null | undefined =>
    files.find((file) => file.path === path)?.content;
  return (
    !isLater &&
    changes.some(({ path, isNew }) => isNew && tree.blobs.has(path) && contentOf(path) !== null) &&
    changes.every(({ path }) => contentOf(path) !== undefined)
  );
}

async function lackedBy(work: Work, files: Files): Promise<Files> {
  const lacking: Files = [];
  for (const file of files) if (!(await work.holds(file))) lacking.push(file);
  return lacking;
}
