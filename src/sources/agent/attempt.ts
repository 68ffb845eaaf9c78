import type { Snapshot } from "../../evidence/snapshot.ts";
import type { Budget } from "../../model/budget.ts";
import type { ModelChoice } from "../../model/choice.ts";
import { converse, type Ending } from "../../model/converse.ts";
import type { Rejection } from "../../rule/candidate.ts";
import { GUIDE } from "./guide.ts";
import { historyTools } from "./history.ts";
import { fixesTool } from "./listing.ts";
import { type Host, provingTools, type Verdict } from "./proving.ts";
import { readingTools } from "./reading.ts";

export interface Attempt {
  ending: Ending;
  accepted?: Verdict;
  /** The last rule that was handed in and refused. */
  refused?: Rejection;
  /** The names of the tools that ran, in order. */
  used: string[];
}

/** One conversation, which ends at the first rule that the proof accepts. Only tools give results; words give none. */
export async function attempt(
  model: ModelChoice,
  snapshot: Snapshot,
  budget: Budget,
  { prompt, ...host }: { prompt: string } & Pick<Host, "revision" | "prepare">,
): Promise<Attempt> {
  const result: Omit<Attempt, "ending"> = { used: [] };
  const open = async (): Promise<Snapshot> => snapshot;
  const tools = [
    ...readingTools(open),
    ...historyTools(open),
    fixesTool(open),
    ...provingTools(open, {
      ...host,
      accepted(verdict) {
        result.accepted = verdict;
      },
      refused(id, reason) {
        result.refused = { id, reason };
      },
    }),
  ].map((tool) => ({
    ...tool,
    run(input: unknown) {
      result.used.push(tool.name);
      return tool.run(input);
    },
  }));
  const isDone = (): boolean => result.accepted !== undefined;
  const ending = await converse(model, { system: GUIDE, prompt, tools, isDone }, budget);
  return { ending, ...result };
}
