/** What a model may veto a proposal for: the faults that were commonest among labelled proposals. */
const FAULTS = {
  "legitimate-hits": "the hits are legitimate code",
  "unrelated-fixes": "the fixes are unrelated, and only share a name or a shape by chance",
  "one-spot": "the rule only restates one spot",
  "cannot-compile": "the old form no longer compiles",
} as const;

export type Fault = keyof typeof FAULTS;

/** What a model made of a proposal that the proof accepted. */
export interface Opinion {
  model: string;
  verdict: "keep" | "narrow" | "veto";
  /** Only a veto has one. */
  fault?: Fault;
  /** The model's own words. Code stands in backticks. */
  reason: string;
}

export function opinionText({ model, verdict, fault, reason }: Opinion): string {
  const did = { keep: "kept it", narrow: "narrowed it", veto: "vetoed it" }[verdict];
  return `Second opinion: ${model} ${did}${fault ? `, since ${FAULTS[fault]}` : ""}. “${reason}”`;
}
