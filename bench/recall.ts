import { readFileSync } from "node:fs";

import { groupBy } from "../src/group.ts";
import type { Ranked } from "../src/mine/select.ts";

import { scannerOf } from "../src/scan/scanner.ts";
import { type Corpus, nameOf, type Pin } from "./clones.ts";
import { proposalsAt, readCorpus } from "./mining.ts";
import { shareOf, table } from "./run.ts";

interface Case extends Pin {
  name: string;
  path: string;
  bad: string;
  good?: string;
}

const TOP = 20;

/** The rank of the first rule that fires on the case's bad code and not on its good code, or 0. */
async function rankOf({ path, bad, good = "" }: Case, proposals: readonly Ranked[]): Promise<number> {
  for (const [index, { candidate }] of proposals.entries()) {
    const scanner = scannerOf([candidate.rule]);
    const fires = async (code: string): Promise<boolean> =>
      (await scanner.scanText(path, code)).findings.length > 0;
    if ((await fires(bad)) && !(await fires(good))) return index + 1;
  }
  return 0;
}

/** The rows of `proposals.tsv`, by their label. */
function formerProposals(labels: readonly string[]): Case[] {
  const rows = readFileSync("bench/corpus/proposals.tsv", "utf8").trim().split("\n").slice(1);
  return rows
    .map((row) => row.split("\t"))
    .flatMap(([repo = "", commit = "", , name = "", , label = "", , , path = "", sample = ""]) =>
      labels.includes(label) ? { repo, commit, name, path, bad: sample.replaceAll("\\n", "\n") } : [],
    );
}

/** Which cases the first twenty proposals catch. `only` keeps to the repositories whose names hold one of these. */
export async function measureRecall(corpus: Corpus, only?: readonly string[]): Promise<string> {
  const [bugs, rules] = ["bugs", "rules"].map(readCorpus<Record<string, Case[]>>);
  const sets = [
    { title: "`bugs.json`: wanted, in the top 20", cases: bugs?.wanted, isRecommended: false },
    { title: "`rules.json`: wanted, in the top 20", cases: rules?.wanted, isRecommended: false },
    { title: "`rules.json`: unwanted, and recommended", cases: rules?.unwanted, isRecommended: true },
    {
      title: "`proposals.tsv`: bad, and recommended",
      cases: formerProposals(["COVERED", "WRONG", "DEAD", "FALSE-HITS"]),
      isRecommended: true,
      hasAllSources: true,
    },
    {
      title: "`proposals.tsv`: valuable, and recommended",
      cases: formerProposals(["MERGE-VALUABLE"]),
      isRecommended: true,
      hasAllSources: true,
    },
  ];
  const all = sets
    .flatMap((set) => (set.cases ?? []).map((item) => ({ set, item })))
    .filter(({ item }) => only?.some((name) => item.repo.includes(name)) ?? true);
  const ranks = new Map<Case, number>();
  for (const own of groupBy(all, ({ set, item }) => `${nameOf(item)} ${set.hasAllSources}`).values()) {
    const [{ set, item: pin }] = own as [(typeof all)[number]];
    if (!corpus.open(pin)) continue;
    const { chosen } = await proposalsAt(corpus, pin, set.hasAllSources ? TOP / 4 : TOP, {
      sources: set.hasAllSources ? undefined : ["history"],
    });
    for (const each of own) {
      const rank = await rankOf(
        each.item,
        each.set.isRecommended ? chosen.filter(({ recommended }) => recommended) : chosen,
      );
      ranks.set(each.item, rank);
      console.error(
        `${nameOf(pin)} ${each.set.title.slice(0, 26)} ${each.item.name.slice(0, 60)}: ${rank || "none"}`,
      );
    }
  }
  const resultsOf = (cases: readonly Case[] = []): boolean[] =>
    cases.filter((item) => ranks.has(item)).map((item) => ranks.get(item) !== 0);
  return table(
    ["Cases", "Found"],
    sets.map(({ title, cases }) => [title, shareOf(resultsOf(cases))]),
  );
}
