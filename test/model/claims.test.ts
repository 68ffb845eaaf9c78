import { expect, test } from "vitest";
import { unconfirmed } from "../../src/model/claims.ts";

const known =
  "Fixed at 14 sites on 2024-03-01 in 3fa9c01d2e, such as `src/shop/cart.go`. See https://example.test/pull/7.";
const check = (text) => unconfirmed(text, known, (name) => name.endsWith(".go"));

test.each([
  "14 sites, among them src/shop/cart.go.",
  "`cart.go` in src/shop, since 3fa9c01 of 2024-03-01: https://example.test/pull/7",
  "Use `sha256.Sum` and/or UTF-8 for one `List<T>` under `@retry`, e.g. with response.json().",
])("%s is confirmed", (text) => {
  expect(check(text)).toEqual([]);
});

test.each([
  ["There are 11+ violations.", "11+"],
  ["There are `4` violations.", "4"],
  ["It came back 3 times.", "3"],
  ["Eleven sites.", "Eleven"],
  ["Dozens of sites.", "Dozens"],
  ["At 1\u200b5 sites.", "15"],
  ["At １５ sites.", "15"],
  ["See src/shop/pay.go.", "src/shop/pay.go"],
  ["See pay.go.", "pay.go"],
  ["See STYLE.md.", "STYLE.md"],
  ["Since abc1234.", "abc1234"],
  ["See https://example.test/pull/70.", "https://example.test/pull/70"],
  ["See [this](//other.test).", "](//other.test)"],
  ["Ask @somebody.", "@somebody"],
  ["As in #14.", "#14"],
  ["A <img> here.", "<img>"],
])("%s is not", (text, claim) => {
  expect(check(text)).toEqual([claim]);
});
