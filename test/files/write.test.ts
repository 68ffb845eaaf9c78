import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { writeFiles } from "../../src/files/write.ts";
import { openRepository } from "../../src/git/repository.ts";
import { makeRepository } from "../support/repository.ts";

const WRITER = buildSync({
  entryPoints: [new URL("../../src/files/write.ts", import.meta.url).pathname],
  bundle: true,
  platform: "node",
  write: false,
}).outputFiles[0].text;

/** Changes `a`, adds `new/b` and removes `c`, in a process that is killed before its nth change to the disk. */
function writeKilledAt(root, nth) {
  const script = `const fs = require("node:fs"); let calls = 0;
    for (const name of ["writeFileSync", "renameSync", "rmSync", "mkdirSync"]) {
      const real = fs[name];
      fs[name] = (...args) => (++calls === ${nth} ? process.kill(process.pid, "SIGKILL") : real(...args));
    }
    ${WRITER}
    writeFiles(process.cwd(), [{ path: "a", content: "2" }, { path: "new/b", content: "" }], ["c"]);`;
  return spawnSync(process.execPath, { cwd: root, input: script }).signal === "SIGKILL";
}

const statusOf = ({ git }) => git("status", "--short", "-uall").split("\n").filter(Boolean);
const WHOLE = ["M a", " D c", "?? new/b"];

test("killed at any moment, a write is undone or finished by the next run, with no litter", async () => {
  const repository = makeRepository({ a: "1", c: "" });
  const outcomes = new Set();
  for (let nth = 1; writeKilledAt(repository.root, nth); nth++) {
    expect(statusOf(repository).join()).not.toContain("tmp");
    await openRepository(repository.root);
    outcomes.add(statusOf(repository).join());
    expect(readdirSync(join(repository.root, ".git")).join()).not.toContain("linter-miner");
    repository.git("stash", "-u");
  }
  expect([...outcomes]).toEqual(["", WHOLE.join()]);
});

test("finishing a write spares a file that was saved since", async () => {
  const repository = makeRepository({ a: "1", c: "" });
  writeKilledAt(repository.root, 5);
  repository.write({ a: "mine" });
  await openRepository(repository.root);
  expect([statusOf(repository), repository.read("a")]).toEqual([WHOLE, "mine"]);
});

test.each([0o664, 0o755, 0o600])("the mode %i stays", (mode) => {
  const { root } = makeRepository({ a: "1" });
  chmodSync(join(root, "a"), mode);
  writeFiles(root, [{ path: "a", content: "2" }]);
  expect(statSync(join(root, "a")).mode & 0o777).toBe(mode);
});

test.each([
  ["a/b", "a file stands where a folder is needed"],
  ["folder", "a folder has that name"],
  ["../out", "it leads out of the repository"],
])("nothing is written if %s cannot be", (path, cause) => {
  const repository = makeRepository({ a: "1", "folder/x": "" });
  const files = ["first", path].map((each) => ({ path: each, content: "" }));
  expect(() => writeFiles(repository.root, files)).toThrow(cause);
  expect(statusOf(repository)).toEqual([]);
});

test("a link that leads nowhere stops a write before it starts", () => {
  const repository = makeRepository({ a: "1" });
  symlinkSync("nowhere", join(repository.root, "link"));
  const files = ["a", "link/b"].map((path) => ({ path, content: "2" }));
  expect(() => writeFiles(repository.root, files)).toThrow("leads nowhere");
  expect(repository.read("a")).toBe("1");
});
