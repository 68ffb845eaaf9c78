import { plural } from "../words.ts";

export const DEFAULT_LIMITS = {
  maxSteps: 16,
  maxTokens: 500_000,
  maxMinutes: 10,
  /** Reasoning counts too, and OpenAI advises this much room for it. */
  maxReplyTokens: 25_000,
  maxReplySeconds: 180,
};

export type Limits = typeof DEFAULT_LIMITS;

/** What a run may spend on a model, and what it has spent. */
export interface Budget {
  limits: Limits;
  /** As `Date.now()` counts. */
  start: number;
  end: number;
  steps: number;
  read: number;
  written: number;
  /** Whether a server reported no usage, so that a count is a guess from the text's length. */
  isGuessed: boolean;
  /** Whether a request got no reply, so that another is not worth the wait. */
  hasFailed: boolean;
}

export function openBudget(limits: Limits, deadline = Number.POSITIVE_INFINITY): Budget {
  const start = Date.now();
  const end = Math.min(deadline, start + limits.maxMinutes * 60_000);
  return { limits, start, end, steps: 0, read: 0, written: 0, isGuessed: false, hasFailed: false };
}

/** What has run out, if anything has. */
export function lackOf({ limits, end, read, written }: Budget): "tokens" | "time" | undefined {
  if (read + written >= limits.maxTokens) return "tokens";
  return Date.now() >= end ? "time" : undefined;
}

export function spendOf({ steps, read, written, isGuessed, start }: Budget): string {
  const [input, output] = [read, written].map((tokens) => tokens.toLocaleString("en"));
  const seconds = Math.round((Date.now() - start) / 1000);
  return `${plural(steps, "step")}, ${isGuessed ? "about " : ""}${input} tokens read and ${output} written, ${seconds} s`;
}
