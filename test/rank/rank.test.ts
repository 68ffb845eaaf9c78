import { expect, test } from "vitest";
import { features } from "../../src/rank/features.ts";
import { chanceOf, promiseOf, rank, standingOf } from "../../src/rank/rank.ts";
import model from "../../src/rank/weights.json" with { type: "json" };
import { commitOf } from "../support/commits.ts";

const fixes = (subject, more = {}, folder = "app", count = 4) =>
  Array.from({ length: count }, (_, index) => ({
    commit: commitOf(index, `${subject} ${index}`, more),
    path: `${folder}/${index}.go`,
  }));

const TRAITS = {
  form: "omission",
  clarity: 1,
  unanimity: 1,
  chance: 0,
  isSpecific: true,
  uses: 12,
  themeMonths: 0,
  names: ["NewTicker"],
  cue: "ticker|leak",
  files: 6,
  isCommonplace: false,
};
const STRONG = {
  ...{ source: "history", nature: "bug", traits: TRAITS, today: commitOf(6).time },
  ...{ fixed: fixes("Fix the leak of NewTicker"), hits: [{ path: "app/live.go", line: 1 }], conforming: 11 },
  ...{ undone: 0, stopped: 0, mentions: 0, isKnownToLinters: false, isExplained: true },
};
const WEAK = {
  ...STRONG,
  ...{ nature: "convention", traits: { ...TRAITS, form: "ban", clarity: 0.6, isSpecific: false, uses: 300 } },
  ...{ fixed: fixes("Upgrade the linter", { size: 900 }, "app", 2), hits: [], isExplained: false },
};

test("a bug that was fixed often and still stands is recommended, and a finished migration is not", () => {
  expect([rank(STRONG).isLikely, rank(WEAK).isLikely]).toEqual([true, false]);
});

test.each([STRONG, WEAK])("the explanation's parts add up to the score of a $nature", (dossier) => {
  const { score, explain } = rank(dossier);
  const lines = explain().filter((line) => !line.startsWith("Below that"));
  const parts = lines.slice(0, -1).map(Number.parseFloat);
  expect(chanceOf(parts.reduce((sum, part) => sum + part))).toBeCloseTo(score, 1);
  expect(lines.at(-1)).toContain(`a score of ${score.toFixed(2)}`);
  const sizes = parts.slice(0, -1).map(Math.abs);
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  expect(lines.join("\n")).not.toMatch(/undefined|NaN/);
});

test.each([
  [{ source: "docs", mentions: 1 }, true],
  [{ source: "agent" }, true],
  [{ source: "review", mentions: 2 }, true],
  [{ source: "docs", isKnownToLinters: true }, false],
  [{ source: "docs", fixed: [] }, false],
  [{ source: "review" }, false],
])("whether a weak history with %j is recommended: %s", (word, isLikely) => {
  const dossier = { ...WEAK, ...word };
  expect(rank(dossier, promiseOf(dossier)).isLikely).toBe(isLikely);
});

test("a proof lowers what was promised, and never raises it", () => {
  expect(promiseOf(STRONG).score).toBeGreaterThan(rank(STRONG).score);
  expect(rank(STRONG, { score: 0.01, worth: 0.01, merit: 0.01, again: 0 })).toMatchObject({
    score: 0.01,
    isLikely: false,
  });
});

test("every weight is a feature's, and counts the way that the feature allows", () => {
  expect(Object.keys(model.weights).sort()).toEqual(features.map(({ name }) => name).sort());
  expect(features.filter(({ name, sign }) => sign * model.weights[name] < 0)).toEqual([]);
});

const UNLIKE = STRONG.fixed.map((fix, index) => ({ ...fix, before: "f()", after: `f(a${index})` }));

test.each([
  ["undone", { undone: 2 }],
  ["fresh", { today: commitOf(20).time }],
  ["stock", { isKnownToLinters: true }],
  ["age", { today: commitOf(90).time }],
  ["sideCode", { fixed: fixes("Fix the leak of NewTicker", {}, "examples") }],
  ["sideCode", { isIncidental: true }],
  ["tidying", { fixed: fixes("Fix the leak of NewTicker", { hasManifest: true }) }],
  ["chance", { traits: { ...TRAITS, chance: 1 } }],
  ["generic", { traits: { ...TRAITS, isSpecific: false } }],
  ["unclear", { traits: { ...TRAITS, clarity: 0.5 } }],
  ["explained", { isExplained: false }],
  ["conformity", { conforming: 0 }],
  ["spoken", { traits: { ...TRAITS, names: [], cue: "socket" } }],
  ["agreeing", { fixed: UNLIKE }],
  ["differing", { fixed: UNLIKE }],
  ["ownAnchor", { traits: { ...TRAITS, isOwn: true } }],
  ["confined", { traits: { ...TRAITS, files: 1 } }],
  ["habit", { conforming: 4 }],
  ["outnumbered", { hits: Array(20).fill(STRONG.hits[0]) }],
])("the feature %s sees what speaks against a rule", (name, change) => {
  const index = features.findIndex((feature) => feature.name === name);
  const [before, after] = [rank(STRONG), rank({ ...STRONG, ...change })];
  expect(Math.sign(before.values[index] - after.values[index])).toBe(features[index].sign);
  expect(after.score).toBeLessThanOrEqual(before.score);
});

test("one person's work of one day counts as one fix", () => {
  const day = fixes("Fix it", { author: "dev", time: commitOf(0).time });
  expect(rank({ ...STRONG, fixed: day }).values[0]).toBe(
    rank({ ...STRONG, fixed: day.slice(0, 1) }).values[0],
  );
});

test("of two like incidents the later stands higher, and neither is recommended for it", () => {
  const [latest, earlier, other] = [0, 5, undefined].map((laterIncidents) =>
    rank({ ...WEAK, traits: { ...WEAK.traits, laterIncidents } }),
  );
  expect(standingOf(latest)).toBeGreaterThan(standingOf(earlier));
  expect(standingOf(earlier)).toBeGreaterThan(standingOf(other));
  expect(latest.score).toBe(other.score);
});

test("a ban's hits lower its score, and not its merit", () => {
  const [few, many] = [20, 200].map((count) =>
    rank({ ...WEAK, conforming: 0, hits: Array(count).fill(STRONG.hits[0]) }),
  );
  expect(many.score).toBeLessThan(few.score);
  expect(many.merit).toBe(few.merit);
});

test("a near miss with nothing left to fix stands above a poor rule that is somewhat likelier to be fixed again", () => {
  const score = model.recommendFrom - 0.02;
  const nearMiss = { score, worth: score, merit: model.recommendFrom, again: 0.01 };
  expect(standingOf(nearMiss)).toBeGreaterThan(
    standingOf({ score: 0.05, worth: 0.05, merit: 0.1, again: 0.05 }),
  );
});

test("a rule that a stock rule would stand in for is not recommended, and leads the others", () => {
  const twice = { ...STRONG, fixed: STRONG.fixed.slice(0, 2), hits: [] };
  const stock = rank({ ...twice, isKnownToLinters: true });
  expect([rank(twice).isLikely, stock.isLikely]).toEqual([true, false]);
  expect(standingOf(stock)).toBeCloseTo(2 * model.recommendFrom ** 2);
});

test("however strong a rule is, it is not recommended where a stock rule would stand in for it", () => {
  const { isLikely, explain } = rank({ ...STRONG, isKnownToLinters: true });
  expect(isLikely).toBe(false);
  expect(explain().join("\n")).toContain("one of the repository's linters knows it");
});
