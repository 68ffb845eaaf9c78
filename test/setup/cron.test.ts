import { expect, test } from "vitest";
import { cronProblem, cronRemarks, parseCron, spreadCron } from "../../src/setup/cron.ts";
import { withSchedule } from "../../src/setup/schedule.ts";

test.each(["23 4 * * *", "*/5 * * * *", "20/15 1-5 1,15 jan-JUN MON", "0 0 29 2 *"])(
  "%s is a schedule",
  (cron) => {
    expect(parseCron(` ${cron.replace(" ", "  ")} `)).toBe(cron);
  },
);

test.each([
  ["", "five fields"],
  ["@daily", "five fields"],
  ["0 23 4 * * *", "five fields"],
  ["0 0 L * *", '"L" is not made of'],
  ['1 1 * * *"', "is not made of"],
  ["61 4 * * *", "minute"],
  ["1 1 * * 7", "0, which is Sunday"],
  ["1 1 31 2 *", "never comes"],
  ["* * * * *", "at most every 5 minutes"],
  ["1,58 * * * *", "at most every 5 minutes"],
])("%j is refused", (cron, why) => {
  expect(() => parseCron(cron)).toThrow(why);
});

test("default schedules are daily, valid and spread out", () => {
  const crons = Array.from({ length: 100 }, (_, index) => spreadCron(`acme/${index}`));
  expect(crons.flatMap((cron) => cronProblem(cron) ?? cronRemarks(cron))).toEqual([]);
  expect(new Set(crons.map((cron) => cron.split(" ")[0])).size).toBeGreaterThan(30);
  expect(cronRemarks("0 4 * * 1")).toEqual([
    expect.stringContaining("late"),
    expect.stringContaining("seven"),
  ]);
});

test("changing a schedule keeps every other byte", () => {
  const file = (schedule) =>
    `'on':  # ours\r\n${schedule}    # by hand\r\n    workflow_dispatch:\r\njobs:   {}\r\n`;
  const old = file("    schedule:\r\n    - cron: '1 1 * * *' # old\r\n    - cron: '2 2 * * *'\r\n");
  expect(withSchedule(old, "a.yml", [{ cron: "3 3 * * *" }])).toBe(
    file('    schedule:\r\n      - cron: "3 3 * * *"\r\n'),
  );
  expect(withSchedule(old, "a.yml", [])).toBe(file(""));
  expect(withSchedule("on:\n  schedule: [{ cron: x }]", "a.yml", [])).toBe("on:\n  workflow_dispatch:\n");
  expect(() => withSchedule("on: [push]", "a.yml", [])).toThrow("Edit its schedule by hand");
});
