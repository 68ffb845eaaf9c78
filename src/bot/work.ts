import { decode, type FileWrite } from "../files/tree.ts";
import { blobIdOf } from "../git/blobs.ts";
import { type Branch, type Lead, leadOver, textAt } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { type Authorship, authorshipOf } from "./branch.ts";
import type { Checkout } from "./checkout.ts";

/** One of the bot's branches as GitHub has it, with whatever people have changed. It is data, and is never run. */
export interface Work extends Branch {
  /** The latest commit of the default branch that it holds. */
  start: string;
  changes: Lead["files"];
  authorship?: Authorship;
  /** Whether it rests on a commit that the checkout lacks, as it does for the re-run of an old job. */
  isLater: boolean;
  read(path: string): Promise<string | undefined>;
  holds(file: FileWrite): Promise<boolean>;
  /** Whether making it hold just these changes would lose one of a person's. */
  isEdited(files: readonly FileWrite[]): Promise<boolean>;
}

export async function readWork(
  github: GitHub,
  checkout: Checkout,
  { base, isBehind }: { base: string; isBehind: boolean },
  { name, head }: Branch,
): Promise<Work> {
  const lead = await leadOver(github, base, head);
  const { start = head, files: changes = [], messages = [] } = lead ?? {};
  const authorship = authorshipOf(messages);
  const isLater =
    !(await checkout.follows(start)) ||
    (isBehind && authorship !== undefined && !(await checkout.follows(authorship.provedAt)));

  const texts = new Map<string, string | undefined>();
  const read = async (path: string): Promise<string | undefined> => {
    if (!texts.has(path)) texts.set(path, await textAt(github, head, path));
    return texts.get(path);
  };
  const holds = async ({ path, content }: FileWrite): Promise<boolean> => {
    if (content === null) return (await read(path)) === undefined;
    const bytes = Buffer.from(content);
    // The ids save a request for each file.
    const blob = changes.find((change) => change.path === path)?.blob;
    return blob === blobIdOf(bytes) || (await read(path)) === decode(bytes);
  };
  const isEdited = async (files: readonly FileWrite[]): Promise<boolean> => {
    // A file whose change a person undid is no longer among those that differ.
    const written = files.filter(({ path }) => authorship?.latest.includes(path));
    for (const path of new Set([...changes, ...written].map((file) => file.path))) {
      const wanted = files.find((file) => file.path === path);
      if (wanted && (await holds(wanted))) continue;
      if (!authorship?.wrote({ path, content: (await read(path)) ?? null })) return true;
    }
    return false;
  };
  return { name, head, start, changes, authorship, isLater, read, holds, isEdited };
}
