import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { measureAdrs } from "../../bench/adrs.ts";
import { ADR_PATH, adrText } from "../support/adr.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

test("a row agrees only if every reading does, and a missing clone is named", async () => {
  const { git, root } = makeRepository({ [ADR_PATH]: adrText() });
  const corpus = scratchFolder();
  git("clone", "-q", "--bare", root, join(corpus, "acme+shop"));
  git("clone", "-q", "--bare", root, join(corpus, "acme+mall", "repo"));
  const row = (repo, status) => [repo, git("rev-parse", "HEAD"), ADR_PATH, 1, 1, 1, 1, status, 0].join("\t");
  const header = "repo commit path context decision alternatives consequences status is_template";
  const rows = [row("acme/shop", "proposed"), row("acme/mall", "accepted"), row("acme/gone", "proposed")];
  writeFileSync(join(corpus, "adrs.tsv"), [header.replaceAll(" ", "\t"), ...rows].join("\r\n"));

  expect(await measureAdrs(join(corpus, "adrs.tsv"), corpus)).toEqual({
    rows: 3,
    agreed: 1,
    disagreements: [
      { repo: "acme/mall", path: ADR_PATH, field: "status", labelled: "accepted", read: "proposed" },
    ],
    missing: [`acme/gone:${ADR_PATH}`],
  });
});
