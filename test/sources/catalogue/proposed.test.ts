import { expect, test } from "vitest";
import { openSnapshot } from "../../../src/evidence/snapshot.ts";
import { noCache } from "../../../src/files/cache.ts";
import { openRepository } from "../../../src/git/repository.ts";
import { languages } from "../../../src/lang/languages.ts";
import { silentLog } from "../../../src/log.ts";
import { mine } from "../../../src/mine/mine.ts";
import { prove } from "../../../src/prove/prove.ts";
import { entriesOf } from "../../../src/sources/catalogue/entries.ts";
import { makeRepository } from "../../support/repository.ts";

const entries = languages.flatMap((language) =>
  entriesOf(language).map((candidate) => ({ ...candidate.fixtures[0], language, candidate })),
);

const options = { cache: noCache, log: silentLog };

const filesOf = ({ id, language }, name, samples) =>
  samples.map((code, index) => [`${id}/${name}${index}.${language.dialects[0].extensions[0]}`, code]);

const repositoryOf = (files) => openRepository(makeRepository(Object.fromEntries(files)).root);

test("a repository of one commit is offered each entry that it has a hit for, and no other", async () => {
  const [absent, ...present] = entries;
  const repository = await repositoryOf([
    ...filesOf(absent, "good", [absent.valid[0]]),
    ...present.flatMap((entry) => [
      ...filesOf(entry, "bad", [entry.invalid[0]]),
      ...filesOf(entry, "good", Array(4).fill(entry.valid[0])),
    ]),
  ]);
  const { proposals, rejected } = await mine(repository, { ...options, max: entries.length });
  expect(rejected.map(({ id }) => id)).toEqual([absent.id]);
  expect(proposals.map(({ id }) => id).sort()).toEqual(present.map(({ id }) => id).sort());
});

// `prove` parses only the parts of a file that have a rule's words, and a hit that it missed would be in no baseline.
test("a proof has a hit in every invalid fixture", async () => {
  const repository = await repositoryOf(entries.flatMap((entry) => filesOf(entry, "bad", entry.invalid)));
  const snapshot = await openSnapshot(repository, options);
  for (const entry of entries) {
    const { proof } = await prove(entry.candidate, snapshot);
    const missed = filesOf(entry, "bad", entry.invalid).filter(
      ([path]) => !proof.hits.some((hit) => hit.path === path),
    );
    expect(missed).toEqual([]);
  }
});
