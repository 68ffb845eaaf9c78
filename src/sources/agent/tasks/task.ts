import type { Mention } from "../../../rule/candidate.ts";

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
