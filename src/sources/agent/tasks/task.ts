import type { Mention } from "../../../rule/candidate.ts";
import type { Remarks } from "../../remarks.ts";

/** One conversation with the model. */
export interface Task {
  key: string;
  /** The keys of other things that are settled with it. */
  also?: string[];
  /** The keys of the fixes that it is about. */
  shows?: string[];
  /** Changes when the task is worth trying anew. */
  version: string;
  /** Where it comes from: `theme`, `near miss`, `fixes`, a lead's source, `ask` or `folder`. */
  kind: string;
  /** Its evidence is old or thin, so it waits some rounds. */
  isWeak?: boolean;
  /** What the model is asked. Nothing if a closer look shows that there is no need. */
  write(): Promise<string | undefined>;
  lead?: { text: string; mention?: Mention };
}

/** Nothing where there is no need to ask, or the post that the task quotes was deleted. */
export async function promptOf({ lead, write }: Task, { confirm }: Remarks): Promise<string | undefined> {
  const mention = lead?.mention;
  return mention && "url" in mention && (await confirm?.(mention.url)) === false ? undefined : write();
}
