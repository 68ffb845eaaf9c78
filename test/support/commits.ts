import type { Commit } from "../../src/history/commit.ts";

/** A small commit as the history's reader gives it. Each number has its own author and month. */
export const commitOf = (number: number, subject = "Fix a crash", more: Partial<Commit> = {}): Commit => ({
  id: String(number).padStart(40, "a"),
  time: Date.UTC(2024, number, 15) / 1000,
  author: `dev-${number}`,
  subject,
  body: "",
  size: 4,
  changes: [],
  ...more,
});
