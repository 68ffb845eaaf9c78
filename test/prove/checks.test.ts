import { expect, test } from "vitest";
import { objectionsTo, objectionToFix } from "../../src/prove/checks.ts";
import { commitOf } from "../support/commits.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const hitsIn = (folder, count, more = {}) =>
  times(count, (index) => ({
    path: `${folder}/${index}.go`,
    line: 3,
    endLine: 4,
    fingerprint: folder + index,
    ...more,
  }));

/** The evidence of so many fixes, each of one site in `app/`. */
function fixed(count, subject = "Fix a crash") {
  const commits = times(count, (index) => commitOf(index, subject));
  return {
    fixes: commits.map(({ id }) => ({ commit: id })),
    mended: commits.map((commit) => ({ commit, path: "app/a.go" })),
    timeline: commits.map(() => ({ kind: "fixed", sites: 1 })),
    backtest: { fixed: count, cameBack: 0, reversed: 0 },
  };
}

const objections = (candidate, evidence) =>
  objectionsTo(
    { source: "person", nature: "convention", ...candidate },
    { ...fixed(0), hits: [], misses: [], missing: [], writtenByFixes: [], conforming: 0, ...evidence },
  );

const LEARNED = { source: "history", traits: { form: "omission" } };
const PITFALL = { source: "history", traits: { form: "omission", isPitfall: true } };
const GUIDE = { mentions: [{ title: "Never do it.", path: "STYLE.md", line: 1 }] };
const undone = (count, reversed) => ({
  ...fixed(count),
  backtest: { fixed: count, cameBack: 0, reversed },
  timeline: [...fixed(count).timeline, ...times(reversed, () => ({ kind: "reversed", sites: 1 }))],
});

/** Two fixes, of which the first ended six findings in so many lines. Since then the mistake has kept coming back. */
function swept(size) {
  const commit = commitOf(7, "Stop using it", { size });
  return {
    ...fixed(2),
    mended: [...times(6, () => ({ commit, path: "app/a.go" })), ...fixed(1).mended],
    timeline: [...fixed(2).timeline, { kind: "came-back", sites: 40 }],
    backtest: { fixed: 7, cameBack: 1, reversed: 0 },
    hits: hitsIn("app", 50),
  };
}

test.each([
  ["a sweep, after which the mistake came back", {}, swept(14)],
  ["one bug fix and more copies of the bug", {}, { ...fixed(1), hits: hitsIn("app", 20) }],
  ["two fixes, and no hit", LEARNED, fixed(2)],
  ["one fix that a person asked about", { ...LEARNED, isAskedFor: true }, fixed(1)],
  ["a habit of the code", {}, { hits: hitsIn("app", 6), conforming: 40 }],
  ["a guide's word", { source: "docs", ...GUIDE }, { hits: hitsIn("app", 2) }],
  ["a known bug that stands", { source: "catalogue", nature: "bug" }, { hits: hitsIn("app", 4) }],
  [
    "a named fix, whatever its subject",
    { fixCommit: commitOf(0).id },
    { ...fixed(1, "Change it"), hits: hitsIn("app", 20) },
  ],
  ["a migration that is under way", {}, { ...fixed(5, "Move on"), hits: hitsIn("app", 45) }],
  ["hits that are suppressed", {}, { ...fixed(1), hits: hitsIn("app", 90, { suppressed: true }) }],
  ["one undoing among many fixes", {}, undone(6, 1)],
  ["a bug that was fixed often, and lately made again", { nature: "bug" }, undone(10, 3)],
  ["one fix of a known pitfall that the code keeps clear of", PITFALL, { ...fixed(1), conforming: 3 }],
  ["a stock rule that is switched off", {}, { ...fixed(2), stock: { isOn: false } }],
  [
    "a cited line inside a hit",
    { citedHits: [{ path: "app/0.go", line: 4 }] },
    { ...fixed(2), hits: hitsIn("app", 1) },
  ],
])("a rule holds with %s", (_, candidate, evidence) => {
  expect(objections(candidate, evidence)).toEqual([]);
});

test.each([
  ["It fires nowhere", {}, {}],
  ["it is not being moved that way", {}, swept(900)],
  ["Nothing shows that the team wants it", {}, { hits: hitsIn("app", 1) }],
  ["Nothing shows that the team wants it", { source: "agent", ...GUIDE }, { hits: hitsIn("app", 1) }],
  ["It was fixed once", LEARNED, fixed(1)],
  [
    "It does not fire at app/0.go:9",
    { citedHits: [{ path: "app/0.go", line: 9 }] },
    { ...fixed(2), hits: hitsIn("app", 1) },
  ],
  ["It must tell the two apart", { fixCommit: commitOf(7).id }, fixed(2)],
  [
    "before none of the fixes that were cited",
    { citedFixes: [{}] },
    { hits: hitsIn("app", 1), conforming: 9 },
  ],
  ["It misses 4 of the cited fixes", {}, { ...fixed(1), misses: times(4, () => ({})) }],
  [
    "It reports what a fix wrote, as at app/0.go:3",
    {},
    { ...fixed(1), hits: hitsIn("app", 1), writtenByFixes: ["app0"] },
  ],
  ["`old` no longer exists.", {}, { ...fixed(2), missing: ["`old` no longer exists."] }],
  [
    "already enables `errcheck` in golangci-lint",
    {},
    { ...fixed(2), stock: { isOn: true, rule: "errcheck", linter: "golangci-lint" } },
  ],
  ["It was fixed once", PITFALL, { ...fixed(1), conforming: 2 }],
  ["10 commits made it, and 3 undid it", {}, undone(10, 3)],
  ["3 commits made it, and 2 undid it", {}, undone(3, 2)],
  [
    "the advice is out of date",
    { ...LEARNED, traits: { form: "ban" }, apis: [{ role: "advised" }] },
    fixed(3),
  ],
  ["Narrow it to what the fixed sites share", {}, { ...fixed(1), hits: hitsIn("app", 60) }],
  [
    "which has 2 hits: try `files: ['app/**']`",
    {},
    { ...fixed(1), hits: [...hitsIn("app", 2), ...hitsIn("web", 60)] },
  ],
])("the only objection is %j", (words, candidate, evidence) => {
  expect(objections(candidate, evidence)).toEqual([expect.stringContaining(words)]);
});

test.each([
  [{ source: "history" }, [true, true, true, false], undefined],
  [{ source: "history" }, [true, false], "at only 1 of 2 sites"],
  [{ source: "agent" }, [], "no commit shows"],
  [{ source: "catalogue" }, [], undefined],
  [{ isWritten: true }, [], undefined],
  [{ isWritten: true }, [false], "at only 0 of 1 sites"],
])("the fix of %j, where the maintainers agree as %j, meets the objection %j", (candidate, sites, words) => {
  const rule = { documents: [{ fix: "fresh($A)" }] };
  expect(objectionToFix({ ...candidate, rule }, { mended: sites.map((agrees) => ({ agrees })) })).toEqual(
    words && expect.stringContaining(words),
  );
});

test.each([
  ["fuuufuufffffffff", 0],
  ["fuuuffffffuffuff", 1],
])("a team that fixed and undid as in %s meets %d objections", (moves, count) => {
  const evidence = {
    ...undone(moves.match(/f/g).length, 5),
    timeline: [...moves].map((move) => ({ kind: move === "f" ? "fixed" : "reversed", sites: 1 })),
  };
  expect(objections(LEARNED, evidence)).toEqual(times(count, () => expect.stringContaining("both ways")));
});
