import { expect, test } from "vitest";
import { analyzed } from "../support/analyzers.ts";

const FILES = {
  "packages/index.ts": "",
  "packages/a/package.json": "",
  "packages/a/readme.rst": "",
  "packages/a/src/x.ts": "",
  "packages/b c/package.json": "",
  "packages/b c/src/README.md": "",
  "packages/.cache/x": "",
};

test.each([
  ["packages/*", ["packages/b c"]],
  ["./packages/*/", ["packages/b c"]],
  ["**/package.json", ["packages/b c"]],
  ["packages/**", ["packages", "packages/a/src", "packages/b c"]],
  ["packages/**/*.ts", ["packages", "packages/a/src"]],
  ["packages/*/**", ["packages/a/src", "packages/b c"]],
  ["packages", ["packages"]],
])("%s", async (folders, lacking) => {
  const { findings } = await analyzed(FILES, "readme-required", { folders });
  expect(findings.map(({ path }) => path)).toEqual(lacking.map((folder) => `${folder}/README.md`));
});

test("a glob that names no folder gets a note", async () => {
  const { notes } = await analyzed(FILES, "readme-required", { folders: "apps/*" });
  expect(notes).toMatchObject([{ code: "rule-covers-nothing" }]);
});

test("`ignores` may name a folder", async () => {
  const { findings } = await analyzed(
    FILES,
    "readme-required",
    { folders: "packages/*" },
    { ignores: ["packages/b c"] },
  );
  expect(findings).toEqual([]);
});
