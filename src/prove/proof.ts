import type { Replay } from "../evidence/evidence.ts";
import type { Place } from "../rule/candidate.ts";

export type { Backtest, Fix, Forecast, Moment } from "../evidence/evidence.ts";

/** The checks' verdict, with the figures that a maintainer is shown. */
export interface Proof extends Omit<Replay, "mended" | "writtenByFixes"> {
  accepted: boolean;
  /** Why the rule is refused, a sentence each. */
  reasons: string[];
  /** Today's findings that nothing suppresses. */
  hits: (Place & { fingerprint: string })[];
  /** Sites in today's code that have the form that the rule asks for. */
  conforming: number;
  /** What `prove` changed in the candidate or could not check, a sentence each. */
  remarks: string[];
}
