import { posix } from "node:path";
import type { Snapshot } from "../evidence/snapshot.ts";
import { Failure } from "../failure.ts";
import { resolveCommit } from "../git/repository.ts";
import { agent, handedIn } from "../sources/agent/source.ts";
import { catalogue } from "../sources/catalogue/source.ts";
import { docs } from "../sources/docs/source.ts";
import { history } from "../sources/history/source.ts";
import { noRemarks } from "../sources/remarks.ts";
import { gatherRemarks } from "../sources/review/gather.ts";
import type { Source, SourceInput, Suggested } from "../sources/source.ts";

export interface Asking
  extends Pick<SourceInput, "model" | "ask" | "focus" | "fromCommit" | "explain" | "github" | "candidates"> {
  /** The names of the sources to ask; all of them by default. */
  sources?: readonly string[];
}

/** Each gets the leads that those before it left. The catalogue is measured while the history's edits are weighed. */
export const sources: readonly Source[] = [catalogue, history, docs, agent];

export async function suggestions(
  snapshot: Snapshot,
  options: Asking,
  deadline: number,
): Promise<Required<Suggested> & Pick<SourceInput, "remarks">> {
  const { github, model, ask, explain } = options;
  const fromCommit = options.fromCommit
    ? await resolveCommit(snapshot.repository, options.fromCommit)
    : undefined;
  if (
    fromCommit &&
    snapshot.history.unread === 0 &&
    !snapshot.history.commits.some(({ id }) => id === fromCommit)
  )
    throw new Failure(
      `${options.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`,
    );
  const focus = options.focus
    ? posix.normalize(options.focus.replaceAll("\\", "/")).replace(/^\.?\/|\/$|^\.$/g, "")
    : undefined;
  const isInFocus = (path: string): boolean => !focus || path === focus || path.startsWith(`${focus}/`);
  if (focus && !snapshot.sourcePaths.some(isInFocus))
    throw new Failure(`No source file lies at "${options.focus}". Give a file or folder of the repository.`);
  const remarks = github ? await gatherRemarks(github, snapshot, deadline) : noRemarks;
  const all: Required<Suggested> = {
    candidates: [],
    prospects: [],
    rejected: [],
    themes: [],
    leads: [...remarks.leads],
    notes: [...remarks.notes],
  };
  const wanted = sources.filter(({ name }) =>
    fromCommit ? name === "history" : (options.sources?.includes(name) ?? true),
  );
  for (const source of [handedIn, ...wanted]) {
    const {
      candidates,
      prospects = [],
      rejected = [],
      leads = [],
      themes = [],
      notes = [],
    } = await source.suggest({
      snapshot,
      github,
      remarks,
      leads: all.leads,
      themes: all.themes,
      prospects: all.prospects,
      focus,
      fromCommit,
      explain,
      model,
      ask,
      candidates: options.candidates,
      deadline,
    });
    all.candidates.push(...candidates);
    all.prospects = all.prospects.concat(prospects);
    all.rejected = all.rejected.concat(rejected);
    all.themes.push(...themes);
    all.leads.push(...leads);
    all.notes.push(...notes);
  }
  return { ...all, remarks };
}
