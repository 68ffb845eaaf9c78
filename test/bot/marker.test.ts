import { expect, test } from "vitest";
import { formatMarker, parseMarker } from "../../src/bot/marker.ts";

// Closed pull requests hold markers like this one for ever. Never change it.
const VERSION_1 =
  "<!-- linter-miner:v1 eyJpZCI6Im5vLWxlZ2FjeSIsImludmFsaWQiOnsiSmF2YVNjcmlwdCI6WyJsZWdhY3koKSAvLyAtLT4iXX0sInJ1bGUiOiJpZDogbm8tbGVnYWN5XG4iLCJhZHIiOiJkb2NzL2Fkci8wMDAxLWEubWQiLCJzaG93cyI6IjAxMjMifQ== -->";
const marker = {
  id: "no-legacy",
  invalid: { JavaScript: ["legacy() // -->"] },
  rule: "id: no-legacy\n",
  adr: "docs/adr/0001-a.md",
  shows: "0123",
};

test("version 1 is written and read as it always was", () => {
  expect(formatMarker(marker)).toBe(VERSION_1);
  expect(parseMarker(`A person's line\r\n${VERSION_1}\r\nMore`)).toEqual(marker);
});

test("a field from a later release is ignored", () => {
  expect(parseMarker(`<!-- linter-miner:v1 ${btoa('{"id":"a","later":1}')} -->`)).toEqual({ id: "a" });
});

test("what does not fit is left out, the rule first", () => {
  const long = "x".repeat(20_000);
  expect(parseMarker(formatMarker({ ...marker, rule: long }))).toEqual({ ...marker, rule: undefined });
  expect(parseMarker(formatMarker({ id: "a", invalid: { Go: [long] } }))).toEqual({ id: "a" });
});
