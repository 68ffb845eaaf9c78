import { Failure } from "../failure.ts";
import { currentPull } from "../github/changes.ts";
import type { GitHub } from "../github/client.ts";
import type { WorkflowEvent } from "../github/event.ts";
import type { Log } from "../log.ts";
import { type Adviser, adviceOn } from "./advice.ts";
import { draftAdr } from "./draft.ts";
import { type Notice, orWarn, publish } from "./publish.ts";
import type { PullRequest } from "./pull.ts";
import { pullNumberOf, remotePull } from "./remote.ts";
import { describeDraft, describeFailure, describeVerdict } from "./report.ts";
import { judge, type Verdict } from "./verdict.ts";

/** Judges the event's pull request and tells its author. Throws where it cannot decide. */
export async function runGate(
  github: GitHub,
  event: WorkflowEvent,
  log: Log,
  adviser?: Adviser,
): Promise<{ verdict: Verdict; summary: string[] }> {
  const current = await currentPull(github, pullNumberOf(event));
  // A queued pull request has had its comment, and a commit would throw it out of the queue.
  const tell = async (notice: Notice): Promise<void> => {
    if (event.name !== "merge_group") await publish(github, current, notice, log);
  };
  let pull: PullRequest;
  let verdict: Verdict;
  try {
    pull = await remotePull(github, current);
    verdict = await judge(pull, { frugal: true });
  } catch (error) {
    // An older comment may still say that the gate passes.
    if (error instanceof Failure) await tell({ text: describeFailure(error.message), isUrgent: false });
    throw error;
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
  await tell({
    text: verdict.required ? text : undefined,
    isUrgent: !verdict.pass,
    draft,
    commitsDraft: mode === "commit",
    advise,
  });
  const summary = [text, ...(draft ? [describeDraft(draft, false)] : []), ...(advice ? [advice] : [])];
  return { verdict, summary };
}
