// Measures the catalogue on public repositories. docs/catalogue.md says when to run it.
// Usage: node scripts/run.mjs bench/catalogue.ts [--only ID_OR_LANGUAGE]… REPOSITORY…
//        node scripts/run.mjs bench/catalogue.ts [--only ID_OR_LANGUAGE]… --fixes 'clones/{owner}/{name}'
// The first prints each hit in the production code at HEAD. The second holds each entry against its public fix.
import { parseArgs } from "node:util";
import { readText } from "../src/files/tree.ts";
import { openRepository } from "../src/git/repository.ts";
import { commitTree } from "../src/git/trees.ts";
import { groupBy } from "../src/group.ts";
import { languages } from "../src/lang/languages.ts";
import { roleOfPath, saysGenerated } from "../src/lang/roles.ts";
import { scan } from "../src/scan/scan.ts";
import { type Entry, entriesOf } from "../src/sources/catalogue/entries.ts";

async function printHits(entries: Entry[], folder: string): Promise<void> {
  const tree = await commitTree(await openRepository(folder), "HEAD");
  const paths = (await tree.paths()).filter((path) => roleOfPath(path) === "source");
  const rules = entries.map(({ rule }) => rule);
  const before = process.cpuUsage();
  const { findings, scanned, sources } = await scan(tree, rules, { paths });
  const { user, system } = process.cpuUsage(before);
  console.log(`${folder}: ${scanned.length} files, ${((user + system) / 1e6).toFixed(1)} s of CPU`);
  const written = findings.filter(({ path }) => !saysGenerated(sources.get(path) ?? ""));
  for (const [rule, hits] of groupBy(written, (finding) => finding.rule)) {
    console.log(`  ${rule}: ${hits.length}`);
    for (const { path, line } of hits)
      console.log(`    ${path}:${line}: ${sources.get(path)?.split("\n")[line - 1]?.trim()}`);
  }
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
  options: { only: { type: "string", multiple: true }, fixes: { type: "string" } },
});
const entries = languages.flatMap((language) =>
  entriesOf(language).filter(
    ({ rule }) => values.only?.some((name) => name === language.id || name === rule.id) ?? true,
  ),
);
if (entries.length === 0) throw new Error(`No entry or language is called ${values.only?.join(" or ")}.`);

for (const folder of positionals) await printHits(entries, folder);
if (values.fixes) {
  for (const entry of entries) {
    const [holds, text] = await firesBeforeFix(entry, values.fixes).catch((error) => [false, String(error)]);
    console.log(`${holds ? "ok    " : "FAILED"} ${entry.rule.id}: ${text}`);
    if (!holds) process.exitCode = 1;
  }
}
