import type { Mention, SourceName } from "../rule/candidate.ts";

/** Something that a source noticed but could not turn into a rule. The agent reads these. */
export interface Lead {
  /** The same in every run, so that a lead that was tried can be passed over. */
  key: string;
  source: SourceName;
  /** Untrusted. */
  text: string;
  mention?: Mention;
}
