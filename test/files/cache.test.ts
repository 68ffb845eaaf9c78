import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openCache } from "../../src/files/cache.ts";
import { silentLog } from "../../src/log.ts";
import { scratchFolder } from "../support/repository.ts";

function filled() {
  const folder = scratchFolder();
  const cache = openCache("", { cacheDir: folder }, silentLog);
  cache.write("a", { count: 1 });
  cache.write("b", { count: 2 });
  return { cache, folder, bytesOf: (name) => readFileSync(join(folder, `${name}.json.gz`)) };
}

test.each([
  ["cut short", (bytesOf) => bytesOf("a").subarray(0, 20)],
  ["of another shape", () => gzipSync("[1]")],
  ["edited", (bytesOf) => gzipSync(gunzipSync(bytesOf("a")).toString().replace(":1", ":null"))],
  ["another's", (bytesOf) => bytesOf("b")],
])("a file that is %s reads as absent", (_, damage) => {
  const { cache, folder, bytesOf } = filled();
  writeFileSync(join(folder, "a.json.gz"), damage(bytesOf));
  expect([cache.read("a"), cache.read("b")]).toEqual([undefined, { count: 2 }]);
});

test("what a killed run left half written is removed", () => {
  const { folder } = filled();
  writeFileSync(join(folder, "a.json.gz.99999999.tmp"), "");
  openCache("", { cacheDir: folder }, silentLog).write("a", 1);
  expect(readdirSync(folder).sort()).toEqual(["a.json.gz", "b.json.gz"]);
});
