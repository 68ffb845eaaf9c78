import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { readRules } from "../../src/rule/read.ts";
import { projectRoot } from "../support/cli.ts";
import { ownTree } from "../support/project.ts";

const ENTRY_POINTS = ["action", "cli", "mcp"];
const folderOf = (path) => path.split("/")[1];

const tree = await ownTree();
const sources = (await tree.paths()).filter((path) => /^src\/.*\/.*\.ts$/.test(path));
const layers = (await readRules(tree))
  .filter(({ id }) => id.startsWith("imports-down-"))
  .map(({ documents: [{ files }] }) => files.map(folderOf));

test("every folder of src is in a layer", () => {
  const placed = [...ENTRY_POINTS, ...layers.flat()];
  expect(sources.filter((path) => !placed.includes(folderOf(path)))).toEqual([]);
});

function importedBy(folder) {
  const targets = sources
    .filter((path) => folderOf(path) === folder)
    .flatMap((path) =>
      [...readFileSync(projectRoot + path, "utf8").matchAll(/(?:from |import\()"(\.\.\/[^"]+\.ts)"/g)].map(
        ([, target]) => folderOf(posix.join(path, "..", target)),
      ),
    );
  return [...new Set(targets)].filter((target) => target !== folder);
}

test.each([ENTRY_POINTS, ...layers].map((layer) => [layer]))(
  "the folders %j import each other in no cycle",
  (layer) => {
    const cyclesFrom = (way) =>
      importedBy(way.at(-1))
        .filter((next) => layer.includes(next))
        .flatMap((next) => (way.includes(next) ? [[...way, next].join(" → ")] : cyclesFrom([...way, next])));
    expect(layer.flatMap((folder) => cyclesFrom([folder]))).toEqual([]);
  },
);
