import { expect, test } from "vitest";
import { labelOf, parseAddress } from "../../src/git/address.ts";

test.each([
  ["https://token@example.com/a/b.git#v1", "https://example.com/a/b.git#v1"],
  ["https://me:p@ss@example.com/a/b?private_token=x", "https://example.com/a/b"],
  ["ssh://git:secret@example.com:22/a/b", "ssh://git@example.com:22/a/b"],
  ["git@example.com:a/b.git#release/2", "git@example.com:a/b.git#release/2"],
  ["../../rules#", "../rules"],
  ["/srv/rules", "/srv/rules"],
])("%s is kept as %s", (given, kept) => {
  expect(labelOf(parseAddress(given, "/work/app", "/work/app/src"))).toBe(kept);
});

test.each([
  "",
  "-x",
  "helper::secret",
  "other://secret/a",
  "https://me:secret/x@example.com/a",
  "me:secret@example.com:a/b",
])("%j is refused without being repeated", (given) => {
  expect(() => parseAddress(given, "/work/app")).toThrow(/^This is no address(?!.*secret)/);
});
