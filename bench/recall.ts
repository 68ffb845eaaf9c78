import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openCache } from "../src/files/cache.ts";
import { groupBy } from "../src/group.ts";
import type { Commit } from "../src/history/commit.ts";
import { silentLog } from "../src/log.ts";
import { parseRule } from "../src/rule/read.ts";
import { scannerOf } from "../src/scan/scanner.ts";
import { nameOf, type Pin } from "./clones.ts";
import { mine, table } from "./run.ts";

interface Case extends Pin {
  kind?: "ban" | "bug";
  name: string;
  path: string;
  bad: string;
  good?: string;
}

interface Merges {
  /** Repositories that played no part in the miner's design. */
  unseen: Pin[];
  repositories: Record<string, Record<string, { merge: boolean }>>;
}

const read = (name: string) => JSON.parse(readFileSync(`bench/corpus/${name}.json`, "utf8"));
const TOP = 20;

/** The rank of the first rule that fires on the case's bad code and not on its good code, or 0. */
async function rankOf({ path, bad, good = "" }: Case, rules: readonly string[]): Promise<number> {
  for (const [index, text] of rules.entries()) {
    const scanner = scannerOf([parseRule(text, "rule.yml")]);
    const fires = async (code: string): Promise<boolean> =>
      (await scanner.scanText(path, code)).findings.length > 0;
    if ((await fires(bad)) && !(await fires(good))) return index + 1;
  }
  return 0;
}

/** The baseline: the callees that the most commits replaced, from the edits that the run left in its cache. */
function replacedNames(folder: string): string[] {
  const cache = openCache(folder, {}, silentLog);
  const commits = cache.names("history-").flatMap((name) => cache.read(name) as Commit[]);
  const names = commits.flatMap(({ changes }) => [
    ...new Set(
      changes.flatMap(({ edits }) =>
        edits
          .filter(({ shape, traits }) => shape === "swap" && traits.includes("call"))
          .map(({ form }) => form),
      ),
    ),
  ]);
  const counted = [...groupBy(names, (name) => name)].sort(
    ([one, a], [other, b]) => b.length - a.length || (one < other ? -1 : 1),
  );
  return counted.slice(0, TOP).map(([name]) => name);
}

const calls = (code: string, name: string): boolean =>
  code
    .split(`${name}(`)
    .slice(0, -1)
    .some((before) => name.startsWith(".") || !/[\w.]$/.test(before));

/** `open` gives a repository at its pinned commit. With `out`, each repository's proposals are kept there for a reader. */
export async function measureRecall(
  open: (pin: Pin) => string | undefined,
  others: readonly Pin[],
  out?: string,
): Promise<string> {
  const { wanted, unwanted }: Record<"wanted" | "unwanted", Case[]> = read("rules");
  const { unseen, repositories: merges }: Merges = read("merges");
  const results: { item: Case; rank: number; baseline: boolean }[] = [];
  const tops: (string | number)[][] = [];
  const labels: Record<"corpus" | "unseen", (boolean | undefined)[]> = { corpus: [], unseen: [] };
  for (const [name, [pin]] of groupBy([...wanted, ...unwanted, ...others, ...unseen], nameOf)) {
    const folder = pin && open(pin);
    if (!folder) continue;
    console.error(`Mining ${name}`);
    const { stdout, megabytes } = mine(folder, "--source", "history", "--max", `${TOP}`);
    if (out) writeFileSync(join(out, `${name.replace("/", "+")}.json`), stdout);
    const proposals: { id: string; rule: string }[] = JSON.parse(stdout).proposals;
    const cases = [...wanted, ...unwanted].filter((item) => nameOf(item) === name);
    const replaced = cases.length > 0 ? replacedNames(folder) : [];
    for (const item of cases) {
      const baseline = replaced.some((each) => calls(item.bad, each) && !calls(item.good ?? "", each));
      results.push({
        item,
        rank: await rankOf(
          item,
          proposals.map(({ rule }) => rule),
        ),
        baseline,
      });
    }
    const own = proposals.slice(0, 5).map(({ id }) => merges[name]?.[id]?.merge);
    labels[unseen.includes(pin) ? "unseen" : "corpus"].push(...own);
    tops.push([
      name,
      proposals.length,
      `${own.filter(Boolean).length} of ${own.length}`,
      megabytes.toFixed(0),
    ]);
  }
  const count = (kinds: readonly (string | undefined)[], by: "rank" | "baseline"): string => {
    const own = results.filter(({ item }) => kinds.includes(item.kind));
    return `${own.filter((result) => result[by]).length} of ${own.length}`;
  };
  const row = (title: string, ...kinds: (string | undefined)[]): string[] => [
    title,
    count(kinds, "rank"),
    count(kinds, "baseline"),
  ];
  const merged = (own: readonly (boolean | undefined)[]): string =>
    `${own.filter(Boolean).length} of ${own.length} (${own.filter((label) => label === undefined).length} unlabelled)`;
  return [
    table(
      ["Measure", "linter-miner", "Baseline"],
      [
        row("Wanted rules in the top 20", "ban", "bug"),
        row("Of them, bugs", "bug"),
        row("Unwanted rules in the top 20", undefined),
        ["Top five that maintainers would merge", merged(labels.corpus), ""],
        ["The same, on unseen repositories", merged(labels.unseen), ""],
      ],
    ),
    table(
      ["Repository", "Rule", "Rank"],
      results.map(({ item, rank }) => [
        nameOf(item),
        `${item.kind ?? "unwanted"}: ${item.name.replaceAll("|", "\\|").slice(0, 60)}`,
        rank || "none",
      ]),
    ),
    table(["Repository", "Proposals", "Top five merged", "Peak MB"], tops),
  ].join("\n\n");
}
