// Measures the catalogue on public repositories. docs/reference/developing.md says when to run it.
// Usage: node scripts/run.mjs bench/catalogue.ts [--only ID_OR_LANGUAGE]… REPOSITORY…
//        node scripts/run.mjs bench/catalogue.ts [--only ID_OR_LANGUAGE]… --fixes 'clones/{owner}/{name}'
//        node scripts/run.mjs bench/catalogue.ts --sample FILE [--corpus DIR]
// The first prints each hit at HEAD. The second holds each entry against its public fix. The third scores a sample's
// labels; with the clones, it draws the sample again with today's entries and lists the hits that have no label.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { openHead } from "../src/evidence/snapshot.ts";
import { noCache } from "../src/files/cache.ts";
import { readText } from "../src/files/tree.ts";
import { openRepository } from "../src/git/repository.ts";
import { commitTree } from "../src/git/trees.ts";
import { groupBy } from "../src/group.ts";
import { dialectOfSource, languageOf, languages } from "../src/lang/languages.ts";
import { isSideCode } from "../src/lang/roles.ts";
import { silentLog } from "../src/log.ts";
import { scan } from "../src/scan/scan.ts";
import { type Entry, entriesOf, isMoot } from "../src/sources/catalogue/entries.ts";
import { findClone, type Pin } from "./clones.ts";
import { shareOf, table } from "./run.ts";

interface Hit {
  repo: string;
  entry: string;
  path: string;
  line: number;
}

interface Sample {
  seed: string;
  size: number;
  /** The most hits that one entry may have in one repository. */
  each: number;
  repositories: Pin[];
  hits: (Hit & { real: boolean; mistake: boolean; reason: string })[];
}

const placeOf = ({ repo, entry, path, line }: Hit): string => `${repo} ${entry} ${path}:${line}`;

/** The hits that `mine` would count as live: none in tests, examples, scripts, or vendored or generated code. */
async function liveHits(entries: Entry[], repo: string, folder: string, revision: string): Promise<Hit[]> {
  const repository = await openRepository(folder);
  const { tree, sourcePaths, sources } = await openHead(repository, {
    cache: noCache,
    log: silentLog,
    revision,
  });
  const rules = entries.filter((entry) => !isMoot(entry, sources)).map(({ rule }) => rule);
  const { findings } = await scan(tree, rules, { paths: sourcePaths.filter((path) => !isSideCode(path)) });
  const hits = findings.map(({ rule, path, line }) => ({ repo, entry: rule, path, line }));
  return [...new Map(hits.map((hit) => [placeOf(hit), hit])).values()];
}

/** A hit's lot depends on the seed and its place alone, so narrowing an entry moves no other hit out. */
function draw(hits: Hit[], { seed, size, each }: Sample): Hit[] {
  const lotOf = (hit: Hit): string =>
    createHash("sha256")
      .update(`${seed} ${placeOf(hit)}`)
      .digest("hex");
  const first = (count: number, among: Hit[]): Hit[] =>
    among.toSorted((a, b) => (lotOf(a) < lotOf(b) ? -1 : 1)).slice(0, count);
  const groups = groupBy(hits, ({ repo, entry }) => `${repo} ${entry}`);
  const capped = [...groups.values()].flatMap((group) => first(each, group));
  return first(size, capped);
}

/** The labels of the hits that today's entries put in the sample. Fails the run for each hit that has none. */
async function drawAgain(entries: Entry[], sample: Sample, corpus: string): Promise<Sample["hits"]> {
  const hits: Hit[] = [];
  for (const { repo, commit } of sample.repositories) {
    const clone = findClone(corpus, repo);
    if (!clone) throw new Error(`${corpus} has no clone of ${repo}.`);
    hits.push(...(await liveHits(entries, repo, clone, commit)));
  }
  const drawn = draw(hits, sample).map(placeOf).sort();
  const labels = new Map(sample.hits.map((hit) => [placeOf(hit), hit]));
  console.log(`${drawn.length} drawn of ${hits.length} hits`);
  for (const place of drawn.filter((place) => !labels.has(place))) {
    console.log(`No label: ${place}`);
    process.exitCode = 1;
  }
  return drawn.flatMap((place) => labels.get(place) ?? []);
}

function scoreOf(hits: Sample["hits"]): string {
  const byLanguage = groupBy(hits, ({ path }) => {
    const dialect = dialectOfSource(path);
    return dialect ? languageOf(dialect).id : path;
  });
  const rows = [...byLanguage, ["all", hits] as const].map(([name, own]) => [
    name,
    shareOf(own.map(({ real }) => real)),
    shareOf(own.map(({ mistake }) => mistake)),
  ]);
  return table(["Language", "Real hits", "The mistake, harmful or not"], rows);
}

/** Whether the fix left fewer hits in its file. It need not have mended them all. */
async function firesBeforeFix({ rule, publicFix }: Entry, clones: string): Promise<[boolean, string]> {
  const { repo, commit, path } = publicFix;
  const [owner = "", name = ""] = repo.split("/");
  const repository = await openRepository(clones.replace("{owner}", owner).replace("{name}", name));
  const hitsAt = async (revision: string): Promise<number> => {
    const tree = await commitTree(repository, revision);
    if ((await readText(tree, path)) === undefined) throw new Error(`${revision} has no ${path}`);
    return (await scan(tree, [rule], { paths: [path] })).findings.length;
  };
  const [before, after] = [await hitsAt(`${commit}^`), await hitsAt(commit)];
  return [after < before, `${before} before and ${after} after ${repo}@${commit.slice(0, 7)}`];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", multiple: true },
    fixes: { type: "string" },
    sample: { type: "string" },
    corpus: { type: "string" },
  },
});
const entries = languages.flatMap((language) =>
  entriesOf(language).filter(
    ({ rule }) => values.only?.some((name) => name === language.id || name === rule.id) ?? true,
  ),
);
if (entries.length === 0) throw new Error(`No entry or language is called ${values.only?.join(" or ")}.`);

for (const folder of positionals)
  for (const place of (await liveHits(entries, folder, folder, "HEAD")).map(placeOf).sort())
    console.log(place);
if (values.sample) {
  const sample: Sample = JSON.parse(readFileSync(values.sample, "utf8"));
  console.log(scoreOf(values.corpus ? await drawAgain(entries, sample, values.corpus) : sample.hits));
}
if (values.fixes) {
  for (const entry of entries) {
    const [holds, text] = await firesBeforeFix(entry, values.fixes).catch((error) => [false, String(error)]);
    console.log(`${holds ? "ok    " : "FAILED"} ${entry.rule.id}: ${text}`);
    if (!holds) process.exitCode = 1;
  }
}
