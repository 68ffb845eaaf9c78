import { expect, test } from "vitest";
import { openCache } from "../../src/files/cache.ts";
import { openMemo } from "../../src/files/memo.ts";
import { scratchFolder } from "../support/repository.ts";

test("a memo keeps the entries that were used last, and none of another version", async () => {
  const cache = openCache(scratchFolder(), {}, console);
  cache.write("sums-0123", []);
  const worked = [];
  for (const keys of ["ab", "ac", "acb"]) {
    const memo = openMemo(cache, "sums", 2);
    for (const key of keys) await memo.recall([key], () => worked.push(key));
    memo.save();
  }
  expect(worked.join("")).toBe("abcb");
  expect(cache.names("")).toEqual(["sums-source"]);
});
