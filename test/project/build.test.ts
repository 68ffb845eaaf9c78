import { cpSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dist, projectRoot, run } from "../support/cli.ts";
import { scratchFolder } from "../support/repository.ts";

const NOT_BUILT = ["node_modules", ".git", ".tools", "dist", "test"];

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

/** Builds a copy of the project with one edit, and says what differs from the build of the original. */
async function rebuilt(path, edit) {
  const root = scratchFolder();
  for (const name of readdirSync(projectRoot).filter((name) => !NOT_BUILT.includes(name)))
    cpSync(projectRoot + name, join(root, name), { recursive: true });
  symlinkSync(`${projectRoot}node_modules`, join(root, "node_modules"));
  writeFileSync(join(root, path), edit(readFileSync(join(root, path), "utf8")));
  expect(await run(process.execPath, ["scripts/build.mjs"], { cwd: root })).toMatchObject({ code: 0 });

  const both = (name) => [dist, join(root, "dist")].map((folder) => readFileSync(join(folder, name), "utf8"));
  const differ = ([before, after]) => before !== after;
  expect(filesIn(join(root, "dist"))).toEqual(filesIn(dist));
  return {
    files: filesIn(dist).filter((name) => !name.startsWith("native") && differ(both(name))),
    digests: ["CODE", "HISTORY"].filter((name) =>
      differ(both("version.js").map((text) => text.match(`${name}_.*`)[0])),
    ),
  };
}

test("a comment changes no built file", async () => {
  const commented = (text) => `// ${"zq".repeat(500)}\n${text.replaceAll("{\n", "{\n  // Why.\n")}`;
  expect(await rebuilt("src/git/process.ts", commented)).toEqual({ files: [], digests: [] });
});

test.each([
  ["src/report/page.ts", [], ["CODE"]],
  ["src/git/process.ts", ["check.cjs"], ["CODE", "HISTORY"]],
])("new code in %s rewrites its chunk, %j and the digests %j", async (path, bundles, digests) => {
  expect(await rebuilt(path, (text) => `${text}console.log(1);\n`)).toEqual({
    files: [...bundles, expect.any(String), "version.cjs", "version.js"],
    digests,
  });
});

test("another grammar changes both digests", async () => {
  const upgraded = (text) => text.replace(/("tree-sitter-rust": )".*"/, '$1"99.0.0"');
  expect((await rebuilt("package.json", upgraded)).digests).toEqual(["CODE", "HISTORY"]);
});
