import { type Authorship, authorshipOf, commitMessage } from "../bot/branch.ts";
import { decode, readText } from "../files/tree.ts";
import { type Branch, leadOver, type NewCommit, textAt } from "../github/branches.ts";
import type { TextFile } from "../mine/proposal.ts";
import type { Chore } from "./chores.ts";
import type { Setting } from "./setting.ts";

export const SUBJECT = "Bring the baselines and the rules' ADRs up to date";
export const WHY = "This records what has already happened. It changes no rule and needs no ADR.";

/** The upkeep branch as GitHub has it, beside the chores that are due. */
export interface Standing {
  head: string;
  /** The commit that the bot last started from. */
  start: string | undefined;
  /**
   * `later`: it starts from a commit that the checkout lacks. `edited`: a person has changed one of its files.
   * `stale`: its chores are other ones, or no longer merge.
   */
  state: "later" | "edited" | "stale" | "current";
}

export async function readStanding(
  setting: Setting,
  { head }: Branch,
  chores: readonly Chore[],
): Promise<Standing> {
  const { github, checkout, base } = setting;
  const lead = await leadOver(github, base, head);
  // The bot's last commit names every file of its change.
  const authorship = lead?.messages.map((message) => authorshipOf([message])).findLast(Boolean);
  const standing = (state: Standing["state"]): Standing => ({ head, start: authorship?.provedAt, state });
  const overCheckout = await leadOver(github, checkout.tree.commit, head);
  if (!lead || lead.messages.length !== overCheckout?.messages.length) return standing("later");

  // A file whose change a person undid is no longer among those that differ.
  const named = chores.filter(({ path }) => authorship?.named(path));
  for (const path of new Set([...lead.files, ...named].map((file) => file.path))) {
    const content = (await textAt(github, head, path)) ?? "";
    if (!authorship?.wrote({ path, content })) return standing("edited");
  }
  const isSame =
    authorship && lead.files.length === chores.length && (await stillMerges(setting, authorship, chores));
  return standing(isSame ? "current" : "stale");
}

async function stillMerges(
  { checkout }: Setting,
  authorship: Authorship,
  chores: readonly Chore[],
): Promise<boolean> {
  const changed = new Set(await checkout.changedSince(authorship.provedAt));
  return chores.every((chore) => authorship.wrote(claimOf(chore)) && !changed.has(chore.path));
}

/** Whether the default branch has changed one of the files since the checkout, as a merge during the run does. */
export async function isOvertaken(
  { github, checkout, base }: Setting,
  chores: readonly Chore[],
): Promise<boolean> {
  for (const { path } of chores) {
    if ((await textAt(github, base, path)) !== (await readText(checkout.tree, path))) return true;
  }
  return false;
}

/** All the chores, done again on the checkout. The old head is a parent, so the branch is never forced. */
export function commitOf(onto: string, chores: readonly Chore[], standing: Standing | undefined): NewCommit {
  const parents = [...(standing ? [standing.head] : []), ...(standing?.start === onto ? [] : [onto])];
  return {
    message: commitMessage(SUBJECT, WHY, onto, chores.map(claimOf)),
    parents: [...new Set(parents)],
    onto,
    files: chores.map(({ path, content }) => ({ path, content })),
  };
}

/** The file as `textAt` will read it back, with a deleted one as empty. */
function claimOf({ path, content }: Chore): TextFile {
  return { path, content: decode(Buffer.from(content ?? "")) };
}
