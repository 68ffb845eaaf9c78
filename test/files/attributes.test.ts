import fc from "fast-check";
import { expect, test } from "vitest";
import { readAttributes } from "../../src/files/attributes.ts";
import { makeRepository } from "../support/repository.ts";
import { treeOf } from "../support/tree.ts";

const PATHS = [
  ...["a.ts", "b.go", ".a.ts", "é.ts", "a b.ts", "!a.ts", "{a,b}.ts", "a+(b).ts", "[a].ts", "A.ts", "core"],
  ...["src/a.ts", "src/b.go", "src/src", "src/core/a.ts", "src/core/x/b.go", "src/.x/a.ts", "web/src/a.ts"],
];
const PATTERNS = [
  ...[
    "*",
    "**",
    "*.ts",
    "/*.ts",
    "a.ts",
    "/a.ts",
    "./a.ts",
    "!a.ts",
    "\\!a.ts",
    "?.go",
    "a**",
    "**.ts",
    "*/a.ts",
  ],
  ...["src", "src/", "src/*", "src/**", "/src/**/*.go", "**/core/**", "**/src", "core/*", "core/**"],
  ...[
    "{a,b}.ts",
    "*.{ts,go}",
    "a+(b).ts",
    "[ab].*",
    "[!a].*",
    "[^a].*",
    "[a].ts",
    "\\[a\\].ts",
    "[[:upper:]].ts",
  ],
  ...['"a b.ts"', "a[[:space:]]b.ts", '"\\303\\251.ts"', "é.ts", "#a.ts", "  b.go", "[attr]made"],
];
const SETTINGS = [
  "x",
  "-x",
  "!x",
  "x=false",
  "x -x",
  "text\tx=1",
  "xy",
  "made",
  "-made",
  "made -x",
  "x made",
];

test.each(PATTERNS)("%s fits what git says", (pattern) => agrees({ ".gitattributes": `${pattern} x\n` }));

test("files, lines and macros overrule each other as in git", async () => {
  const line = fc.tuple(fc.constantFrom(...PATTERNS, "*", "*", "[attr]made"), fc.constantFrom(...SETTINGS));
  const file = fc
    .array(line, { size: "medium", maxLength: 15 })
    .map((lines) => lines.map((words) => words.join(" ")).join("\r\n"));
  const files = fc.record({
    ".gitattributes": file,
    "src/.gitattributes": file,
    "src/core/.gitattributes": file,
  });
  await fc.assert(fc.asyncProperty(files, agrees), { seed: 1, numRuns: 60 });
});

async function agrees(files) {
  const repository = makeRepository();
  repository.write(files);
  const words = repository.git("check-attr", "-z", "x", "--", ...PATHS).split("\0");
  const states = { set: true, unset: false, unspecified: undefined };
  const told = PATHS.map((path, at) => [path, words[3 * at + 2]]);
  const attributesOf = await readAttributes(treeOf(files), PATHS);
  expect(PATHS.map((path) => [path, attributesOf(path).get("x")])).toEqual(
    told.map(([path, word]) => [path, word in states ? states[word] : word]),
  );
}
