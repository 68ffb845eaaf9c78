import { describe, expect, test } from "vitest";
import { focusOf } from "../../../src/evidence/focus.ts";
import { knownOf, sameRule } from "../../../src/evidence/known.ts";
import { openHead, openSnapshot } from "../../../src/evidence/snapshot.ts";
import { today } from "../../../src/evidence/today.ts";
import { noCache } from "../../../src/files/cache.ts";
import { openRepository } from "../../../src/git/repository.ts";
import { groupBy } from "../../../src/group.ts";
import { languages } from "../../../src/lang/languages.ts";
import { silentLog } from "../../../src/log.ts";
import { mine } from "../../../src/mine/mine.ts";
import { prove } from "../../../src/prove/prove.ts";
import { entriesOf } from "../../../src/sources/catalogue/entries.ts";
import { makeRepository } from "../../support/repository.ts";

const entries = languages.flatMap((language) =>
  entriesOf(language).map((candidate) => ({ ...candidate.fixtures[0], language, candidate })),
);

const SAMPLE_STRIDE = 12;

const options = { cache: noCache, log: silentLog };

const filesOf = ({ id, language }, name, samples) =>
  samples.map((code, index) => [`${id}/${name}${index}.${language.dialects[0].extensions[0]}`, code]);

const mostlyObeying = (entry) => [
  ...filesOf(entry, "bad", [entry.invalid[0]]),
  ...filesOf(entry, "good", Array(4).fill(entry.valid[0])),
];

const repositoryOf = (files) => openRepository(makeRepository(Object.fromEntries(files)).root);

// A proof's cost grows with the repository, so each language has its own.
describe.each([...groupBy(entries, ({ language }) => language.id)])("%s", (_, own) => {
  test("a repository of one commit bears out each entry that it has a hit for", async () => {
    const snapshot = await openSnapshot(await repositoryOf(own.flatMap(mostlyObeying)), options);
    for (const { id, candidate } of own)
      expect((await prove(candidate, snapshot, [], "likely")).proof.reasons, id).toEqual([]);
  });

  test("no entry is the same as another", () => {
    for (const { id, candidate } of own) {
      const { hasAll } = focusOf(candidate);
      const rivals = own
        .filter((other) => other.id !== id && other.invalid.some((code) => hasAll(code)))
        .map(({ candidate: { rule, fixtures } }) => knownOf(rule, fixtures, "pending"));
      expect(sameRule(candidate, rivals)?.id, id).toBeUndefined();
    }
  });

  // `prove` parses only the parts of a file that have a rule's words, and a hit that it missed would be in no baseline.
  test("a proof has a hit in every invalid fixture, and in no valid one", async () => {
    const badFiles = (entry) => filesOf(entry, "bad", entry.invalid);
    const goodFiles = (entry) => filesOf(entry, "good", entry.valid);
    const files = [...own.flatMap(badFiles), ...own.flatMap(goodFiles)];
    const head = await openHead(await repositoryOf(files), options);
    for (const entry of own) {
      const { hits } = await today(entry.candidate, head, "whole");
      expect(badFiles(entry).filter(([path]) => !hits.some((hit) => hit.path === path))).toEqual([]);
      expect(goodFiles(entry).filter(([path]) => hits.some((hit) => hit.path === path))).toEqual([]);
    }
  });
});

test("of a sample, mine offers each entry that has a hit, and no other", async () => {
  const [absent, ...present] = entries.filter((_, index) => index % SAMPLE_STRIDE === 0);
  const repository = await repositoryOf([
    ...filesOf(absent, "good", [absent.valid[0]]),
    ...present.flatMap(mostlyObeying),
  ]);
  const { proposals, rejected } = await mine(repository, { ...options, max: entries.length });
  expect(rejected.map(({ id }) => id)).toContain(absent.id);
  expect(proposals.map(({ id }) => id).sort()).toEqual(present.map(({ id }) => id).sort());
});
