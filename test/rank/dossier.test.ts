import { expect, test } from "vitest";
import { prove } from "../../src/prove/prove.ts";
import { dossierOf } from "../../src/rank/dossier.ts";
import { rank } from "../../src/rank/rank.ts";
import { catalogue } from "../../src/sources/catalogue/source.ts";
import { groundsOf } from "../support/agent.ts";
import { makeRepository } from "../support/repository.ts";

const TOOL = "def add(item, seen=[]):\n    seen.append(item)\n";

test.each([
  [1, true],
  [500, false],
])("whether a bug in one Python file beside %d Go functions is recommended: %s", async (count, isLikely) => {
  const functions = Array.from({ length: count }, (_, index) => `func step${index}() {}\n`);
  const snapshot = await groundsOf(
    makeRepository({ "merge.py": TOOL, "a.go": `package a\n${functions.join("")}` }),
  );
  const { candidates } = await catalogue.suggest({ snapshot });
  const proved = await prove(
    candidates.find(({ rule }) => rule.id === "mutable-default"),
    snapshot,
  );
  expect(proved.proof.hits).toHaveLength(1);
  expect(rank(await dossierOf(proved, snapshot)).isLikely).toBe(isLikely);
});
