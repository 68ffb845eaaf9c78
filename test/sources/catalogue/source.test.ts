import { expect, test } from "vitest";
import { prove } from "../../../src/prove/prove.ts";
import { catalogue } from "../../../src/sources/catalogue/source.ts";
import { groundsOf } from "../../support/agent.ts";
import { makeRepository } from "../../support/repository.ts";

const offeredFor = async (sourcePaths, text = "") =>
  (
    await catalogue.suggest({
      snapshot: { sourcePaths, sources: new Map(sourcePaths.map((path) => [path, text])) },
    })
  ).candidates;

test("offers the entries of the languages that are present", async () => {
  const offered = (await offeredFor(["a.go", "web/b.jsx", "main.tf"])).map(({ rule }) => rule.id);
  expect(offered).toEqual(expect.arrayContaining(["return-while-locked", "stateful-shared-regex"]));
  expect(offered).not.toContain("mutable-default");
  expect(await offeredFor([])).toEqual([]);
});

test("the proof says which rule of which linter makes an entry needless", async () => {
  const entry = (await offeredFor(["a.py"])).find(({ rule }) => rule.id === "mutable-default");
  const reasonsWith = async (files) => {
    const snapshot = await groundsOf(makeRepository({ "a.py": entry.fixtures[0].invalid[0], ...files }));
    return (await prove(entry, snapshot)).proof.reasons;
  };
  expect(await reasonsWith({})).toEqual([]);
  expect(await reasonsWith({ "ruff.toml": 'lint.select = ["B"]' })).toEqual([
    "The repository already enables `B006` in Ruff, which reports the same.",
  ]);
});

test.each([
  ["connection-without-timeout", "py", "socket.setdefaulttimeout(30)", "socket.setdefaulttimeout(None)"],
  ["request-without-timeout", "py", "requests.Session.request = patient", "socket.setdefaulttimeout(30)"],
  [
    "mail-without-certificate-check",
    "py",
    "ssl._create_stdlib_context = strict",
    "ssl._create_stdlib_context()",
  ],
  ["case-change-without-locale", "java", "Locale.setDefault(Locale.US);", "Locale.setDefault(chosen);"],
  ["unguarded-parse-of-body", "js", 'process.on("uncaughtException", log);', 'process.on("exit", log);'],
])("%s is not offered where production code takes its harm away", async (id, extension, cure, other) => {
  const isOffered = async (folder, text) =>
    (await offeredFor([`${folder}/a.${extension}`], text)).some(({ rule }) => rule.id === id);
  expect(await isOffered("src", cure)).toBe(false);
  expect(await isOffered("src", other)).toBe(true);
  expect(await isOffered("scripts", cure)).toBe(true);
});

test("an entry that only mends a message is minor, and its rule does not say so", async () => {
  const offered = await offeredFor(["a.py"]);
  const [minor, other] = ["missing-f-prefix", "mutable-default"].map((id) =>
    offered.find(({ rule }) => rule.id === id),
  );
  expect([minor.isMinor, other.isMinor]).toEqual([true, undefined]);
  expect(minor.rule.documents[0].metadata?.minor).toBeUndefined();
});
