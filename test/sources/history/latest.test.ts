import { expect, test } from "vitest";
import { YEAR } from "../../../src/history/commit.ts";
import { latestFixesIn, siblingsOf } from "../../../src/sources/history/latest.ts";
import { editsOf, indexOfBodies } from "../../support/learning.ts";

const fixOf = (name) => [`app/${name}.py`, `${name}(url)`, `${name}(url, timeout=5)`];
const edits = editsOf(["fetch", "post"].map(fixOf));
const today = edits.at(-1).commit.time;
const anchorsOf = (fixes) => fixes.map(([mistake]) => mistake.anchors[0].name);

test("the latest fix comes first", () => {
  expect(anchorsOf(latestFixesIn(edits, today))).toEqual(["post", "fetch"]);
});

test.each([
  ["is old", { time: today - 2 * YEAR }],
  ["is large", { size: 500 }],
  ["mends nothing", { subject: "Add a client" }],
])("a commit that %s is no incident", (_, more) => {
  const changed = edits.map((placed) => ({ ...placed, commit: { ...placed.commit, ...more } }));
  expect(latestFixesIn(changed, today)).toEqual([]);
});

test("a fix has siblings only where the same code still stands", () => {
  const [readings] = latestFixesIn(edits, today);
  const fixed = { "app/post.py": "post(url, timeout=5)" };
  expect(siblingsOf(readings, indexOfBodies(fixed))).toBeUndefined();
  const { hits } = siblingsOf(readings, indexOfBodies({ ...fixed, "web/live.py": "post(address)" }));
  expect(hits.map(({ path }) => path)).toEqual(["web/live.py"]);
});
