import { createHash } from "node:crypto";
import { Cron } from "croner";
import { Failure, messageOf } from "../failure.ts";

const VALUE = "(?:\\d+|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|sun|mon|tue|wed|thu|fri|sat)";
const ITEM = `(?:\\*|${VALUE}(?:-${VALUE})?)(?:/\\d+)?`;
const FIELD = new RegExp(`^${ITEM}(?:,${ITEM})*$`, "i");
const SHORTEST_GAP_MINUTES = 5;

/** One entry of a workflow's `schedule`. Without a `timezone` it is in UTC. */
export interface Schedule {
  cron: string;
  timezone?: string;
}

/** Daily, so that the cache never idles out, and away from the full and half hours, when GitHub runs late. */
export function spreadCron(seed: string): string {
  const number = createHash("sha256").update(seed).digest().readUInt32BE();
  const minute = 7 + (number % 20) + (number & 0x100 ? 30 : 0);
  return `${minute} ${(number >>> 16) % 6} * * *`;
}

/** Why GitHub would not run the expression as it is meant, if it would not. */
export function cronProblem(expression: string): string | undefined {
  const fields = expression.trim().split(/\s+/);
  if (fields.length !== 5) return "GitHub takes five fields: minute, hour, day, month and weekday";
  const odd = fields.find((field) => !FIELD.test(field));
  if (odd) return `"${odd}" is not made of numbers, names and the signs * , - /`;
  if (/(^|[,-])7\b/.test(fields[4] ?? "")) return "weekdays go from 0, which is Sunday, to 6";
  try {
    // Enough runs to pass through one whole hour.
    const times = nextRuns({ cron: fields.join(" ") }, new Date(0), 14).map(Number);
    if (times.length === 0) return "that day never comes";
    const isHasty = times.some(
      (time, index) => time - (times[index - 1] ?? -Infinity) < SHORTEST_GAP_MINUTES * 60_000,
    );
    return isHasty ? `GitHub runs a workflow at most every ${SHORTEST_GAP_MINUTES} minutes` : undefined;
  } catch (error) {
    return messageOf(error).replace(/^CronPattern: |\.$/g, "");
  }
}

export function parseCron(expression: string): string {
  const problem = cronProblem(expression);
  if (problem)
    throw new Failure(
      `"${expression}" is no valid schedule: ${problem}. Daily at 04:23 UTC is "23 4 * * *".`,
    );
  return expression.trim().split(/\s+/).join(" ");
}

export function zoneProblem({ timezone: timeZone = "UTC" }: Schedule): string | undefined {
  try {
    Intl.DateTimeFormat("en", { timeZone });
    return undefined;
  } catch {
    return `has the timezone "${timeZone}", which is not known. Give a name such as "Europe/Berlin".`;
  }
}

export function nextRuns({ cron, timezone }: Schedule, after: Date, count: number): Date[] {
  return new Cron(cron, { ...(timezone ? { timezone } : { utcOffset: 0 }), sloppyRanges: true }).nextRuns(
    count,
    after,
  );
}

/** What a person should know about a valid schedule. */
export function cronRemarks(expression: string): string[] {
  const times = nextRuns({ cron: expression }, new Date(0), 40).map(Number);
  const idles = times.some((time, index) => time - (times[index - 1] ?? time) >= 7 * 86_400_000);
  return [
    ...(/^0+ /.test(expression)
      ? ["GitHub runs late at the top of the hour. Another minute is more punctual."]
      : []),
    ...(idles
      ? ["A cache expires after seven idle days, so a run may have to read the whole history again."]
      : []),
  ];
}
