import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { baselineOf, raisesAnyCount } from "../../src/baseline/baseline.ts";
import { parseBaseline } from "../../src/baseline/read.ts";
import { formatBaseline, reformatBaseline } from "../../src/baseline/write.ts";
import { makeRepository } from "../support/repository.ts";

const sites = (text) =>
  (text.match(/\S+/g) ?? []).map((site) => ({ path: site.split(":")[0], fingerprint: site.split(":")[1] }));
const baseline = (text) => baselineOf("r", sites(text));

test("version 1 is written and read as it always was", () => {
  const text = `{
  "version": 1,
  "rule": "r",
  "files": {
    "a.go": { "x": 2, "y": 1 },

    "é\\".go": { "x": 1 },

    "": {}
  }
}
`;
  const findings = sites('é".go:x a.go:y a.go:x a.go:x');
  expect(formatBaseline("r", [...findings, { path: "b.go", fingerprint: "x", suppressed: true }])).toBe(text);
  expect(parseBaseline(text, "r.json")).toEqual(baselineOf("r", findings));
  expect(parseBaseline(formatBaseline("r", []), "r.json").files.size).toBe(0);
});

test.each([
  ["", "is not valid JSON"],
  ["{\n<<<<<<< HEAD\n", "unresolved merge conflict"],
  ['{"version": 2}', "newer linter-miner"],
  ["[]", "is not a baseline"],
  ['{"version": 1, "rule": "r", "files": {"a.go": {"x": -1}}}', '"files.a.go.x" is wrong'],
])("%j is refused", (text, message) => {
  expect(() => parseBaseline(text, "r.json")).toThrow(message);
});

test.each([
  ["a:x", "a:x", false],
  ["a:x a:x b:y", "a:x", false],
  ["a:x a:y", "b:x", false],
  ["a:x b:x b:y", "c:x c:y d:x", false],
  ["a:x", "a:x a:x", true],
  ["a:x", "a:y", true],
  ["a:x", "a:x b:x", true],
  ["a:x", "b:x c:x", true],
  ["a:x a:x", "a:x b:x", false],
  ["a:x a:y a:z b:x b:w", "c:x d:w", false],
])("from %s to %s raises a count: %s", (before, after, expected) => {
  expect(raisesAnyCount(baseline(before), baseline(after))).toBe(expected);
});

test("a baseline that does not exist allows nothing", () => {
  expect(raisesAnyCount(undefined, baseline("a:x"))).toBe(true);
  expect(raisesAnyCount(undefined, baseline(""))).toBe(false);
  expect(raisesAnyCount(baseline("a:x"), undefined)).toBe(false);
});

test("two people who fix different files never conflict, round after round", () => {
  const repository = makeRepository();
  const file = fc.record({
    size: fc.integer({ min: 1, max: 3 }),
    rounds: fc.array(fc.tuple(fc.boolean(), fc.nat(3)), { minLength: 2, maxLength: 2 }),
  });
  fc.assert(
    fc.property(fc.array(file, { minLength: 2, maxLength: 7 }), (files) => {
      const baselineWith = (sizes) =>
        baseline(
          sizes
            .flatMap((size, index) => ["x", "y", "x"].slice(0, size).map((print) => `f${index}:${print}`))
            .join(" "),
        );
      let sizes = files.map(({ size }) => size);
      let text = reformatBaseline(baselineWith(sizes), "");
      for (const round of [0, 1]) {
        const after = (who) =>
          sizes.map((size, index) =>
            who.includes(files[index].rounds[round][0])
              ? Math.max(0, size - files[index].rounds[round][1])
              : size,
          );
        const side = (who) => reformatBaseline(baselineWith(after([who])), text);
        repository.write({ ours: side(true), base: text, theirs: side(false) });
        text = execFileSync("git", ["merge-file", "-p", "ours", "base", "theirs"], {
          cwd: repository.root,
          encoding: "utf8",
        });
        sizes = after([true, false]);
        expect(parseBaseline(text, "r.json")).toEqual(baselineWith(sizes));
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
