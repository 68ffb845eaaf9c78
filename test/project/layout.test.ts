import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { findAll, parse } from "../../src/engine/engine.ts";
import { dialectOfPath } from "../../src/lang/languages.ts";
import { readRules } from "../../src/rule/read.ts";
import { projectRoot } from "../support/cli.ts";
import { ownTree } from "../support/project.ts";

const ENTRY_POINTS = ["action", "cli", "eslint", "export", "lsp", "mcp"];
const folderOf = (path) => path.split("/")[1];

const tree = await ownTree();
const sources = (await tree.paths()).filter((path) => /^src\/.*\.ts$/.test(path));
const layers = (await readRules(tree))
  .filter(({ id }) => id.startsWith("imports-down-"))
  .map(({ documents: [first] }) => first);

test("every folder of src is in a layer", () => {
  const placed = [...ENTRY_POINTS, ...layers.flatMap(({ files }) => files.map(folderOf))];
  expect(sources.filter((path) => path.split("/").length > 2 && !placed.includes(folderOf(path)))).toEqual(
    [],
  );
});

/** Types, re-exports and `import()` count, as they do for the rules. */
function importedBy(path, text) {
  const matcher = {
    rule: { kind: "string", regex: "^.\\.", matches: "module-name" },
    utils: layers[0].utils,
  };
  return findAll(parse(dialectOfPath(path), text), matcher).map((name) =>
    posix.join(path, "..", name.text().slice(1, -1)),
  );
}

function cyclesIn(files) {
  const cycles = [];
  const done = new Set();
  const visit = (path, way) => {
    if (way.includes(path)) cycles.push([...way.slice(way.indexOf(path)), path].join(" → "));
    if (way.includes(path) || done.has(path) || !(path in files)) return;
    for (const next of new Set(importedBy(path, files[path]))) visit(next, [...way, path]);
    done.add(path);
  };
  for (const path of Object.keys(files)) visit(path, []);
  return cycles;
}

test("a cycle is seen through every form of import", () => {
  const files = {
    "a.ts": 'import type { B } from "./x/b.ts"',
    "x/b.ts": 'export * from "./c.ts"',
    "x/c.ts": 'await import("../a.ts"); const name = "./b.ts"',
  };
  expect(cyclesIn(files)).toEqual(["a.ts → x/b.ts → x/c.ts → a.ts"]);
});

test("no file imports itself through others", () => {
  const files = Object.fromEntries(sources.map((path) => [path, readFileSync(projectRoot + path, "utf8")]));
  expect(cyclesIn(files)).toEqual([]);
});
