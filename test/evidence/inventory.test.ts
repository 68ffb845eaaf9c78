import { expect, test } from "vitest";
import { inventoryOf } from "../../src/evidence/inventory.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";
import { groundsOf } from "../support/agent.ts";
import { makeRepository } from "../support/repository.ts";

const repository = makeRepository({
  "go.mod": "module example.org/team/app\n\nrequire example.org/other/kit v1.0.0\n",
  "config/config.go": "package config\n\nfunc Load() {}\n\nfunc Old() {}\n",
  "main.go": `package main

import kit "example.org/other/kit/config"

func dial() {
\tkit.NewClient()
}

func other() {
\tOpen()
}
`,
});
repository.commit("Remove Old", { "config/config.go": "package config\n\nfunc Load() {}\n" });
const inventory = await inventoryOf(syntaxOfPath("a.go"), await groundsOf(repository));

test.each([
  ["example.org/other/kit/config", "NewClient", "library"],
  ["example.org/team/app/config", "Old", "gone"],
])("%s has %s: %s", (module, name, expected) => {
  expect(inventory.ownershipOf({ module, path: [name] })).toBe(expected);
});

test("a wrapper calls the name in its own body", () => {
  expect([inventory.wraps("dial", "NewClient"), inventory.wraps("dial", "Open")]).toEqual([true, false]);
});

test("a name is removed when the repository declared it, and does so no more", () => {
  expect(["Old", "Load", "Open"].map((name) => inventory.hasRemoved(name))).toEqual([true, false, false]);
});
