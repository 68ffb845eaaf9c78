import { Failure } from "../failure.ts";
import { currentPull } from "../github/changes.ts";
import type { GitHub } from "../github/client.ts";
import type { WorkflowEvent } from "../github/event.ts";
import type { BlobStore } from "../github/listing.ts";
import type { Log } from "../log.ts";
import { type Adviser, adviceOn } from "./advice.ts";
import { draftAdr } from "./draft.ts";
import { type Notice, orWarn, publish } from "./publish.ts";
import type { PullRequest } from "./pull.ts";
import { baseTree, pullNumberOf, remotePull } from "./remote.ts";
import { ADVISORY, describeDraft, describeFailure, describeVerdict } from "./report.ts";
import { configOf } from "./settings.ts";
import { judge, type Verdict } from "./verdict.ts";

/**
 * Judges the event's pull request and tells its author. Throws where it cannot decide. There is no verdict for one
 * that is closed, nor where a gate that only advises cannot decide.
 */
export async function runGate(
  github: GitHub,
  event: WorkflowEvent,
  log: Log,
  adviser?: Adviser,
): Promise<{ verdict?: Verdict; summary: string[] }> {
  const current = await currentPull(github, pullNumberOf(event));
  // Labels and edits start a run after the merge too.
  if (!current.isOpen) return { summary: ["### The pull request is closed, so there is nothing to judge"] };
  const store: BlobStore = new Map();
  const base = baseTree(github, current, store);
  // A queued pull request has had its comment, and a commit would throw it out of the queue.
  const tell = async (notice: Notice): Promise<void> => {
    if (event.name !== "merge_group") await publish(github, current, notice, log);
  };
  let pull: PullRequest;
  let verdict: Verdict;
  try {
    pull = await remotePull(github, current, store, base);
    verdict = await judge(pull, { frugal: true });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const text = describeFailure(error.message);
    // An older comment may still say that the gate passes.
    await tell({ text, isUrgent: false });
    const config = await configOf(base);
    if (config instanceof Failure || config.gate.mode !== "advise") throw error;
    log.warn(error.message);
    return { summary: [text, ADVISORY] };
  }

  const { missing } = verdict;
  const mode = missing && !current.isByBot ? missing.config.gate.draft : "off";
  const draft =
    missing && mode !== "off"
      ? await orWarn("The draft", log, () => draftAdr(current, pull, missing))
      : undefined;
  const text = describeVerdict(verdict);
  const { decided } = verdict;
  const isByPerson = !current.isByBot && !current.branch.startsWith("linter-miner/");
  let advice: string | undefined;
  const advise = async (earlier: readonly string[]): Promise<string | undefined> => {
    if (adviser && decided && isByPerson) advice = await adviceOn(pull, decided, earlier, adviser, log);
    return advice;
  };
  const isUrgent = !verdict.pass || verdict.waiver !== undefined || verdict.notes.length > 0;
  await tell({
    text: verdict.required || isUrgent ? text : undefined,
    isUrgent,
    draft,
    commitsDraft: mode === "commit",
    advise,
  });
  const summary = [text, ...(draft ? [describeDraft(draft, false)] : []), ...(advice ? [advice] : [])];
  return { verdict, summary };
}
