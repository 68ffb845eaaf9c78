import fc from "fast-check";
import { expect, test } from "vitest";
import { axisOf } from "../../src/report/axis.ts";

const labels = (...dates) => axisOf(dates).ticks.map(({ label }) => label);

test("the labels are round years, months or days", () => {
  expect(labels("2015-06-01", "2026-02-01")).toEqual(["2016", "2019", "2022", "2025"]);
  expect(labels("2023-10-20", "2024-02-10")).toEqual(["Nov", "Dec", "2024", "Feb"]);
  expect(labels("2024-02-27", "2024-03-06")).toEqual(["Feb 27", "Feb 29", "Mar 2", "Mar 4", "Mar 6"]);
});

test("any dates, in any order, get one to five labels and lie within the chart", () => {
  const day = (number) => new Date(number * 86_400_000).toISOString().slice(0, 10);
  const length = fc.oneof(fc.nat(90), fc.nat(2000), fc.nat(40_000));
  fc.assert(
    fc.property(fc.nat(25_000), length, (start, days) => {
      const dates = [day(start + days), day(start)];
      const { at, ticks } = axisOf(dates);
      expect(ticks.length).toBeGreaterThan(0);
      expect(ticks.length).toBeLessThanOrEqual(5);
      const positions = [...dates.map(at), ...ticks.map((tick) => tick.at)];
      expect(positions.filter((position) => !(position >= 0 && position <= 100))).toEqual([]);
    }),
    { seed: 7, numRuns: 500 },
  );
});
