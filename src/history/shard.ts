import { Failure } from "../failure.ts";

/** One of `count` shares of a history, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d{1,4})\/(\d{1,4})$/.exec(text.trim()) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new Failure(`"${text}" names no shard. Write I/N with I from 1 to N, such as 2/4.`);
}

/** By the commit's id, so that a shard keeps its commits as the history grows. */
export function isInShard(commit: string, { index, count }: Shard): boolean {
  return Number.parseInt(commit.slice(0, 8), 16) % count === index - 1;
}
