import { expect, test } from "vitest";
import { parseConfig } from "../../src/config/config.ts";
import { coverageOf, describeCoverage } from "../../src/setup/coverage.ts";
import { treeOf } from "../support/tree.ts";

const { gate } = parseConfig("");
const coverage = (counts) => {
  const paths = Object.entries(counts).flatMap(([pattern, count]) =>
    Array.from({ length: count }, (_, at) => pattern.replace("*", `m${at}`)),
  );
  return coverageOf(treeOf(Object.fromEntries(paths.map((path) => [path, ""]))), gate);
};

test.each([
  [{ "shop/app/*.py": 10, "shop/*.py": 80, "extra/*.rb": 9, "*.py": 1 }, 10, 100, ["shop", "extra"]],
  [{ "src/*.ts": 9, "tests/*.ts": 9, "examples/*.ts": 9, "vendor/*.go": 9, "data/*.json": 9 }, 9, 9, []],
  [{ "*.go": 8, "internal/*.go": 2 }, 2, 10, ["."]],
  [{ "*/a.go": 50 }, 0, 50, ["."]],
  [{}, 0, 0, []],
])("of %j the gate covers %i of %i, and lacks %j", async (counts, covered, files, missing) => {
  expect(await coverage(counts)).toEqual({ covered, files, missing });
});

test("the suggested setting covers what was missing", async () => {
  const tree = treeOf({ "shop/a.py": "", "lib/b.py": "" });
  const said = describeCoverage(await coverageOf(tree, gate), gate);
  expect(said).toContain("cover 50% of the source (1 of 2 files)");
  const mended = parseConfig(`gate: { directories: ${/\[.*\]/.exec(said)} }`).gate;
  expect(await coverageOf(tree, mended)).toEqual({ covered: 2, files: 2, missing: [] });
});
