import { posix } from "node:path";
import { Failure } from "../failure.ts";
import { resolveCommit } from "../git/repository.ts";
import type { Grounds } from "../prove/grounds.ts";
import { agent } from "./agent/source.ts";
import { catalogue } from "./catalogue/source.ts";
import { docs } from "./docs/source.ts";
import { gatherRemarks } from "./gather.ts";
import { history } from "./history/source.ts";
import type { MineOptions } from "./mine.ts";
import { noRemarks } from "./remarks.ts";
import type { Source, Suggested } from "./source.ts";

/** Each gets the leads that those before it left. */
export const sources: readonly Source[] = [history, catalogue, docs, agent];

export async function suggestions(
  grounds: Grounds,
  options: MineOptions,
  deadline: number,
): Promise<Required<Suggested>> {
  const { github, model, ask, explain } = options;
  const fromCommit = options.fromCommit
    ? await resolveCommit(grounds.repository, options.fromCommit)
    : undefined;
  if (
    fromCommit &&
    grounds.history.unread === 0 &&
    !grounds.history.commits.some(({ id }) => id === fromCommit)
  )
    throw new Failure(
      `${options.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`,
    );
  const focus = options.focus
    ? posix.normalize(options.focus.replaceAll("\\", "/")).replace(/^\.?\/|\/$|^\.$/g, "")
    : undefined;
  const isInFocus = (path: string): boolean => !focus || path === focus || path.startsWith(`${focus}/`);
  if (focus && !grounds.sourcePaths.some(isInFocus))
    throw new Failure(`No source file lies at "${options.focus}". Give a file or folder of the repository.`);
  const remarks = github ? await gatherRemarks(github, grounds, deadline) : noRemarks;
  const all: Required<Suggested> = {
    candidates: [],
    prospects: [],
    rejected: [],
    leads: [...remarks.leads],
    notes: [...remarks.notes],
  };
  const wanted = sources.filter(({ name }) =>
    fromCommit ? name === "history" : (options.sources?.includes(name) ?? true),
  );
  for (const source of wanted) {
    const {
      candidates,
      prospects = [],
      rejected = [],
      leads = [],
      notes = [],
    } = await source.suggest({
      grounds,
      github,
      remarks,
      leads: all.leads,
      focus,
      fromCommit,
      explain,
      model,
      ask,
      deadline,
    });
    all.candidates.push(...candidates);
    all.prospects = all.prospects.concat(prospects);
    all.rejected = all.rejected.concat(rejected);
    all.leads.push(...leads);
    all.notes.push(...notes);
  }
  return all;
}
